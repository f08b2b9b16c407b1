import "./history-editor.ts";
import type { TransformStep, Vec3 } from "kumiki";
import { html, unsafeCSS } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { cleanPoint } from "../document/motion.ts";
import { formatAmount } from "../document/numbers.ts";
import { checkbox, choice } from "../ui/controls/buttons.ts";
import { controlStyles, panelStyles } from "../ui/controls/styles.ts";
import { kindOf } from "../ui/model/kinds.ts";
import { vectorRow } from "../ui/model/shape-fields.ts";
import { WorkspaceElement } from "../ui/workspace-element.ts";
import type { Workspace } from "../workspace.ts";
import { hasModel } from "./commands.ts";
import styles from "./panel.css?inline";
import { RESOLUTIONS } from "./script.ts";
import { DETAILS, type Sending, type Studio } from "./studio.ts";
import { requireFactors, toolFields } from "./tool-fields.ts";

const STILL: Record<"scale" | "rotate" | "translate", Vec3> = {
  scale: [1, 1, 1],
  rotate: [0, 0, 0],
  translate: [0, 0, 0],
};

/** The side panel of the clay workspace. */
@customElement("kumiki-clay-panel")
export class ClayPanel extends WorkspaceElement {
  static override styles = [controlStyles, panelStyles, unsafeCSS(styles)];

  @property({ attribute: false }) studio!: Studio;
  /** Of the whole clay, about its centre. It is yet to be made. */
  @state() private motion = STILL;

  protected override watches({ shell }: Workspace) {
    return [shell];
  }

  override render() {
    const { studio, workspace } = this;
    const { tool } = studio;
    return html`
      <section>
        <h2 class="clipped">Tool: ${tool.part?.name ?? kindOf(tool.shown.shape, workspace.shell).label}</h2>
        ${toolFields(tool)}
      </section>
      <section>
        <h2>Clay</h2>
        ${this.#resolution()}
        <div class="pair">
          ${this.#button("Start from model", () => studio.startFromModel(), hasModel(workspace))}
          ${this.#button("Start from ball", () => studio.startFromBall())}
          ${this.#button("Save history", () => studio.saveHistory())}
          ${this.#button("Save voxels", () => studio.saveVoxels())}
        </div>
        ${this.#motion()}
      </section>
      ${this.#sending()}
      <kumiki-clay-history .clay=${studio.clay} .steps=${studio.clay.script?.steps ?? ""}></kumiki-clay-history>
    `;
  }

  #button(label: string, run: () => unknown, enabled = true) {
    return html`<button class="outlined" ?disabled=${!enabled} @click=${() => this.attempt(run)}>${label}</button>`;
  }

  #resolution() {
    const { resolution = 0, span = 0 } = this.studio.clay.shown?.info ?? {};
    const onChange = async ({ target }: Event) => {
      await this.attempt(() =>
        this.studio.setResolution(Number((target as HTMLSelectElement).value)),
      );
      this.requestUpdate();
    };
    const offered = [...new Set([...RESOLUTIONS, resolution])].sort((a, b) => a - b);
    return html`<label class="row">
      <span>Resolution</span>
      <select aria-label="Resolution" @change=${onChange}>
        ${offered.map(
          (it) =>
            html`<option value=${it} .selected=${live(it === resolution)}>${it}: voxels of ${formatAmount(span / it)} mm</option>`,
        )}
      </select>
    </label>`;
  }

  #motion() {
    const row = (label: string, key: keyof typeof STILL, unit: string) =>
      vectorRow(
        label,
        this.motion[key],
        (revise) => {
          const next = { ...this.motion, [key]: revise(this.motion[key]) };
          requireFactors(next.scale);
          this.motion = next;
        },
        unit,
      );
    return html`<details>
      <summary class="quiet">Move, turn or scale all of it</summary>
      <div class="folded">
        ${row("Move by", "translate", "mm")} ${row("Turn by", "rotate", "°")} ${row("Scale by", "scale", "")}
        ${this.#button("Transform the clay", () => this.#transform())}
      </div>
    </details>`;
  }

  async #transform(): Promise<void> {
    const { scale, rotate, translate } = this.motion;
    const { centre } = this.studio;
    const linear: TransformStep[] = [
      ...(scale.some((x) => x !== 1) ? [{ scale }] : []),
      ...(rotate.some(Boolean) ? [{ rotate }] : []),
    ];
    if (linear.length === 0 && !translate.some(Boolean))
      throw new Error("Type a move, a turn or a scale first.");
    const there = { translate: cleanPoint(centre.clone().negate()) };
    const back = { translate: cleanPoint(centre.clone().fromArray(translate).add(centre)) };
    await this.studio.transform(linear.length > 0 ? [there, ...linear, back] : [{ translate }]);
    this.motion = STILL;
  }

  #sending() {
    const { sending } = this.studio;
    const change = (changes: Partial<Sending>) => {
      Object.assign(sending, changes);
      this.workspace.shell.refresh();
    };
    return html`<section>
      <h2>When it is sent</h2>
      <div class="row">
        <span>Mesh</span>${choice("Mesh", DETAILS, sending.detail, (detail) => change({ detail }))}
      </div>
      ${checkbox("Replace the model's primitives", sending.replaces, (replaces) => change({ replaces }))}
    </section>`;
  }
}
