/** From a sketch to the keys of an extrude or a revolve, and back. */

import type {
  Operator,
  Primitive,
  PrimitiveChanges,
  Profile,
  ProfilePoint,
  Sketch,
  SketchSolution,
  TransformStep,
  Vec2,
} from "kumiki";
import { clean } from "../../document/numbers.ts";
import {
  angleOf,
  cross,
  DEGREE,
  dot,
  leftOf,
  minus,
  plus,
  scaled,
  tidiedPlace,
  toward,
} from "../vec2.ts";
import { endPlaces, SAME_PLACE, traced } from "./curves.ts";
import { simplified, undone } from "./transforms.ts";

export type Swept = Extract<Primitive, { profile: Profile }>;

/** What is to be made of the profile. */
export interface Sweep {
  shape: Swept["shape"];
  op: Operator;
  /** In mm. Without it, a cut goes through all. */
  height?: number;
  /** In degrees. */
  angle: number;
  reversed: boolean;
}

/** The line that a profile is revolved about. The profile lies to its right. */
interface Axis {
  origin: Vec2;
  way: Vec2;
}

const MIRRORS: Record<Sweep["shape"], TransformStep> = {
  extrude: { mirror: [0, 0, 1] },
  revolve: { mirror: [0, 1, 0] },
};

const UPRIGHT: Axis = { origin: [0, 0], way: [0, 1] };

/** With whether the profile lies on both its sides. */
function axisOf({
  sketch,
  unusedCurves,
}: Pick<SketchSolution, "sketch" | "unusedCurves">): Axis & { crossed: boolean } {
  const line = sketch.curves.findIndex((curve) => curve.type === "line" && curve.axis);
  const [from, to]: Vec2[] = line < 0 ? [UPRIGHT.origin, UPRIGHT.way] : endPlaces(sketch, line);
  const way = toward(from, to);
  const unused = new Set(unusedCurves);
  const offsets = sketch.curves
    .filter((curve, index) => !curve.construction && !unused.has(index))
    .flatMap((curve) => traced(sketch, curve).map((at) => cross(way, minus(at, from))));
  const [left, right] = [1, -1].map((side) => offsets.some((offset) => offset * side > SAME_PLACE));
  // Its origin is its place nearest the sketch's, so that heights along it stay the sketch's own.
  return {
    origin: tidiedPlace(plus(from, way, -dot(from, way))),
    way: left ? scaled(way, -1) : way,
    crossed: left && right,
  };
}

function mapped(profile: Profile, map: (at: Vec2) => Vec2): Profile {
  return profile.map((loop) =>
    loop.map(([x, y, ...bulge]) => [...tidiedPlace(map([x, y])), ...bulge] as ProfilePoint),
  );
}

function aboutAxis(profile: Profile, { origin, way }: Axis): Profile {
  return mapped(profile, (at) => {
    const radius = cross(minus(at, origin), way);
    return [Math.abs(radius) < SAME_PLACE ? 0 : radius, dot(minus(at, origin), way)];
  });
}

/** The steps that take the primitive's own coordinates to the sketch's. */
function leadOf(
  { shape, reversed }: Pick<Sweep, "shape" | "reversed">,
  { origin, way }: Axis,
): TransformStep[] {
  const flip = reversed ? [MIRRORS[shape]] : [];
  if (shape === "extrude") return flip;
  return [
    ...flip,
    { rotate: [-90, 0, 0] },
    { rotate: [0, 0, clean(angleOf(way) / DEGREE - 90)] },
    { translate: [...origin, 0] },
  ];
}

/** `place` takes the sketch's coordinates to those of the primitive's owner. Null deletes a key. */
export function sweptKeys(
  solution: SketchSolution,
  sweep: Sweep & { height: number },
  place: TransformStep[],
): PrimitiveChanges {
  const { sketch, profile, conflict, looseEnds } = solution;
  if (conflict.length > 0)
    throw new Error("Some constraints conflict. Remove or change one of those in red.");
  if (profile.length === 0) {
    throw new Error(
      looseEnds.length > 0
        ? "The outline is not closed. Join the ends that are ringed."
        : "Draw a closed shape first.",
    );
  }
  const revolved = sweep.shape === "revolve";
  const axis = revolved ? axisOf(solution) : { ...UPRIGHT, crossed: false };
  if (axis.crossed) {
    throw new Error(
      "The profile crosses the axis. Draw it to one side, or select a line and choose “Revolve about”.",
    );
  }
  const transform = simplified([...leadOf(sweep, axis), ...place]);
  return {
    op: sweep.op === "add" ? null : sweep.op,
    ...(sweep.op !== "intersect" && { keepContact: null }),
    shape: sweep.shape,
    profile: revolved ? aboutAxis(profile, axis) : profile,
    height: revolved ? null : sweep.height,
    angle: revolved && sweep.angle !== 360 ? sweep.angle : null,
    transform: transform.length > 0 ? transform : null,
    sketch,
  } as PrimitiveChanges;
}

export function sweepOf(primitive: Swept): Sweep {
  const { shape, op = "add", transform = [] } = primitive;
  return {
    shape,
    op,
    height: "height" in primitive ? primitive.height : undefined,
    angle: ("angle" in primitive && primitive.angle) || 360,
    reversed: JSON.stringify(transform[0]) === JSON.stringify(MIRRORS[shape]),
  };
}

/** A primitive's profile and place in the coordinates of its sketch, or without one, in its own. */
export function unswept(primitive: Swept, solution?: { sketch: Sketch; unusedCurves: number[] }) {
  const { shape, profile, transform = [] } = primitive;
  const axis = solution && shape === "revolve" ? axisOf(solution) : UPRIGHT;
  return {
    profile: mapped(profile, ([radius, height]) =>
      plus(plus(axis.origin, axis.way, height), leftOf(axis.way), -radius),
    ),
    place: simplified([...undone(leadOf(sweepOf(primitive), axis)), ...transform]),
  };
}
