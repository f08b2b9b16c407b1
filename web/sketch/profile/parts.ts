/** The points and curves that can be picked: the sketch's own, and those of its guides. */

import type { Sketch, SketchConstraint, Vec2 } from "kumiki";
import { boundsOf, distance } from "../vec2.ts";
import { gapTo, traced } from "./curves.ts";

export interface Part {
  kind: "point" | "curve";
  index: number;
  guide?: boolean;
}

/** How far the plane's axes reach, in mm. */
export const AXIS_REACH = 1e5;

export const samePart = (a: Part, b: Part) =>
  a.kind === b.kind && a.index === b.index && !a.guide === !b.guide;

/** The model's edges, then the plane's origin and axes. */
export function withAxes({ points, curves, ...rest }: Sketch): Sketch {
  const at = points.length;
  return {
    ...rest,
    points: [
      ...points,
      [0, 0],
      [-AXIS_REACH, 0],
      [AXIS_REACH, 0],
      [0, -AXIS_REACH],
      [0, AXIS_REACH],
    ],
    curves: [
      ...curves,
      { type: "line", points: [at + 1, at + 2] },
      { type: "line", points: [at + 3, at + 4] },
    ],
  };
}

/** The index of the first of the least gaps, if that is within reach. */
function nearest(gaps: number[], reach: number): number | undefined {
  const least = gaps.reduce((a, b) => Math.min(a, b), reach);
  return least < reach ? gaps.findIndex((gap) => gap <= least + reach * 1e-6) : undefined;
}

export function pointNear({ points }: Sketch, at: Vec2, reach: number): number | undefined {
  return nearest(
    points.map((point) => distance(point, at)),
    reach,
  );
}

export function curveNear(sketch: Sketch, at: Vec2, reach: number): number | undefined {
  return nearest(
    sketch.curves.map((curve) => gapTo(sketch, curve, at)),
    reach,
  );
}

/** Prefers the sketch to its guides, and a point to a curve, unless that is much nearer. */
export function partNear(
  sketch: Sketch,
  guides: Sketch,
  at: Vec2,
  reach: number,
): Part | undefined {
  for (const [source, guide] of [
    [sketch, false],
    [guides, true],
  ] as const) {
    const [point, curve] = [pointNear(source, at, reach), curveNear(source, at, reach)];
    if (point !== undefined) {
      const rim = curve !== undefined && source.curves[curve].type === "circle";
      if (!rim || distance(source.points[point], at) < gapTo(source, source.curves[curve], at)) {
        return { kind: "point", index: point, guide };
      }
    }
    if (curve !== undefined) return { kind: "curve", index: curve, guide };
  }
  return undefined;
}

export function curvesWithin(sketch: Sketch, corners: [Vec2, Vec2]): Part[] {
  const [low, high] = boundsOf(corners);
  const inside = ([x, y]: Vec2) => x >= low[0] && x <= high[0] && y >= low[1] && y <= high[1];
  return sketch.curves.flatMap((curve, index) =>
    traced(sketch, curve).every(inside) ? { kind: "curve", index } : [],
  );
}

export function partsOf({
  points = [],
  curves = [],
}: Pick<SketchConstraint, "points" | "curves">): Part[] {
  return [
    ...points.map((index): Part => ({ kind: "point", index })),
    ...curves.map((index): Part => ({ kind: "curve", index })),
  ];
}

export interface Operands {
  points: number[];
  curves: number[];
}

/** Those that are the sketch's own. */
export function ownOf(parts: Part[]): Operands {
  const indices = (kind: Part["kind"]) =>
    parts.flatMap((part) => (part.kind === kind && !part.guide ? part.index : []));
  return { points: indices("point"), curves: indices("curve") };
}

/** The points, with those of the curves. */
export function pointsUnder(
  sketch: Sketch,
  { points = [], curves = [] }: Partial<Operands>,
): number[] {
  return [...new Set([...points, ...curves.flatMap((curve) => sketch.curves[curve].points)])];
}
