import type { PrimitiveChanges } from "kumiki";
import { html, nothing } from "lit";
import { choice } from "../ui/controls/buttons.ts";
import { type Derived, kinds, lengthOf } from "./kinds.ts";
import { lengthRows } from "./length-rows.ts";

/** Where changes to a derived primitive go. */
export interface Revising {
  /** While a slider moves. */
  slide(changes: PrimitiveChanges): unknown;
  /** Rejects if they are refused. */
  set(changes: PrimitiveChanges): Promise<unknown>;
  /** Shows why an action fails. */
  attempt(action: () => unknown): unknown;
}

const WALL_SIDES = { inside: { label: "Inside" }, outside: { label: "Outside" } };
const RESIDUALS = { convex: { label: "Material" }, concave: { label: "Air" } };

export function choiceRow<Value extends string>(...given: Parameters<typeof choice<Value>>) {
  return html`<div class="row"><span>${given[0]}</span>${choice(...given)}</div>`;
}

/** The lengths and switches of a derived primitive. */
export function shapingFields(primitive: Derived, size: number, { slide, set, attempt }: Revising) {
  const choose = (changes: PrimitiveChanges) => attempt(() => set(changes));
  const lengths = kinds[primitive.shape].lengths.filter(
    ({ key }) => primitive.shape !== "residual" || lengthOf(primitive, key) > 0,
  );
  return [
    primitive.shape === "residual"
      ? choiceRow("Keep", RESIDUALS, primitive.convex ? "convex" : "concave", () =>
          choose({ convex: primitive.concave || null, concave: primitive.convex || null }),
        )
      : nothing,
    lengths.map(({ key, ...length }) =>
      lengthRows(length, lengthOf(primitive, key), size, {
        slide: (value) => slide({ [key]: value }),
        release: (value) => choose({ [key]: value }),
        type: (value) => set({ [key]: value }),
      }),
    ),
    primitive.shape === "shell"
      ? choiceRow("Wall", WALL_SIDES, primitive.outward ? "outside" : "inside", (side) =>
          choose({ outward: side === "outside" || null }),
        )
      : nothing,
  ];
}
