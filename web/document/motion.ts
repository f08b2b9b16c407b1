/** Moving, turning and mirroring primitives, so that Position and Rotation still tell where they are. */

import type { Primitive, TransformStep, Vec3 } from "kumiki";
import { MathUtils, Matrix4, Vector3 } from "three";
import { clean } from "./numbers.ts";
import { matrixOf, readPlacement, worldMatrix, writePlacement } from "./placement.ts";

/** Entries of a rotation that differ by less are equal. */
const NOISE = 1e-10;

export function unitAxis(axis: number): Vector3 {
  return new Vector3().setComponent(axis, 1);
}

export function cleanPoint(point: Vector3): Vec3 {
  return point.toArray().map(clean) as Vec3;
}

/** A linear map that leaves `centre` where it is. */
export function about(centre: Vector3, map: Matrix4): Matrix4 {
  return map.clone().setPosition(centre.clone().sub(centre.clone().applyMatrix4(map)));
}

export function turning(axis: number, degrees: number, centre: Vector3): Matrix4 {
  return about(centre, new Matrix4().makeRotationAxis(unitAxis(axis), MathUtils.degToRad(degrees)));
}

export function mirroring(axis: number, centre = new Vector3()): Matrix4 {
  return about(centre, matrixOf([{ mirror: cleanPoint(unitAxis(axis)) }]));
}

/** The transform of a primitive after a motion in the model's coordinates. */
export function movedInModel(
  [primitive, ...groups]: Primitive[],
  motion: Matrix4,
): TransformStep[] {
  const outer = worldMatrix(groups);
  return moved(primitive.transform, outer.clone().invert().multiply(motion).multiply(outer));
}

/** A transform, then a motion, which may mirror but not stretch. */
export function moved(transform: TransformStep[] | undefined, motion: Matrix4): TransformStep[] {
  const placement = readPlacement(transform);
  const translate = cleanPoint(new Vector3(...placement.translate).applyMatrix4(motion));
  if (isIdentity(motion.clone().setPosition(0, 0, 0)))
    return writePlacement({ ...placement, translate });

  let { earlier } = placement;
  const turn = motion
    .clone()
    .setPosition(0, 0, 0)
    .multiply(matrixOf([{ rotate: placement.rotate }]));
  if (!isIdentity(turn.clone().transpose().multiply(turn))) {
    throw new Error("It lies in a group that is stretched, where it cannot be turned or mirrored.");
  }
  if (turn.determinant() < 0) {
    // A second mirror undoes the first. A new one goes where it leaves the least to turn.
    const last = earlier.at(-1);
    const diagonal = [0, 5, 10].map((at) => turn.elements[at]);
    const undoes = last && "mirror" in last;
    const step = undoes
      ? last
      : { mirror: cleanPoint(unitAxis(diagonal.indexOf(Math.min(...diagonal)))) };
    earlier = undoes ? earlier.slice(0, -1) : [...earlier, step];
    turn.multiply(matrixOf([step]));
  }
  return writePlacement({ earlier, rotate: anglesOf(turn), translate });
}

function isIdentity({ elements }: Matrix4): boolean {
  return elements.every((value, at) => Math.abs(value - Number(at % 5 === 0)) < NOISE);
}

/** About X, then Y, then Z. three.js takes an arcsine, which loses half the digits near 90°. */
function anglesOf({ elements: [xx, xy, xz, , , yy, yz, , , zy, zz] }: Matrix4): Vec3 {
  const level = Math.hypot(xx, xy);
  const angles =
    level < NOISE
      ? [Math.atan2(-zy, yy), Math.atan2(-xz, 0), 0]
      : [Math.atan2(yz, zz), Math.atan2(-xz, level), Math.atan2(xy, xx)];
  return angles
    .map((angle) => clean(MathUtils.radToDeg(angle)))
    .map((it) => (it === -180 ? 180 : it)) as Vec3;
}

/** For an update: an empty transform is left out of the file. */
export function transformChange(transform: TransformStep[]) {
  return { transform: transform.length > 0 ? transform : null };
}
