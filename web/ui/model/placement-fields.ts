import type { Primitive, TransformStep } from "kumiki";
import { html, nothing } from "lit";
import { updatePrimitive } from "../../commands/primitives.ts";
import { withItem } from "../../document/numbers.ts";
import {
  type Placement,
  readPlacement,
  type StepKind,
  stepKind,
  stepValue,
  writePlacement,
} from "../../document/placement.ts";
import type { Workspace } from "../../workspace.ts";
import { type Change, vectorRow } from "./shape-fields.ts";

const STEPS: Record<StepKind, { label: string; unit: string }> = {
  translate: { label: "Translate", unit: "mm" },
  rotate: { label: "Rotate", unit: "°" },
  scale: { label: "Scale", unit: "" },
  mirror: { label: "Mirror", unit: "" },
};

/** Position and rotation, then any steps of the transform that apply before them. */
export function placementFields(primitive: Primitive, workspace: Workspace) {
  const { earlier, rotate, translate } = readPlacement(primitive.transform);
  const change =
    <Key extends keyof Placement>(key: Key): Change<Placement[Key]> =>
    (revise) =>
      updatePrimitive(workspace, primitive, ({ transform }) => {
        const now = readPlacement(transform);
        const steps = writePlacement({ ...now, [key]: revise(now[key]) });
        return { transform: steps.length > 0 ? steps : null };
      });

  return html`
    ${vectorRow("Position", translate, change("translate"))}
    ${vectorRow("Rotation", rotate, change("rotate"), "°")}
    ${earlier.length > 0 ? earlierSteps(earlier, change("earlier")) : nothing}
  `;
}

function earlierSteps(steps: TransformStep[], change: Change<TransformStep[]>) {
  return html`<details>
    <summary class="quiet">Steps before these: ${steps.map(stepKind).join(", ")}</summary>
    <div class="folded">${steps.map((step, index) => stepRow(step, index, change))}</div>
  </details>`;
}

function stepRow(step: TransformStep, index: number, change: Change<TransformStep[]>) {
  const kind = stepKind(step);
  const { label, unit } = STEPS[kind];
  return vectorRow(
    `${index + 1}. ${label}`,
    stepValue(step),
    (revise) =>
      change((now) =>
        withItem(now, index, { [kind]: revise(stepValue(now[index])) } as TransformStep),
      ),
    unit,
  );
}
