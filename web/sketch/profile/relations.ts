/** Which relations fit a selection, and what constraints are called. */

import type { RelationType, Sketch, SketchConstraint } from "kumiki";
import { formatNumber } from "../../document/numbers.ts";
import { fieldOf, isDimension, shownValue } from "./dimensions.ts";
import { type Operands, pointsUnder } from "./parts.ts";

interface Sorted {
  points: number[];
  lines: number[];
  rounds: number[];
  sketch: Sketch;
}

type Found = Partial<Operands>[] | false;

interface Relation {
  label: string;
  /** What to select for it. */
  needs: string;
  /** The operands of each constraint that it makes. */
  fit(selection: Sorted): Found;
}

/** The first with each of the others. */
const pairs = (indices: number[]) => indices.slice(1).map((other) => [indices[0], other]);
const curvePairs = (curves: number[]) => pairs(curves).map((pair) => ({ curves: pair }));

function square({ points, lines, rounds, sketch }: Sorted): Found {
  const centres = [
    ...new Set([...points, ...rounds.map((curve) => sketch.curves[curve].points[0])]),
  ];
  if (lines.length > 0) return centres.length === 0 && lines.map((line) => ({ curves: [line] }));
  return pairs(centres).map((pair) => ({ points: pair }));
}

function coincident(selection: Sorted): Found {
  const { points, lines, rounds, sketch } = selection;
  const curves = [...lines, ...rounds];
  if (points.length > 0 && curves.length === 1)
    return points.map((point) => ({ points: [point], curves }));
  if (lines.length === 2 && points.length + rounds.length === 0) {
    return sketch.curves[lines[1]].points.map((point) => ({ points: [point], curves: [lines[0]] }));
  }
  return lines.length === 0 && square(selection);
}

export const RELATIONS: Record<RelationType, Relation> = {
  coincident: {
    label: "Coincident",
    needs: "points; a point and a curve; two lines; or circles, to share a centre",
    fit: coincident,
  },
  horizontal: { label: "Horizontal", needs: "lines, or points to level", fit: square },
  vertical: { label: "Vertical", needs: "lines, or points to line up", fit: square },
  parallel: {
    label: "Parallel",
    needs: "two lines or more",
    fit: ({ points, lines, rounds }) => points.length + rounds.length === 0 && curvePairs(lines),
  },
  perpendicular: {
    label: "Perpendicular",
    needs: "two lines",
    fit: ({ points, lines, rounds }) =>
      points.length + rounds.length === 0 && lines.length === 2 && curvePairs(lines),
  },
  tangent: {
    label: "Tangent",
    needs: "an arc or a circle, and another curve",
    fit: ({ points, lines, rounds }) =>
      points.length === 0 &&
      rounds.length > 0 &&
      rounds.length + lines.length === 2 &&
      curvePairs([...rounds, ...lines]),
  },
  equal: {
    label: "Equal",
    needs: "lines, or arcs and circles",
    fit: ({ points, lines, rounds }) =>
      points.length === 0 &&
      lines.length * rounds.length === 0 &&
      curvePairs([...lines, ...rounds]),
  },
  midpoint: {
    label: "Midpoint",
    needs: "a point and a line",
    fit: ({ points, lines, rounds }) =>
      points.length === 1 &&
      lines.length === 1 &&
      rounds.length === 0 && [{ points, curves: lines }],
  },
  fixed: {
    label: "Fixed",
    needs: "what must stay where it is",
    fit: ({ points, lines, rounds, sketch }) =>
      pointsUnder(sketch, { points, curves: [...lines, ...rounds] }).map((point) => ({
        points: [point],
      })),
  },
};

/** Empty if the relation does not fit. */
export function relationsFor(
  sketch: Sketch,
  type: RelationType,
  { points, curves }: Operands,
): SketchConstraint[] {
  const isLine = (curve: number) => sketch.curves[curve].type === "line";
  const sorted = {
    sketch,
    points,
    lines: curves.filter(isLine),
    rounds: curves.filter((curve) => !isLine(curve)),
  };
  return (RELATIONS[type].fit(sorted) || []).map((operands) => ({ type, ...operands }));
}

/** "line 3 and circle 1". Curves are counted by kind. */
export function operandsInWords(
  { curves: all }: Sketch,
  { points = [], curves = [] }: SketchConstraint,
): string {
  const curveName = (index: number) => {
    const { type } = all[index];
    return `${type} ${all.reduce((count, curve, at) => count + Number(at <= index && curve.type === type), 0)}`;
  };
  return [...points.map((point) => `point ${point + 1}`), ...curves.map(curveName)].join(" and ");
}

/** "Horizontal", or "Length 40". */
export function constraintTitle(sketch: Sketch, constraint: SketchConstraint): string {
  if (!isDimension(constraint)) return RELATIONS[constraint.type as RelationType].label;
  const { label, unit } = fieldOf(sketch, constraint);
  return `${label} ${formatNumber(shownValue(sketch, constraint), 3)}${unit === "°" ? unit : ""}`;
}

export function constraintName(sketch: Sketch, constraint: SketchConstraint): string {
  return `${constraintTitle(sketch, constraint)} (${operandsInWords(sketch, constraint)})`;
}

export function conflictInWords(sketch: Sketch, conflict: number[]): string {
  const names = conflict.map((index) => constraintName(sketch, sketch.constraints[index]));
  return `These cannot all hold: ${names.join(", ")}.`;
}
