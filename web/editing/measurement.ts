/** What there is to tell of one thing that was pointed at, or of two. */

import type { Snap, Vec3 } from "kumiki";
import { MathUtils, Vector3 } from "three";
import { formatNumber } from "../document/numbers.ts";

/** Directions whose angle has a smaller sine are parallel. An edge's comes from floats. */
const PARALLEL = 1e-5;

export interface Measurement {
  facts: Record<string, string>;
  /** The ends of the distance. */
  span?: [Vector3, Vector3];
}

const mm = (value: number) => `${formatNumber(value, 4)} mm`;
const point = (values: Vec3) => `${values.map((value) => formatNumber(value, 4)).join(", ")} mm`;

export function nameOf({ kind, centre, normal }: Snap): string {
  if (kind === "face") return normal ? "Flat face" : "Curved face";
  return kind === "edge"
    ? centre
      ? "Round edge"
      : "Edge"
    : kind === "vertex"
      ? "Corner"
      : "Midpoint";
}

export function describe(it: Snap): Record<string, string> {
  if (it.centre && it.radius) {
    return {
      Diameter: mm(2 * it.radius),
      Radius: mm(it.radius),
      Centre: point(it.centre),
      Length: mm(it.length ?? 0),
    };
  }
  return it.kind === "edge" ? { Length: mm(it.length ?? 0) } : { At: point(it.point) };
}

/** A round edge stands for its centre. */
export function anchorOf({ centre, point }: Snap): Vector3 {
  return new Vector3(...(centre ?? point));
}

function directionOf({ kind, segments, length = 0 }: Snap): Vector3 | undefined {
  if (kind !== "edge" || !segments) return undefined;
  const chord = new Vector3()
    .fromArray(segments, segments.length - 3)
    .sub(new Vector3().fromArray(segments));
  return chord.length() > length * (1 - PARALLEL) ? chord.normalize() : undefined;
}

/** A flat face stands for its plane, and a straight edge for its line. */
export function compare(first: Snap, second: Snap): Measurement {
  const extent = (it: Snap) => (it.normal ? 2 : directionOf(it) ? 1 : 0);
  const [wide, narrow] = extent(first) < extent(second) ? [second, first] : [first, second];
  const [axis, other] = [wide, narrow].map((it) =>
    it.normal ? new Vector3(...it.normal) : directionOf(it),
  );
  if (axis && other) {
    const between = Math.atan2(axis.clone().cross(other).length(), Math.abs(axis.dot(other)));
    const angle = extent(wide) === extent(narrow) ? between : Math.PI / 2 - between;
    if (angle > PARALLEL)
      return { facts: { Angle: `${formatNumber(MathUtils.radToDeg(angle), 3)}°` } };
  }
  const from = anchorOf(narrow);
  const way = anchorOf(wide).sub(from);
  if (axis && wide.normal) way.projectOnVector(axis);
  else if (axis) way.projectOnPlane(axis);
  const parts = Object.fromEntries(
    [..."XYZ"].map((name, at) => [`Along ${name}`, mm(Math.abs(way.getComponent(at)))]),
  );
  return { facts: { Distance: mm(way.length()), ...parts }, span: [from, from.clone().add(way)] };
}
