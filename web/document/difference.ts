import type { ModelDocument, Primitive } from "kumiki";
import type { Step } from "./edits.ts";

/** The cheapest call that takes a model from one document to another. They share what is equal. */
export function difference(from: ModelDocument, to: ModelDocument): Step {
  const step = onlyMembersDiffer(from, to) && listStep(from.primitives, to.primitives);
  return step || { kind: "set", document: to };
}

function changesOf(from: object, to: object): Record<string, unknown> {
  const keys = [...new Set([...Object.keys(from), ...Object.keys(to)])];
  const changed = keys.filter((key) => Reflect.get(from, key) !== Reflect.get(to, key));
  return Object.fromEntries(changed.map((key) => [key, Reflect.get(to, key) ?? null]));
}

function onlyMembersDiffer(from: object, to: object): boolean {
  return Object.keys(changesOf(from, to)).join() === "primitives";
}

function listStep(from: Primitive[], to: Primitive[], parent?: string): Step | undefined {
  const first = from.findIndex((primitive, at) => primitive !== to[at]);
  const index = first < 0 ? from.length : first;
  const restAgrees = (dropped: number, added: number) =>
    from.length - dropped === to.length - added &&
    from.slice(index + dropped).every((primitive, at) => primitive === to[index + added + at]);
  if (restAgrees(0, 1)) return { kind: "add", primitive: to[index], place: { parent, index } };
  if (restAgrees(1, 0)) return { kind: "remove", id: from[index].id };
  if (first < 0 || !restAgrees(1, 1)) return undefined;

  const [before, after] = [from[index], to[index]];
  if (before.id !== after.id) return undefined;
  const inner =
    "primitives" in before &&
    "primitives" in after &&
    onlyMembersDiffer(before, after) &&
    listStep(before.primitives, after.primitives, after.id);
  return inner || { kind: "update", id: after.id, changes: changesOf(before, after) };
}
