/** A sketch's curves, as far as showing and picking them needs. */

import type { Profile, Sketch, SketchCurve, Vec2 } from "kumiki";
import {
  angleOf,
  distance,
  distanceToSegment,
  heading,
  leftOf,
  minus,
  plus,
  TURN,
  toward,
} from "../vec2.ts";

/** Places that are nearer than this are one, in mm. */
export const SAME_PLACE = 1e-6;

const TRACE_STEP = TURN / 48;

export const emptySketch = (): Sketch => ({ version: 1, points: [], curves: [], constraints: [] });

export interface Ring {
  centre: Vec2;
  radius: number;
  /** In radians, anticlockwise. */
  start: number;
  sweep: number;
}

const withinTurn = (radians: number) => radians - TURN * Math.floor(radians / TURN);

export function ringOf({ points }: Sketch, curve: SketchCurve): Ring {
  const [centre, from, to] = curve.points.map((point) => points[point]);
  if (curve.type === "circle") return { centre, radius: curve.radius, start: 0, sweep: TURN };
  const start = angleOf(minus(from, centre));
  return {
    centre,
    radius: distance(centre, from),
    start,
    sweep: withinTurn(angleOf(minus(to, centre)) - start),
  };
}

/** The points at which a curve ends. A circle has none. */
export function endsOf(curve: SketchCurve): number[] {
  return curve.points.slice(curve.type === "line" ? 0 : 1);
}

export function endPlaces(sketch: Sketch, curve: number): Vec2[] {
  return endsOf(sketch.curves[curve]).map((point) => sketch.points[point]);
}

/** The place at a share of the way along a curve. */
export function placeOn(sketch: Sketch, curve: SketchCurve, share: number): Vec2 {
  if (curve.type === "line") {
    const [from, to] = curve.points.map((point) => sketch.points[point]);
    return plus(from, minus(to, from), share);
  }
  const { centre, radius, start, sweep } = ringOf(sketch, curve);
  return plus(centre, heading(start + sweep * share), radius);
}

/** The direction in which a curve would go on past one of its ends. */
export function onwardFrom({ points }: Sketch, curve: SketchCurve, end: number): Vec2 {
  const [first, last] = endsOf(curve);
  if (curve.type === "line") return toward(points[end === first ? last : first], points[end]);
  const [centre, rim] = [points[curve.points[0]], points[end]];
  return leftOf(end === last ? toward(centre, rim) : toward(rim, centre));
}

export function curvesEndingAt({ curves }: Sketch, point: number | undefined): number[] {
  if (point === undefined) return [];
  return curves.flatMap((curve, index) => (endsOf(curve).includes(point) ? index : []));
}

export function traced(sketch: Sketch, curve: SketchCurve): Vec2[] {
  if (curve.type === "line") return curve.points.map((point) => sketch.points[point]);
  const pieces = Math.ceil(ringOf(sketch, curve).sweep / TRACE_STEP) || 1;
  return Array.from({ length: pieces + 1 }, (_, at) => placeOn(sketch, curve, at / pieces));
}

export function gapTo(sketch: Sketch, curve: SketchCurve, at: Vec2): number {
  const [from, to] = endsOf(curve).map((point) => sketch.points[point]);
  if (curve.type === "line") return distanceToSegment(at, from, to);
  const { centre, radius, start, sweep } = ringOf(sketch, curve);
  if (withinTurn(angleOf(minus(at, centre)) - start) <= sweep)
    return Math.abs(distance(at, centre) - radius);
  return Math.min(distance(at, from), distance(at, to));
}

/** As the data of an SVG path. */
export function curvePath(sketch: Sketch, curve: SketchCurve): string {
  const [from, half, to] = [0, 0.5, 1].map((share) => placeOn(sketch, curve, share));
  if (curve.type === "line") return `M${from}L${to}`;
  const { radius } = ringOf(sketch, curve);
  return `M${from}A${radius},${radius} 0 0 1 ${half}A${radius},${radius} 0 0 1 ${to}`;
}

export function profilePath(profile: Profile): string {
  const side = ([x, y, bulge = 0]: number[], to: Vec2) => {
    if (bulge === 0) return `L${to}`;
    const radius = (distance([x, y], to) * (1 + bulge ** 2)) / Math.abs(4 * bulge);
    return `A${radius},${radius} 0 ${Math.abs(bulge) > 1 ? 1 : 0} ${bulge > 0 ? 1 : 0} ${to}`;
  };
  const paths = profile.map((loop) => {
    const corners = loop.map(([x, y]): Vec2 => [x, y]);
    return `M${corners[0]}${loop.map((point, at) => side(point, corners[(at + 1) % loop.length])).join("")}Z`;
  });
  return paths.join("");
}
