/** Where the labels and the badges of a sketch stand on the screen. */

import type { RelationType, SketchConstraint, SketchSolution, Vec2 } from "kumiki";
import { gapTo, placeOn, profilePath, traced } from "../../sketch/profile/curves.ts";
import { dimensionsFor, dimensionText, isDimension } from "../../sketch/profile/dimensions.ts";
import { boundsOf, distance, dot, leftOf, middle, minus, plus, toward } from "../../sketch/vec2.ts";
import { type Figure, figureOf, type SideChooser } from "./figures.ts";
import type { Projection } from "./projection.ts";

/** A sketch with more curves or constraints shows no free sizes or badges, and no more labels. */
const MOST_SIZED_CURVES = 60;
const MOST_BADGED_CONSTRAINTS = 120;
const MOST_LABELS = 200;

/** In pixels. */
const STAND_OFF = 26;
const LINE_HEIGHT = 22;
const LETTER_WIDTH = 7.5;
const BADGE = 16;
const LEAST_SIZED = 24;

export interface Label {
  dimension: SketchConstraint;
  /** Its index among the constraints. A size that is still free has none. */
  index?: number;
  figure: Figure;
  at: Vec2;
}

export interface Badge {
  type: RelationType;
  index: number;
  pixel: Vec2;
}

const probe = new OffscreenCanvas(1, 1).getContext("2d");

/** Out of the material, or else away from the middle of the sketch. */
function sideChooser({ sketch, profile }: SketchSolution, pixelSize: number): SideChooser {
  const material = new Path2D(profilePath(profile));
  const centre = middle(...boundsOf(sketch.points));
  return (at, direction) => {
    const [before, behind] = [2, -2].map((pixels) =>
      probe?.isPointInPath(material, ...plus(at, direction, pixels * pixelSize), "evenodd"),
    );
    if (before !== behind) return before ? -1 : 1;
    return dot(minus(at, centre), direction) < 0 ? -1 : 1;
  };
}

/** The rectangles that are taken, so that nothing is written over anything else. */
class Room {
  readonly #taken: { pixel: Vec2; size: Vec2 }[] = [];

  isFree(pixel: Vec2, size: Vec2): boolean {
    return this.#taken.every((other) =>
      [0, 1].some(
        (axis) => 2 * Math.abs(pixel[axis] - other.pixel[axis]) >= size[axis] + other.size[axis],
      ),
    );
  }

  take(pixel: Vec2, size: Vec2): void {
    this.#taken.push({ pixel, size });
  }
}

/** Whether a label at a place would hide a curve. */
function hidesCurve({ sketch }: SketchSolution, at: Vec2, pixelSize: number): boolean {
  const { curves } = sketch;
  return (
    curves.length <= MOST_SIZED_CURVES &&
    curves.some((curve) => gapTo(sketch, curve, at) < (LINE_HEIGHT / 2 + 4) * pixelSize)
  );
}

function labelsOf(
  solution: SketchSolution,
  projection: Projection,
  room: Room,
  sideOf: SideChooser,
): Label[] {
  const { sketch, freeSizes } = solution;
  const { pixelSize } = projection;
  const large = (curve: number) =>
    distance(...boundsOf(traced(sketch, sketch.curves[curve]))) > LEAST_SIZED * pixelSize;
  const free = sketch.curves.length > MOST_SIZED_CURVES ? [] : freeSizes.filter(large);
  const wanted: Pick<Label, "dimension" | "index">[] = [
    ...sketch.constraints
      .flatMap((dimension, index) => (isDimension(dimension) ? { dimension, index } : []))
      .slice(0, MOST_LABELS),
    ...free.flatMap((curve) =>
      dimensionsFor(sketch, { points: [], curves: [curve] })
        .slice(0, 1)
        .map((dimension) => ({ dimension })),
    ),
  ];
  return wanted.map(({ dimension, index }) => {
    const figure = figureOf(sketch, dimension, sideOf);
    const size: Vec2 = [dimensionText(sketch, dimension).length * LETTER_WIDTH + 12, LINE_HEIGHT];
    const nearest = STAND_OFF + (Math.abs(figure.outward[0]) * Math.max(size[0] - 32, 0)) / 2;
    const tries = [0, 1, 2, 3].map((step) =>
      plus(figure.foot, figure.outward, (nearest + step * LINE_HEIGHT) * pixelSize),
    );
    const open = tries.filter((it) => room.isFree(projection.pixel(it), size));
    const at = dimension.label
      ? plus(figure.anchor, dimension.label)
      : (open.find((it) => !hidesCurve(solution, it, pixelSize)) ?? open[0] ?? tries[0]);
    room.take(projection.pixel(at), size);
    return { dimension, index, figure, at };
  });
}

/** Beside the point or the joint that a relation is about, or else inside each of its curves. */
function badgePlaces(
  { sketch }: SketchSolution,
  { type, points = [], curves = [] }: SketchConstraint,
  sideOf: SideChooser,
): [at: Vec2, off: Vec2][] {
  const [first, second] = curves.map((curve) => sketch.curves[curve]);
  const joints =
    type === "tangent" || type === "perpendicular"
      ? first.points.filter((point) => second.points.includes(point))
      : [];
  const about = [...points, ...joints].slice(0, type === "coincident" ? 1 : 2);
  if (about.length > 0) return about.map((point) => [sketch.points[point], [-0.9, -0.9]]);
  return curves.map((index) => {
    const [before, at, after] = [0.49, 0.5, 0.51].map((share) =>
      placeOn(sketch, sketch.curves[index], share),
    );
    const left = leftOf(toward(before, after));
    return [at, plus([0, 0], left, -0.8 * sideOf(at, left))];
  });
}

function badgesOf(
  solution: SketchSolution,
  projection: Projection,
  room: Room,
  sideOf: SideChooser,
): Badge[] {
  const { sketch, conflict } = solution;
  const shown =
    sketch.constraints.length > MOST_BADGED_CONSTRAINTS
      ? conflict
      : [...new Set([...conflict, ...sketch.constraints.keys()])];
  const seen = new Set<string>();
  return shown.flatMap((index) => {
    const constraint = sketch.constraints[index];
    // That things coincide can be seen.
    if (isDimension(constraint) || (constraint.type === "coincident" && !conflict.includes(index)))
      return [];
    return badgePlaces(solution, constraint, sideOf).flatMap(([at, off]) => {
      const key = `${constraint.type} ${at}`;
      const start = projection.pixel(plus(at, off, BADGE * projection.pixelSize));
      const along: Vec2 = Math.abs(off[0]) > Math.abs(off[1]) ? [0, BADGE] : [BADGE, 0];
      const pixel = [0, 1, -1]
        .map((step) => plus(start, along, step))
        .find((it) => room.isFree(it, [BADGE, BADGE]));
      if (!pixel || seen.has(key)) return [];
      seen.add(key);
      room.take(pixel, [BADGE, BADGE]);
      return { type: constraint.type as RelationType, index, pixel };
    });
  });
}

export function layOut(
  solution: SketchSolution,
  projection: Projection,
): { labels: Label[]; badges: Badge[] } {
  if (projection.edgeOn) return { labels: [], badges: [] };
  const [room, sideOf] = [new Room(), sideChooser(solution, projection.pixelSize)];
  return {
    labels: labelsOf(solution, projection, room, sideOf),
    badges: badgesOf(solution, projection, room, sideOf),
  };
}
