import type { Sketch, SketchSnap, SketchSolution, Vec2 } from "kumiki";
import { html, nothing, svg, unsafeCSS } from "lit";
import { customElement } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { curvePath, endPlaces, profilePath } from "../../sketch/profile/curves.ts";
import { type Part, partsOf } from "../../sketch/profile/parts.ts";
import type { ProfileSession } from "../../sketch/profile/session.ts";
import { plus, toward } from "../../sketch/vec2.ts";
import type { Workspace } from "../../workspace.ts";
import styles from "./ink.css?inline";
import { dotsPath, Projection, polyline } from "./projection.ts";
import { SessionElement } from "./session-element.ts";

/** Among more points or loose ends than this, their marks would hide the curves. */
const MOST_DOTS = 300;

/** How far a line without ends is drawn, in pixels. */
const FAR = 4000;

const SNAP_NAMES: Partial<Record<SketchSnap["kind"], string>> = {
  origin: "origin",
  crossing: "crossing",
  midpoint: "midpoint",
};

const pathOf = (sketch: Sketch, curves = sketch.curves) =>
  curves.map((curve) => curvePath(sketch, curve)).join("");

/** What can still move is blue, and what cannot has the colour of text. */
function solutionPaths({ sketch, freeCurves, freePoints, conflict }: SketchSolution) {
  const [curvesFree, pointsFree] = [new Set(freeCurves), new Set(freePoints)];
  const sound = conflict.length === 0;
  return svg`<path class="halo" d=${pathOf(
    sketch,
    sketch.curves.filter((curve) => !curve.construction),
  )}></path>
    ${[true, false].map((free) => {
      const style = free ? "free" : "held";
      const curves = sketch.curves.filter((_, index) => (sound && curvesFree.has(index)) === free);
      const points = sketch.points.filter((_, index) => (sound && pointsFree.has(index)) === free);
      return svg`
        <path class="${style} dashed" d=${pathOf(
          sketch,
          curves.filter((curve) => curve.construction),
        )}></path>
        <path class=${style} d=${pathOf(
          sketch,
          curves.filter((curve) => !curve.construction),
        )}></path>
        <path class="${style} dots" d=${sketch.points.length > MOST_DOTS ? "" : dotsPath(points)}></path>`;
    })}`;
}

/** The curves of the open sketch, and what the pointer is doing to them. */
@customElement("kumiki-profile-overlay")
export class ProfileOverlay extends SessionElement<ProfileSession> {
  static override styles = unsafeCSS(styles);

  protected override watches({ viewport }: Workspace) {
    return [this.session, viewport];
  }

  override render() {
    const { solution, sketch, edges, marks, selection, pointed, sweep } = this.session;
    const projection = new Projection(this.session);
    const partsIn = (constraints: number[]) =>
      constraints.flatMap((index) => partsOf(sketch.constraints[index]));
    const [a, b] = marks.box ?? [];
    return html`<svg aria-hidden="true">
      <g transform=${projection.svgTransform}>
        <path class="guide" d=${guard([edges], () => pathOf(edges))}></path>
        <path class="profile ${sweep.op === "subtract" ? "cut" : ""}" d=${guard([solution], () => profilePath(solution.profile))}></path>
        <path class="axis" d=${sweep.shape === "revolve" ? this.#axis(projection) : ""}></path>
        ${guard([solution], () => solutionPaths(solution))}
        ${this.#lit("conflict", partsIn(solution.conflict))}
        ${guard([selection, solution], () => this.#lit("chosen", selection))}
        ${this.#lit("hovered", [...(marks.hovered ? [marks.hovered] : []), ...partsIn(pointed === undefined ? [] : [pointed])])}
        <path class="in-hand" d=${marks.outline ? pathOf(marks.outline) : ""}></path>
        <path class="in-hand dots" d=${dotsPath(marks.outline?.points ?? [])}></path>
        <path class="box" d=${a && b ? `${polyline([a, [b[0], a[1]], b, [a[0], b[1]]])}Z` : ""}></path>
      </g>
      ${this.#looseEnds(projection)} ${this.#cursor(projection)}
    </svg>`;
  }

  #lit(style: string, parts: Part[]) {
    const sourceOf = ({ guide }: Part) => (guide ? this.session.guides : this.session.sketch);
    const curves = parts
      .filter(({ kind }) => kind === "curve")
      .map((part) => curvePath(sourceOf(part), sourceOf(part).curves[part.index]));
    const points = parts
      .filter(({ kind }) => kind === "point")
      .map((part) => sourceOf(part).points[part.index]);
    return svg`<path class=${style} d=${curves.join("")}></path><path class="${style} dots" d=${dotsPath(points)}></path>`;
  }

  #axis({ pixelSize }: Projection): string {
    const { sketch } = this.session;
    const line = sketch.curves.findIndex((curve) => curve.type === "line" && curve.axis);
    const [from, to]: Vec2[] =
      line < 0
        ? [
            [0, 0],
            [0, 1],
          ]
        : endPlaces(sketch, line);
    return polyline([-FAR, FAR].map((reach) => plus(from, toward(from, to), reach * pixelSize)));
  }

  /** They are not marked while a chain is being drawn, where they are no fault. */
  #looseEnds(projection: Projection) {
    const { solution, marks } = this.session;
    if (marks.outline?.points.length) return nothing;
    return solution.looseEnds.slice(0, MOST_DOTS).map((end) => {
      const [x, y] = projection.pixel(end);
      return svg`<circle class="ring" cx=${x} cy=${y} r="7"></circle>`;
    });
  }

  #cursor(projection: Projection) {
    const { marks, sketch } = this.session;
    if (!marks.cursor) return nothing;
    const { at, snap, text } = marks.cursor;
    const [x, y] = projection.pixel(at);
    const on = snap !== undefined && snap.kind !== "grid";
    const levels = (snap?.levelWith ?? []).map((point) =>
      polyline([projection.pixel(sketch.points[point]), [x, y]]),
    );
    return svg`
      <path class="level" d=${levels.join("")}></path>
      <circle class="cursor ${on ? "on" : ""}" cx=${x} cy=${y} r=${on ? 6 : 3.5}></circle>
      <text x=${x + 14} y=${y - 12}>${[text, snap && SNAP_NAMES[snap.kind]].filter(Boolean).join(" · ")}</text>`;
  }
}
