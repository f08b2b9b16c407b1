import type { Primitive, TransformStep, Vec3 } from "kumiki";
import { Euler, MathUtils, Matrix4, Vector3 } from "three";

/**
 * A transform list, read as any steps, then a rotation, then a position. Every list can be read
 * so, which lets the last two be edited while hand-written steps before them stay as they are.
 */
export interface Placement {
  earlier: TransformStep[];
  rotate: Vec3;
  translate: Vec3;
}

export function readPlacement(transform: TransformStep[] = []): Placement {
  const placement: Placement = { earlier: [...transform], rotate: [0, 0, 0], translate: [0, 0, 0] };
  for (const key of ["translate", "rotate"] as const) {
    const last = placement.earlier.at(-1);
    if (!last || stepKind(last) !== key) continue;
    placement[key] = stepValue(last);
    placement.earlier.pop();
  }
  return placement;
}

/** Leaves out a step that does nothing, unless an earlier one would then be read in its place. */
export function writePlacement({ earlier, rotate, translate }: Placement): TransformStep[] {
  const steps = [...earlier];
  const endsIn = (kind: StepKind) => steps.slice(-1).some((step) => stepKind(step) === kind);
  if (rotate.some(Boolean) || endsIn("rotate")) steps.push({ rotate });
  if (translate.some(Boolean) || endsIn("translate")) steps.push({ translate });
  return steps;
}

export type StepKind = "translate" | "rotate" | "scale" | "mirror";

export function stepKind(step: TransformStep): StepKind {
  return Object.keys(step)[0] as StepKind;
}

export function stepValue(step: TransformStep): Vec3 {
  return Object.values(step)[0];
}

export function matrixOf(transform: TransformStep[] = []): Matrix4 {
  return transform.reduce((matrix, step) => matrix.premultiply(stepMatrix(step)), new Matrix4());
}

/** From a primitive's own coordinates to the model's. `lineage` is it, then the groups around it. */
export function worldMatrix(lineage: Primitive[]): Matrix4 {
  return matrixOf(lineage.flatMap(({ transform = [] }) => transform));
}

function stepMatrix(step: TransformStep): Matrix4 {
  if ("translate" in step) return new Matrix4().makeTranslation(...step.translate);
  if ("scale" in step) return new Matrix4().makeScale(...step.scale);
  if ("rotate" in step) {
    const [x, y, z] = step.rotate.map(MathUtils.degToRad);
    return new Matrix4().makeRotationFromEuler(new Euler(x, y, z, "ZYX"));
  }
  const normal = new Vector3(...step.mirror).normalize();
  const reflected = (axis: number) => new Vector3().setComponent(axis, 1).reflect(normal);
  return new Matrix4().makeBasis(reflected(0), reflected(1), reflected(2));
}
