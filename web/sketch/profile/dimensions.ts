/** What dimensions measure, and how the user reads and types them. */

import type { Sketch, SketchConstraint, Vec2 } from "kumiki";
import { formatNumber, requirePositive } from "../../document/numbers.ts";
import type { Field } from "../typing.ts";
import { cross, DEGREE, distance, minus, tidied, toward, turnBetween } from "../vec2.ts";
import { endPlaces, ringOf } from "./curves.ts";
import type { Operands } from "./parts.ts";

/** Nothing smaller is worth a dimension, in mm or degrees. */
const LEAST_VALUE = 1e-3;

export const isDimension = (constraint: SketchConstraint) => constraint.value !== undefined;

/** A circle's size is given as a diameter, though it is kept as a radius. */
function isDiameter(sketch: Sketch, { type, curves = [] }: SketchConstraint): boolean {
  return type === "radius" && sketch.curves[curves[0]].type === "circle";
}

export function fieldOf(sketch: Sketch, dimension: SketchConstraint): Field {
  const { type, points, curves = [] } = dimension;
  if (type === "angle") return { label: "Angle", unit: "°" };
  if (type === "distance")
    return { label: !points?.length && curves.length === 1 ? "Length" : "Distance", unit: "mm" };
  if (type === "radius")
    return { label: isDiameter(sketch, dimension) ? "Diameter" : "Radius", unit: "mm" };
  return { label: type === "width" ? "Width" : "Height", unit: "mm" };
}

export function shownValue(sketch: Sketch, dimension: SketchConstraint): number {
  return (dimension.value ?? 0) * (isDiameter(sketch, dimension) ? 2 : 1);
}

/** As a drawing has it. */
export function dimensionText(sketch: Sketch, dimension: SketchConstraint): string {
  const number = formatNumber(shownValue(sketch, dimension), 3);
  if (dimension.type === "radius") return `${isDiameter(sketch, dimension) ? "Ø" : "R"}${number}`;
  return dimension.type === "angle" ? `${number}°` : number;
}

/** The dimension with a value that the user has typed. */
export function withShownValue(
  sketch: Sketch,
  dimension: SketchConstraint,
  shown: number,
): SketchConstraint {
  const { label } = fieldOf(sketch, dimension);
  requirePositive(shown, label);
  if (dimension.type === "angle" && shown >= 180)
    throw new Error(`Angle must be less than 180, not ${shown}`);
  if (shown > 1e5) throw new Error(`${label} must be 100000 at most, not ${shown}`);
  return { ...dimension, value: shown / (isDiameter(sketch, dimension) ? 2 : 1) };
}

/** The ends of two lines, each from where they would meet, outward. */
export function armsOf(sketch: Sketch, lines: number[]): Vec2[][] {
  const ends = lines.map((line) => endPlaces(sketch, line));
  return ends.map(([from, to], index) => {
    const [a, b] = ends[1 - index];
    const gap = (at: Vec2) => Math.abs(cross(toward(a, b), minus(at, a)));
    return gap(to) >= gap(from) ? [from, to] : [to, from];
  });
}

/** The dimensions that can be put on these operands, at their present values, the likeliest first. */
export function dimensionsFor(sketch: Sketch, operands: Operands): SketchConstraint[] {
  const count = operands.points.length + operands.curves.length;
  if (count > 2) return [];
  const curves = operands.curves.filter((curve) => sketch.curves[curve].type === "line");
  const rounds = operands.curves.filter((curve) => !curves.includes(curve));
  if (count === 1 && rounds.length === 1) {
    return [
      {
        type: "radius",
        curves: rounds,
        value: tidied(ringOf(sketch, sketch.curves[rounds[0]]).radius),
      },
    ];
  }
  // Beside anything else, a round curve stands for its centre.
  const points = [...operands.points, ...rounds.map((curve) => sketch.curves[curve].points[0])];
  const on = { ...(points.length > 0 && { points }), ...(curves.length > 0 && { curves }) };
  const places = [
    ...curves.flatMap((line) => endPlaces(sketch, line)),
    ...points.map((point) => sketch.points[point]),
  ];
  if (places.length < 2) return [];
  const [a, b, c] = places;
  const sized = (values: Partial<Record<SketchConstraint["type"], number>>) =>
    Object.entries(values).flatMap(([type, value]) =>
      value < LEAST_VALUE ? [] : ({ type, ...on, value: tidied(value) } as SketchConstraint),
    );
  if (!c) {
    const [width, height] = minus(a, b).map(Math.abs);
    return sized({
      distance: distance(a, b),
      ...(Math.min(width, height) >= LEAST_VALUE && { width, height }),
    });
  }
  if (curves.length === 2) {
    const [first, second] = armsOf(sketch, curves).map(([from, to]) => toward(from, to));
    const angle = Math.abs(turnBetween(first, second)) / DEGREE;
    if (Math.min(angle, 180 - angle) >= LEAST_VALUE) return sized({ angle });
  }
  return sized({ distance: Math.abs(cross(toward(a, b), minus(c, a))) });
}
