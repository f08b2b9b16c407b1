import type { Primitive } from "kumiki";
import { html, nothing } from "lit";
import { updateEach } from "../commands/primitives.ts";
import { withItem } from "../document/numbers.ts";
import { type Pattern, patternOf } from "../document/patterns.ts";
import { type Entry, labelOf } from "../document/tree.ts";
import { axisChoice } from "../ui/controls/buttons.ts";
import { numberRow } from "../ui/controls/number-row.ts";
import { vectorRow } from "../ui/model/shape-fields.ts";
import type { Workspace } from "../workspace.ts";

/** The rule of the selected patterns, if they are all of one kind. */
export function patternFields(selection: Primitive[], workspace: Workspace): unknown {
  const rule = patternOf(selection[0]);
  if (!rule || selection.some((it) => patternOf(it)?.kind !== rule.kind)) return nothing;

  const change = (revise: (now: Record<string, never>) => object) =>
    updateEach(workspace, selection, (it) => {
      const now = patternOf(it) as Pattern;
      return { attributes: { ...it.attributes, pattern: { ...now, ...revise(now as never) } } };
    });
  const count = (label: string, key: string, value: number) =>
    numberRow({
      label,
      values: [value],
      set(to) {
        if (!Number.isInteger(to) || to < 1)
          throw new Error(`${label} must be a whole number from 1 up, not ${to}`);
        return change(() => ({ [key]: to }));
      },
    });
  const vector = (label: string, key: string, value: Parameters<typeof vectorRow>[1]) =>
    vectorRow(label, value, (revise) => change((now) => ({ [key]: revise(now[key]) })));
  const axis = (label: string, value: number) =>
    axisChoice(label, value, (to) => workspace.notices.attempt(() => change(() => ({ axis: to }))));

  if (rule.kind === "linear") {
    return [
      count("Count", "count", rule.count),
      vector("Step", "step", rule.step),
      count("Rows", "rows", rule.rows),
      rule.rows > 1 ? vector("Row step", "rowStep", rule.rowStep) : nothing,
    ];
  }
  if (rule.kind === "polar") {
    return [
      count("Count", "count", rule.count),
      numberRow({
        label: "Spread",
        values: [rule.angle],
        unit: "°",
        set: (angle) => change(() => ({ angle })),
      }),
      axis("About", rule.axis),
      vector("Centre", "centre", rule.centre),
    ];
  }
  return [
    axis("Across", rule.axis),
    numberRow({
      label: "Plane at",
      values: [rule.centre[rule.axis]],
      unit: "mm",
      set: (to) => change(() => ({ centre: withItem(rule.centre, rule.axis, to) })),
    }),
  ];
}

/** Says what a primitive is to the pattern that it lies in, if there is one. */
export function patternNote({ primitive, groups }: Entry, { editor }: Workspace): unknown {
  const depth = groups.findIndex(patternOf);
  const pattern = groups[depth];
  if (pattern?.shape !== "group") return nothing;
  const [original] = pattern.primitives;
  const isCopy = [primitive, ...groups][depth] !== original;
  const link = (text: string, { id }: Primitive) =>
    html`<button class="link" @click=${() => editor.select(id)}>${text}</button>`;
  return isCopy
    ? html`<p class="quiet">A copy in ${link(labelOf(pattern), pattern)}. It is made anew when ${link("the original", original)} changes.</p>`
    : html`<p class="quiet">The original of ${link(labelOf(pattern), pattern)}. Its copies follow it.</p>`;
}
