import { html, nothing, unsafeCSS } from "lit";
import { customElement, state } from "lit/decorators.js";
import { Trash2 } from "lucide";
import { openSample } from "../commands/open.ts";
import { examples, type Sample } from "../commands/samples.ts";
import { claim } from "../storage/claims.ts";
import type { Summary } from "../storage/records.ts";
import { openRecord } from "../storage/restoring.ts";
import { iconButton } from "../ui/controls/buttons.ts";
import { controlStyles, panelStyles } from "../ui/controls/styles.ts";
import { WorkspaceElement } from "../ui/workspace-element.ts";
import type { Workspace } from "../workspace.ts";
import styles from "./gallery.css?inline";
import { Portraits } from "./portraits.ts";

const when = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

const portraits = new Portraits();

/** A card for each example, and a row for each model that is kept and is in no file. */
@customElement("kumiki-gallery")
export class Gallery extends WorkspaceElement {
  static override styles = [controlStyles, panelStyles, unsafeCSS(styles)];

  @state() private kept: Summary[] = [];
  /** The model whose bin has been pressed once. */
  @state() private doomedId?: string;
  /** One that could not be deleted, because another tab has it. */
  @state() private heldId?: string;
  #drawing?: AbortController;

  protected override watches() {
    return [portraits];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#drawing = new AbortController();
    void portraits.draw(examples, this.#drawing.signal);
    void this.workspace.notices.watch(() => this.#list());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#drawing?.abort();
  }

  override render() {
    return html`
      <section>
        <h3 id="examples">Examples</h3>
        <ul class="examples" aria-labelledby="examples">${examples.map((it) => this.#card(it))}</ul>
      </section>
      ${
        this.kept.length > 0
          ? html`<section>
              <h3 id="kept">Your unsaved models in this browser</h3>
              <ul aria-labelledby="kept">${this.kept.map((it) => this.#row(it))}</ul>
            </section>`
          : nothing
      }
    `;
  }

  #card(sample: Sample) {
    return html`<li>
      <button @click=${() => this.#choose((workspace) => openSample(workspace, sample))}>
        <span class="portrait">${portraits.of(sample)}</span>${sample.title}
      </button>
    </li>`;
  }

  #row({ id, name, time }: Summary) {
    const open = async (workspace: Workspace) => {
      if (!(await openRecord(workspace, id)))
        throw new Error(`${name} has been deleted in another tab.`);
    };
    const remove = async ({ autosave }: Workspace) => {
      if (navigator.locks && !(await claim(id))) {
        this.heldId = id;
        return;
      }
      await (await autosave.records)?.remove(id);
      await this.#list();
    };
    const doom = () => {
      this.doomedId = id;
    };
    return html`<li class="line">
      <button class="kept" @click=${() => this.#choose(open)}>
        <span class="clipped spacer">${name}</span> <span class="quiet">${when.format(time)}</span>
      </button>
      ${
        this.heldId === id
          ? html`<span role="status" class="danger">Open in another tab</span>`
          : this.doomedId === id
            ? html`<button class="outlined danger" @click=${() => this.attempt(remove)}>Delete for good</button>`
            : iconButton(`Delete ${name}`, Trash2, doom)
      }
    </li>`;
  }

  async #list(): Promise<void> {
    const { autosave } = this.workspace;
    autosave.flush();
    const all = (await (await autosave.records)?.list()) ?? [];
    this.kept = all.filter(({ id, unsaved }) => unsaved && id !== autosave.currentId);
  }

  #choose(open: (workspace: Workspace) => Promise<void>): void {
    void this.attempt(open);
    this.dispatchEvent(new Event("chosen"));
  }
}
