import type { Vec2, Vec3 } from "kumiki";
import { html, svg, unsafeCSS } from "lit";
import { customElement } from "lit/decorators.js";
import { Vector3 } from "three";
import { STANDARD_VIEWS } from "../../commands/views.ts";
import { Plane } from "../../viewport/plane.ts";
import type { Workspace } from "../../workspace.ts";
import { WorkspaceElement } from "../workspace-element.ts";
import styles from "./view-cube.css?inline";

/** Half the cube's side, and the width of the rim that stands for its edges and corners, in pixels. */
const HALF = 30;
const RIM = 11;

/** In radians per pixel. */
const DRAG_TURN = 0.02;
const CLICK_SLOP = 4;

const STEPS = [-1, 0, 1];

/** Where a face's patch begins along one side, and how long it is. */
const spanOf = (step: number) =>
  step === 0 ? [RIM - HALF, 2 * (HALF - RIM)] : [step < 0 ? -HALF : HALF - RIM, RIM];

/** A cube that turns with the view. A click on a face, an edge or a corner looks from there. */
@customElement("kumiki-view-cube")
export class ViewCube extends WorkspaceElement {
  static override styles = unsafeCSS(styles);

  #press?: { from: Vec3; last: Vec2; dragged: boolean };
  /** The direction that is pointed at. Up to three patches stand for it. */
  #pointed?: string;
  /** What the cube showed last. Most frames of an edit leave it as it is. */
  #drawn?: string;

  protected override watches({ viewport }: Workspace) {
    return [viewport];
  }

  protected override shouldUpdate(): boolean {
    const earlier = this.#drawn;
    const { elements } = this.workspace.viewport.rig.camera.matrixWorldInverse;
    this.#drawn = `${elements.slice(0, 12)} ${this.#pointed}`;
    return this.#drawn !== earlier;
  }

  override render() {
    // The menu of standard views does the same from the keyboard.
    return html`<svg viewBox="-56 -56 112 112" aria-hidden="true" @pointermove=${this.#move} @pointerup=${this.#release} @pointerleave=${() => this.#pointAt(undefined)}>
      ${Object.entries(STANDARD_VIEWS).map(([name, normal]) => this.#face(name, normal))}
    </svg>`;
  }

  #face(name: string, normal: Vec3) {
    const { matrix } = new Plane([0, 0, 0], normal);
    const axes = [0, 1, 2].map((column) =>
      new Vector3().setFromMatrixColumn(matrix, column).round(),
    );
    const [right, up, out] = axes.map((axis) =>
      axis.clone().transformDirection(this.workspace.viewport.rig.camera.matrixWorldInverse),
    );
    const onScreen = [right.x, -right.y, -up.x, up.y, HALF * out.x, -HALF * out.y].map((it) =>
      it.toFixed(4),
    );
    const patches = STEPS.flatMap((across) =>
      STEPS.map((down) => {
        const from = axes[2]
          .clone()
          .addScaledVector(axes[0], across)
          .addScaledVector(axes[1], -down)
          .toArray();
        const [[x, width], [y, height]] = [spanOf(across), spanOf(down)];
        return svg`<rect class=${from.join() === this.#pointed ? "patch pointed" : "patch"} x=${x} y=${y} width=${width} height=${height}
          @pointerenter=${() => this.#pointAt(from.join())} @pointerdown=${(event: PointerEvent) => this.#take(event, from)}></rect>`;
      }),
    );
    return svg`<g transform="matrix(${onScreen.join(" ")})" display=${out.z > 0.01 ? "inline" : "none"}>
      <rect class="face" x=${-HALF} y=${-HALF} width=${2 * HALF} height=${2 * HALF}></rect>
      ${patches}<text>${name}</text>
    </g>`;
  }

  #pointAt(direction: string | undefined): void {
    this.#pointed = direction;
    this.requestUpdate();
  }

  #take(event: PointerEvent, from: Vec3): void {
    this.renderRoot.querySelector("svg")?.setPointerCapture(event.pointerId);
    this.#press = { from, last: [event.clientX, event.clientY], dragged: false };
  }

  #move({ clientX, clientY, buttons }: PointerEvent): void {
    const press = this.#press;
    if (!press || !buttons) return;
    const [x, y] = [clientX - press.last[0], clientY - press.last[1]];
    press.dragged ||= Math.hypot(x, y) > CLICK_SLOP;
    if (!press.dragged) return;
    press.last = [clientX, clientY];
    this.workspace.viewport.nudge(({ azimuth, tilt }) => ({
      azimuth: azimuth - x * DRAG_TURN,
      tilt: tilt - y * DRAG_TURN,
    }));
  }

  #release(): void {
    if (this.#press?.dragged === false) this.workspace.viewport.lookFrom(this.#press.from);
    this.#press = undefined;
  }
}
