import type { Vec2, Vec3 } from "kumiki";
import { html, nothing, unsafeCSS } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { extrudeSketch } from "../../commands/extrude.ts";
import { requirePositive, withItem } from "../../document/numbers.ts";
import { sweepOf } from "../../sketch/extrusion.ts";
import type { Sketch } from "../../sketch/sketch.ts";
import type { Sketcher } from "../../sketch/sketcher.ts";
import { tools } from "../../sketch/tools.ts";
import { Plane } from "../../viewport/plane.ts";
import type { Workspace } from "../../workspace.ts";
import { choice } from "../controls/buttons.ts";
import { type NumberRow, numberRow } from "../controls/number-row.ts";
import { controlStyles, panelStyles } from "../controls/styles.ts";
import { profileFields } from "../model/profile-fields.ts";
import { WorkspaceElement } from "../workspace-element.ts";
import styles from "./sketch-panel.css?inline";

const BASE_PLANES: Record<string, Vec3> = {
  "Top (XY)": [0, 0, 1],
  "Front (XZ)": [0, -1, 0],
  "Right (YZ)": [1, 0, 0],
};
const SNAP_STEPS = [0.01, 0.1, 0.5, 1, 5, 10];
const RESULTS = { add: { label: "Add" }, cut: { label: "Cut" } };

/** The side panel while a sketch is open: its plane, tools, loops and extrusion. */
@customElement("kumiki-sketch-panel")
export class SketchPanel extends WorkspaceElement {
  static override styles = [controlStyles, panelStyles, unsafeCSS(styles)];

  @property({ attribute: false }) sketcher!: Sketcher;

  /** The point that "Place" puts down, for those who would rather type than point. */
  @state() private typed: Vec2 = [0, 0];

  protected override watches({ editor }: Workspace) {
    return [editor, this.sketcher];
  }

  override render() {
    const { sketch } = this.sketcher;
    if (!sketch) return this.#planeChoice();
    return html`
      <div class="drawing">
        ${this.#tools(sketch)}
        ${profileFields(sketch.loops, {
          axes: ["X", "Y"],
          change: (revise) => sketch.setLoops(revise(sketch.loops)),
          remove: (index) => sketch.setLoops(sketch.loops.toSpliced(index, 1)),
        })}
      </div>
      ${this.#extrusion(sketch)}
    `;
  }

  #planeChoice() {
    const begin = (normal: Vec3) =>
      this.attempt(() => this.sketcher.begin(new Plane([0, 0, 0], normal), "base plane"));
    return html`<section>
      <h2>Sketch</h2>
      <p class="quiet">Click a flat face of the model, or choose a base plane.</p>
      <div class="line wide">
        ${Object.entries(BASE_PLANES).map(
          ([label, normal]) =>
            html`<button class="outlined" @click=${() => begin(normal)}>${label}</button>`,
        )}
      </div>
      <div class="line wide">${this.#cancelButton()}</div>
    </section>`;
  }

  #tools(sketch: Sketch) {
    const setSnap = ({ target }: Event) =>
      sketch.setOptions({ snap: Number((target as HTMLSelectElement).value) || undefined });
    return html`<section>
      <h2>Sketch on a ${sketch.support}</h2>
      ${choice("Tool", tools, sketch.toolName, (name) => sketch.useTool(name))}
      <label class="row">
        <span>Snap to</span>
        <select @change=${setSnap}>
          <option value="">The grid</option>
          ${SNAP_STEPS.map((step) => html`<option value=${step}>${step} mm</option>`)}
        </select>
      </label>
      <div class="line">
        ${numberRow({
          label: "Point",
          values: this.typed,
          tags: ["X", "Y"],
          set: (value, axis) => {
            this.typed = withItem(this.typed, axis, value);
          },
        })}
        <button class="outlined" @click=${() => this.#unlessRefused(() => this.#place(sketch))}>
          Place
        </button>
      </div>
    </section>`;
  }

  #extrusion(sketch: Sketch) {
    const { cut, depth, reversed } = sketch.options;
    const sweep = Math.abs(sweepOf(sketch, this.workspace.editor.measures.bounds));
    const through = checkbox("Through all", depth === undefined, (on) =>
      sketch.setOptions({ depth: on ? undefined : sweep }),
    );
    return html`<section>
      <div class="row">
        <span>Material</span>
        ${choice("Material", RESULTS, cut ? "cut" : "add", (to) =>
          sketch.setOptions({ cut: to === "cut" }),
        )}
      </div>
      ${numberRow({
        label: cut ? "Depth" : "Height",
        values: [sweep],
        unit: "mm",
        set: (value) =>
          sketch.setOptions({ depth: requirePositive(value, cut ? "The depth" : "The height") }),
      })}
      <div class="row">
        <span></span>
        <div class="line">
          ${checkbox("Reverse", reversed, (on) => sketch.setOptions({ reversed: on }))}
          ${cut ? through : nothing}
        </div>
      </div>
      <div class="line wide">
        ${this.#cancelButton()}
        <button
          class="primary"
          title="Extrude (Enter)"
          @click=${() => this.#unlessRefused((workspace) => extrudeSketch(workspace, this.sketcher))}
        >
          Extrude
        </button>
      </div>
    </section>`;
  }

  #cancelButton() {
    return html`<button
      class="outlined"
      @click=${() => this.attempt(() => this.sketcher.stop())}
    >
      Cancel
    </button>`;
  }

  #place(sketch: Sketch): void {
    if (!sketch.place(this.typed)) throw new Error("That point would give the shape no extent.");
  }

  /** While a field holds a refused value, the user is led back to it instead. */
  #unlessRefused(action: (workspace: Workspace) => unknown): void {
    const rows = this.renderRoot.querySelectorAll<NumberRow>("kumiki-number-row");
    const field = [...rows].find((row) => row.refusedField)?.refusedField;
    if (field) field.focus();
    else void this.attempt(action);
  }
}

function checkbox(label: string, checked: boolean, set: (checked: boolean) => void) {
  return html`<label class="line spacer">
    <input
      type="checkbox"
      .checked=${checked}
      @change=${(event: Event) => set((event.target as HTMLInputElement).checked)}
    />${label}
  </label>`;
}
