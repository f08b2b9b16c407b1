import type { Vec2, Vec3 } from "kumiki";
import { html, nothing, svg, unsafeCSS } from "lit";
import { customElement } from "lit/decorators.js";
import { Vector3 } from "three";
import { formatNumber } from "../../document/numbers.ts";
import type { FacesSession, Skin } from "../../sketch/faces/session.ts";
import { edgesOf } from "../../sketch/faces/skin-view.ts";
import { distance, leftOf, plus, toward } from "../../sketch/vec2.ts";
import type { Workspace } from "../../workspace.ts";
import styles from "./ink.css?inline";
import { dotsPath, polyline } from "./projection.ts";
import { SessionElement } from "./session-element.ts";

/** The length of the arrow on a new face, in pixels. */
const ARROW = 44;

/** What shows through the faces: all edges faintly, the open ones in blue, and the lines in hand. */
@customElement("kumiki-faces-overlay")
export class FacesOverlay extends SessionElement<FacesSession> {
  static override styles = unsafeCSS(styles);

  protected override watches({ viewport }: Workspace) {
    return [this.session, viewport];
  }

  override render() {
    const { skin, marks, pen, newFaces } = this.session;
    const loose = [...skin.lines, ...(pen && marks.aim ? [[pen, marks.aim.at]] : [])];
    return html`<svg aria-hidden="true">
      <path class="guide dashed" d=${this.#path(edgesOf(skin))}></path>
      <path class="halo" d=${this.#path(skin.openEdges)}></path>
      <path class="free" d=${this.#path(skin.openEdges)}></path>
      <path class="free dots" d=${this.#dots(skin.openEdges.map(([from]) => from))}></path>
      <path class="held" d=${this.#path([...loose, marks.stroke ?? []])}></path>
      <path class="held dots" d=${this.#dots([...skin.lines.flat(), ...(pen ? [pen] : [])])}></path>
      <path class="chosen" d=${this.#path(marks.edge ? [marks.edge] : [])}></path>
      ${skin.closed ? nothing : newFaces.map((face) => this.#arrow(face))} ${this.#cursor()}
    </svg>`;
  }

  #pixel(at: Vec3 | Vector3): Vec2 {
    return this.workspace.viewport.rig.project(new Vector3(...at));
  }

  #path(lines: Vec3[][]): string {
    return lines.map((line) => polyline(line.map((at) => this.#pixel(at)))).join("");
  }

  #dots(places: Vec3[]): string {
    return dotsPath(places.map((at) => this.#pixel(at)));
  }

  /** It points to the face's outer side, as in the paper's figures. Seen end on, it is a ringed dot. */
  #arrow({ normal, loops: [loop] }: Skin["faces"][number]) {
    const centre = loop
      .reduce((sum, at) => sum.add(new Vector3(...at)), new Vector3())
      .divideScalar(loop.length);
    const foot = this.#pixel(centre);
    const tip = this.#pixel(
      centre.addScaledVector(
        new Vector3(...normal),
        ARROW / this.workspace.viewport.rig.camera.zoom,
      ),
    );
    const back = toward(tip, foot);
    const [left, right] = [4, -4].map((side) => plus(plus(tip, back, 9), leftOf(back), side));
    if (distance(foot, tip) > 10)
      return svg`<path class="arrow" d=${polyline([foot, tip]) + polyline([left, tip, right])}></path>`;
    return svg`<circle class="arrow" cx=${foot[0]} cy=${foot[1]} r="6"></circle><path class="arrow" d=${dotsPath([foot])}></path>`;
  }

  #cursor() {
    const { marks, pen } = this.session;
    if (!marks.aim) return nothing;
    const { at, joins, inFace, levelWith } = marks.aim;
    const [x, y] = this.#pixel(at);
    const size = pen && new Vector3(...at).distanceTo(new Vector3(...pen));
    const text = size ? formatNumber(size, 2) : inFace && !joins ? "hole loop" : "";
    return svg`
      <path class="level" d=${this.#path(levelWith ? [[levelWith, at]] : [])}></path>
      <circle class="cursor ${joins ? "on" : ""}" cx=${x} cy=${y} r=${joins ? 6 : 3.5}></circle>
      <text x=${x + 14} y=${y - 12}>${text}</text>`;
  }
}
