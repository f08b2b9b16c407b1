/** What a pull on one side of a primitive's box does to its numbers. */

import type { Primitive, PrimitiveChanges, TransformStep, Vec3 } from "kumiki";
import { Box3, Matrix4, Vector3 } from "three";
import { about, moved, transformChange } from "./motion.ts";
import { clean } from "./numbers.ts";
import { matrixOf } from "./placement.ts";

export interface Resizing {
  label: string;
  /** The axes that grow together. Several grow about the primitive's own axis or centre. */
  axes: number[];
  /** Without it, a scale step is used. */
  numbers?(factor: number): PrimitiveChanges;
}

export function resizingOf(it: Primitive, axis: number): Resizing | undefined {
  const size: Resizing = { label: `Size ${"XYZ"[axis]}`, axes: [axis] };
  const scaling = (label: string, axes: number[], values: Record<string, number | undefined>) => ({
    label,
    axes,
    numbers: (factor: number) =>
      Object.fromEntries(
        Object.entries(values).map(([key, value]) => [key, value && clean(value * factor)]),
      ),
  });
  switch (it.shape) {
    case "box":
    case "wedge":
    case "tetrahedron":
      return {
        ...size,
        numbers: (factor) => ({ size: it.size.with(axis, clean(it.size[axis] * factor)) as Vec3 }),
      };
    case "cylinder":
    case "cone":
      if (axis === 2) return scaling("Height", [2], { height: it.height });
      return scaling("Diameter", [0, 1], {
        radius: it.radius,
        topRadius: it.shape === "cone" ? it.topRadius : undefined,
      });
    case "sphere":
      return scaling("Diameter", [0, 1, 2], { radius: it.radius });
    case "torus":
      return axis === 2
        ? undefined
        : scaling("Diameter", [0, 1, 2], { radius: it.radius, tubeRadius: it.tubeRadius });
    case "extrude":
      if (axis === 2) return scaling("Height", [2], { height: it.height });
      return hasSketch(it) ? undefined : size;
    case "revolve":
      if (hasSketch(it)) return undefined;
      return axis === 2 ? size : { label: "Width", axes: [0, 1] };
    case "group":
    case "mesh":
    case "sheet":
    case "wire":
      return size;
    default:
      return undefined;
  }
}

/** Scaling a sketched profile would make its dimensions lie. */
function hasSketch(primitive: Primitive): boolean {
  return "sketch" in primitive || primitive.attributes?.sketch !== undefined;
}

/** A round shape's box is that of its true surface, which its facets need not reach. */
export function ownBox(it: Primitive, facetBounds: [Vec3, Vec3]): Box3 {
  const box = new Box3().setFromArray(facetBounds.flat());
  if (!("radius" in it) || typeof it.radius !== "number") return box;
  const tube = it.shape === "torus" ? it.tubeRadius : 0;
  const radius = Math.max(it.radius + tube, (it.shape === "cone" && it.topRadius) || 0);
  const [low, high] = "height" in it ? [0, it.height] : [-(tube || radius), tube || radius];
  return box.set(new Vector3(-radius, -radius, low), new Vector3(radius, radius, high));
}

/** The changes that grow a primitive about a point, and the map that this is, in its own coordinates. */
export function resized(
  it: Primitive,
  { axes, numbers }: Resizing,
  factor: number,
  fixed: Vector3,
) {
  const factors = [0, 1, 2].map((axis) => (axes.includes(axis) ? factor : 1)) as Vec3;
  const map = about(fixed, new Matrix4().makeScale(...factors));
  const shift = new Vector3()
    .setFromMatrixPosition(map)
    .applyMatrix4(matrixOf(it.transform).setPosition(0, 0, 0));
  const transform = moved(
    numbers ? it.transform : scaledFirst(it.transform, factors),
    new Matrix4().setPosition(shift),
  );
  return { changes: { ...numbers?.(factor), ...transformChange(transform) }, map };
}

function scaledFirst([first, ...rest]: TransformStep[] = [], factors: Vec3): TransformStep[] {
  if (!first || !("scale" in first))
    return [{ scale: factors }, ...(first ? [first] : []), ...rest];
  return [{ scale: first.scale.map((value, axis) => value * factors[axis]) as Vec3 }, ...rest];
}
