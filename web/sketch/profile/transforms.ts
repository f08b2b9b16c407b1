import type { TransformStep, Vec3 } from "kumiki";
import { clean } from "../../document/numbers.ts";

const summed = (a: Vec3, b: Vec3) => a.map((value, axis) => clean(value + b[axis])) as Vec3;

/** The steps that undo these. Precondition: none scales, and each rotation is about one axis. */
export function undone(steps: TransformStep[]): TransformStep[] {
  const negated = (values: Vec3) => values.map((value) => 0 - value) as Vec3;
  return steps.toReversed().map((step) => {
    if ("translate" in step) return { translate: negated(step.translate) };
    return "rotate" in step ? { rotate: negated(step.rotate) } : step;
  });
}

/** The one step that does two, if there is such a one. */
function merged(first: TransformStep, second: TransformStep): TransformStep | undefined {
  if ("translate" in first && "translate" in second)
    return { translate: summed(first.translate, second.translate) };
  if ("mirror" in first && "mirror" in second && first.mirror.join() === second.mirror.join())
    return { translate: [0, 0, 0] };
  if (!("rotate" in first && "rotate" in second)) return undefined;
  const [a, b] = [first.rotate, second.rotate];
  // A rotation turns about X first and about Z last.
  return (!a[1] && !a[2]) || (!b[0] && !b[1]) ? { rotate: summed(a, b) } : undefined;
}

const isIdle = (step: TransformStep) =>
  ("translate" in step && !step.translate.some(Boolean)) ||
  ("rotate" in step && !step.rotate.some(Boolean));

/** The same transform, without steps that cancel. */
export function simplified(steps: TransformStep[]): TransformStep[] {
  const kept: TransformStep[] = [];
  const add = (step: TransformStep): void => {
    if (isIdle(step)) return;
    const both = kept.length > 0 && merged(kept[kept.length - 1], step);
    if (both) {
      kept.pop();
      add(both);
    } else {
      kept.push(step);
    }
  };
  steps.forEach(add);
  return kept;
}
