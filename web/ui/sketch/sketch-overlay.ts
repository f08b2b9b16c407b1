import type { Vec2 } from "kumiki";
import { html, nothing, svg, unsafeCSS } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Loop } from "../../document/loops.ts";
import { sweepOf } from "../../sketch/extrusion.ts";
import type { Sketch } from "../../sketch/sketch.ts";
import type { Sketcher } from "../../sketch/sketcher.ts";
import type { Workspace } from "../../workspace.ts";
import { WorkspaceElement } from "../workspace-element.ts";
import { cornerPoints, tracedPoints } from "./loop-points.ts";
import styles from "./sketch-overlay.css?inline";

/** The open sketch, its dimensions and the outline of its extrusion, drawn over the view. */
@customElement("kumiki-sketch-overlay")
export class SketchOverlay extends WorkspaceElement {
  static override styles = unsafeCSS(styles);

  @property({ attribute: false }) sketcher!: Sketcher;

  protected override watches({ viewport }: Workspace) {
    return [this.sketcher, viewport];
  }

  override render() {
    const { sketch } = this.sketcher;
    if (!sketch) return nothing;
    const { cursor, loops, options, pending } = sketch;
    const inHand = cursor ? [...pending, cursor] : pending;
    return html`<svg class=${options.cut ? "cut" : ""} aria-hidden="true">
      <path class="sweep" d=${this.#sweep(sketch)}></path>
      <path class="profile" d=${this.#loops(sketch, loops)}></path>
      ${inHand.length > 1 ? this.#loopInHand(sketch, inHand) : nothing}
      ${inHand.map((point) => {
        const [x, y] = this.#pixel(sketch, point);
        return svg`<circle cx=${x} cy=${y} r="3.5"></circle>`;
      })}
    </svg>`;
  }

  #loopInHand(sketch: Sketch, points: Vec2[]) {
    const outline =
      sketch.toolName === "polygon"
        ? `M${points.map((point) => this.#pixel(sketch, point)).join("L")}`
        : this.#loops(sketch, [sketch.tool.outline(points)]);
    return svg`
      <path d=${outline}></path>
      ${sketch.tool.dimensions(points).map(({ at, text }) => {
        const [x, y] = this.#pixel(sketch, at);
        return svg`<text x=${x} y=${y}>${text}</text>`;
      })}`;
  }

  #sweep(sketch: Sketch): string {
    const height = sweepOf(sketch, this.workspace.editor.measures.bounds);
    const risers = sketch.loops
      .flatMap(cornerPoints)
      .map((point) => `M${this.#pixel(sketch, point)}L${this.#pixel(sketch, point, height)}`);
    return this.#loops(sketch, sketch.loops, height) + risers.join("");
  }

  #loops(sketch: Sketch, loops: Loop[], height = 0): string {
    const pixels = (loop: Loop) => tracedPoints(loop).map((at) => this.#pixel(sketch, at, height));
    return loops.map((loop) => `M${pixels(loop).join("L")}Z`).join("");
  }

  #pixel({ plane }: Sketch, point: Vec2, height = 0): Vec2 {
    return this.workspace.viewport.rig.project(plane.toModel(point, height));
  }
}
