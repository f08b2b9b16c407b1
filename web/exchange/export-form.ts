import type { Exported, FormatReport } from "kumiki";
import { html, nothing, unsafeCSS } from "lit";
import { customElement, state } from "lit/decorators.js";
import { Check, Download } from "lucide";
import { latest } from "../state/latest.ts";
import { failureText } from "../state/notices.ts";
import { checkbox, choice } from "../ui/controls/buttons.ts";
import { icon } from "../ui/controls/icon.ts";
import { controlStyles, panelStyles } from "../ui/controls/styles.ts";
import { WorkspaceElement } from "../ui/workspace-element.ts";
import styles from "./export-form.css?inline";
import { type Choices, downloadExport, type Target, targets } from "./targets.ts";

/** The file for the present choices, or why there is none. */
type Outcome = { file: Exported; sheet?: Element } | { failure: string };

/** What the user last chose. It outlasts the dialog. */
export interface Preference {
  target: Target;
  choices: Choices;
}

const projections = { third: { label: "Third angle" }, first: { label: "First angle" } };

function sizeText(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** The formats, how each fits the model, and the chosen one's file. It fires `done`. */
@customElement("kumiki-export-form")
export class ExportForm extends WorkspaceElement {
  static override styles = [controlStyles, panelStyles, unsafeCSS(styles)];

  preference!: Preference;
  @state() private report?: FormatReport;
  @state() private outcome?: Outcome;

  protected override watches() {
    return [];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    void this.workspace.notices.watch(async () => {
      this.report = await this.workspace.editor.ask("formats", null, "Looking at the model");
      await this.#write(null);
    });
  }

  override render() {
    return html`
      <div class="formats" role="radiogroup" aria-label="Format">
        ${targets.map((target) => this.#row(target))}
      </div>
      <section>
        <p>${this.preference.target.use}</p>
        ${this.#options()}
        <div class="outcome" role="status" aria-label="What the file holds">${this.#outcome()}</div>
        <div class="line">${this.#footer()}</div>
      </section>
    `;
  }

  #row(target: Target) {
    const faceted = target.format === "step" && this.preference.choices.faceted;
    const fit = this.report?.formats.find(
      (it) => it.format === target.format && !it.faceted === !faceted,
    );
    const lacks = fit?.lacks.map(({ what }) => what).join(", ");
    const verdict = lacks ? `Lacks ${lacks}` : html`${icon(Check)}Holds it without loss`;
    return html`<label>
      <input type="radio" name="format" .checked=${target === this.preference.target} @change=${() => this.#choose({ target })} />
      <span>${target.label}</span>
      ${fit ? html`<small class="line ${lacks ? "quiet" : "good"}">${verdict}</small>` : nothing}
    </label>`;
  }

  #options() {
    const { target, choices } = this.preference;
    const set = (more: Choices) => this.#choose({ choices: { ...choices, ...more } });
    if (target.drawing)
      return choice("Projection", projections, choices.projection ?? "third", (projection) =>
        set({ projection }),
      );
    const { option } = target;
    return (
      option &&
      checkbox(option.label, choices[option.key] === true, (on) => set({ [option.key]: on }))
    );
  }

  #outcome() {
    const { outcome } = this;
    if (!outcome) return html`<p class="quiet">Writing the file…</p>`;
    if ("failure" in outcome) return html`<p class="failure">${outcome.failure}</p>`;
    const { notes, companions } = outcome.file;
    const all = [
      ...notes,
      ...companions.map(({ name }) => `Its colours are in a second file, ${name}.`),
    ];
    return html`
      ${outcome.sheet ? html`<div class="sheet" role="img" aria-label="The drawing">${outcome.sheet}</div>` : nothing}
      ${all.length > 0 ? html`<ul>${all.map((note) => html`<li>${note}</li>`)}</ul>` : nothing}
      ${all.length > 0 || outcome.sheet ? nothing : html`<p class="quiet">Nothing had to be converted or left out.</p>`}
    `;
  }

  #footer() {
    const file = this.outcome && "file" in this.outcome ? this.outcome.file : undefined;
    const { name } = this.workspace.editor.source;
    const { format } = this.preference.target;
    const save = () => {
      if (file) downloadExport(file, name, format);
      this.dispatchEvent(new Event("done"));
    };
    return html`<span class="clipped spacer quiet">${name}.${format}${file ? `, ${sizeText(file.bytes.length)}` : ""}</span>
      <button class="primary" ?disabled=${!file} @click=${save}>${icon(Download)}Download</button>`;
  }

  #choose(changes: Partial<Preference>): void {
    Object.assign(this.preference, changes);
    this.outcome = undefined;
    this.requestUpdate();
    void this.#write(null);
  }

  readonly #write = latest<null>(async () => {
    if (!this.isConnected) return;
    const { target, choices } = this.preference;
    const outcome = await this.#outcomeOf(target, choices).catch((error) => ({
      failure: failureText(error) ?? "It was stopped.",
    }));
    if (target === this.preference.target && choices === this.preference.choices)
      this.outcome = outcome;
  });

  async #outcomeOf({ format, drawing }: Target, choices: Choices): Promise<Outcome> {
    const { editor } = this.workspace;
    const request = { ...choices, name: editor.source.name, format };
    const file = await editor.ask("export", request, "Writing the file");
    if (!drawing) return { file };
    const svg =
      format === "svg"
        ? file
        : await editor.ask("export", { ...request, format: "svg" }, "Drawing");
    const text = new TextDecoder().decode(svg.bytes);
    return { file, sheet: new DOMParser().parseFromString(text, "image/svg+xml").documentElement };
  }
}
