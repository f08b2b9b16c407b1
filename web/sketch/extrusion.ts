import type { Measures, PrimitiveBase, Shape } from "kumiki";
import { Box3 } from "three";
import { snap } from "../document/numbers.ts";
import type { Sketch } from "./sketch.ts";

/** In mm. */
const DEFAULT_DEPTH = 10;

/** A through cut is rounded up to whole millimetres, but not for an excess below this, in mm. */
const DEPTH_NOISE = 1e-9;

type Bounds = Measures["bounds"];

/** How far the sketch is swept along its plane's normal. Negative is against it. */
export function sweepOf(sketch: Sketch, bounds: Bounds): number {
  const { cut, depth, reversed } = sketch.options;
  const { above, below } = extentsOf(sketch, bounds);
  // A cut goes into a face, or from a base plane to the side that has more of the model.
  const inwards = cut && (sketch.support === "face" || below > above);
  const down = inwards !== reversed;
  const through = Math.ceil(snap(down ? below : above, DEPTH_NOISE));
  return (down ? -1 : 1) * (depth ?? (cut && through > 0 ? through : DEFAULT_DEPTH));
}

export function extrusionOf(sketch: Sketch, bounds: Bounds): Omit<PrimitiveBase, "id"> & Shape {
  const sweep = sweepOf(sketch, bounds);
  // Mirroring keeps the profile on the plane, so a later change of height moves the far end.
  const transform = sketch.plane.transform(sweep < 0 ? [{ mirror: [0, 0, 1] }] : []);
  return {
    ...(sketch.options.cut && { op: "subtract" }),
    shape: "extrude",
    profile: sketch.loops,
    height: Math.abs(sweep),
    ...(transform.length > 0 && { transform }),
  };
}

function extentsOf({ plane }: Sketch, bounds: Bounds): { above: number; below: number } {
  if (!bounds) return { above: 0, below: 0 };
  const box = new Box3().setFromArray(bounds.flat()).applyMatrix4(plane.matrix.clone().invert());
  return { above: box.max.z, below: -box.min.z };
}
