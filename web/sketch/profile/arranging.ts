/** Moving and scaling a selection by typed numbers. */

import type { Sketch, SketchPull, Vec2 } from "kumiki";
import { boundsOf, minus, plus, tidied, tidiedPlace } from "../vec2.ts";
import { traced } from "./curves.ts";
import { type Operands, pointsUnder } from "./parts.ts";

export function extentOf(sketch: Sketch, { points, curves }: Operands): [Vec2, Vec2] {
  const outline = curves.flatMap((curve) => traced(sketch, sketch.curves[curve]));
  return boundsOf([...points.map((point) => sketch.points[point]), ...outline]);
}

export function pullsBy(sketch: Sketch, operands: Operands, shift: Vec2): SketchPull[] {
  return pointsUnder(sketch, operands).map((point) => ({
    point,
    to: plus(sketch.points[point], shift),
  }));
}

/** Scales the operands about a place, with the dimensions that are wholly among them, then moves them. */
export function rescaled(
  sketch: Sketch,
  operands: Operands,
  about: Vec2,
  factor: number,
  shift: Vec2 = [0, 0],
): Sketch {
  const [points, curves] = [new Set(pointsUnder(sketch, operands)), new Set(operands.curves)];
  const moved = (at: Vec2) => tidiedPlace(plus(plus(about, shift), minus(at, about), factor));
  return {
    ...sketch,
    points: sketch.points.map((at, index) => (points.has(index) ? moved(at) : at)),
    curves: sketch.curves.map((it, index) =>
      it.type === "circle" && curves.has(index)
        ? { ...it, radius: tidied(it.radius * factor) }
        : it,
    ),
    constraints: sketch.constraints.map((it) => {
      const among =
        it.value &&
        it.type !== "angle" &&
        pointsUnder(sketch, it).every((point) => points.has(point));
      return among && it.value ? { ...it, value: tidied(it.value * factor) } : it;
    }),
  };
}
