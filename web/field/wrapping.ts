import type { ModelDocument, Primitive } from "kumiki";
import { type Edit, edited, patched } from "../document/edits.ts";
import { type Group, grouping, ungrouping } from "../document/grouping.ts";
import { type Entry, indexOf } from "../document/tree.ts";
import { type Derived, kinds } from "./kinds.ts";

/** A group of some primitives, and the edit that puts another primitive in their place. */
export interface Wrapping {
  group: Primitive;
  put(primitive: Primitive): Edit;
}

/** Of the whole model, if nothing is chosen. */
export function wrapping(document: ModelDocument, id: string, chosen: Entry[]): Wrapping {
  if (chosen.length === 0) {
    return {
      group: { id, shape: "group", primitives: document.primitives },
      put: (primitive) => ({ kind: "set", document: { ...document, primitives: [primitive] } }),
    };
  }
  const edits: Edit[] = [grouping(id, chosen)];
  if (chosen.length === 1) edits.push({ kind: "redirect", id: chosen[0].primitive.id, to: [id] });
  const { primitive: group } = indexOf(edited(document, { kind: "all", edits })).get(id) as Entry;
  return {
    group,
    put: (primitive) => ({
      kind: "all",
      edits: [...edits, { kind: "replace", id, primitives: [primitive] }],
    }),
  };
}

const OWN_KEYS = [
  ...Object.values(kinds).flatMap(({ lengths }) => lengths.map(({ key }) => key)),
  ...["tolerance", "edges", "region", "open", "outward", "elements"],
];

/** Puts a derived primitive's members back in its place, or a group of them if they act as one. */
export function unwrapping(derived: Derived): Edit {
  const dropped = Object.fromEntries(OWN_KEYS.map((key) => [key, null]));
  const group = patched(derived, { ...dropped, shape: "group" }) as Group;
  const asOne = (group.op ?? "add") !== "add" && group.primitives.length > 1;
  return asOne ? { kind: "replace", id: group.id, primitives: [group] } : ungrouping(group);
}
