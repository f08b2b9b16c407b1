import type { TransformStep, Vec3 } from "kumiki";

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
