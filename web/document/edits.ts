import type { ModelDocument, Place, Primitive, PrimitiveChanges } from "kumiki";
import { entries, find } from "./tree.ts";

/** A change to a model. Each is the method of `Model` that has its name. */
export type Edit =
  | { kind: "add"; primitive: Primitive; place?: Place }
  | { kind: "update"; id: string; changes: PrimitiveChanges }
  | { kind: "remove"; id: string }
  | { kind: "move"; id: string; index: number }
  | { kind: "set"; document: ModelDocument }
  /** Several, as one step. If one is refused, none is made. */
  | { kind: "all"; edits: Edit[] };

/** The document that an edit would leave. Nothing is checked; the engine does that. */
export function edited(document: ModelDocument, edit: Edit): ModelDocument {
  const copy = structuredClone(document);
  apply(copy, structuredClone(edit));
  dropLostReferences(copy);
  return copy;
}

function apply(document: ModelDocument, edit: Edit): void {
  if (edit.kind === "all") {
    for (const part of edit.edits) apply(document, part);
  } else if (edit.kind === "set") {
    for (const key of Object.keys(document)) Reflect.deleteProperty(document, key);
    Object.assign(document, edit.document);
  } else if (edit.kind === "add") {
    const parent =
      edit.place?.parent === undefined ? document : find(document, edit.place.parent)?.primitive;
    const list = parent && "primitives" in parent ? parent.primitives : [];
    list.splice(edit.place?.index ?? list.length, 0, edit.primitive);
  } else {
    const entry = find(document, edit.id);
    if (!entry) return;
    if (edit.kind === "update") {
      update(entry.primitive, edit.changes);
      return;
    }
    entry.siblings.splice(entry.index, 1);
    if (edit.kind === "move") entry.siblings.splice(edit.index, 0, entry.primitive);
  }
}

function update(primitive: Primitive, changes: PrimitiveChanges): void {
  for (const [key, value] of Object.entries(changes)) {
    if (value === null) Reflect.deleteProperty(primitive, key);
    else if (value !== undefined) Reflect.set(primitive, key, value);
  }
}

function dropLostReferences(document: ModelDocument): void {
  const all = entries(document).map(({ primitive }) => primitive);
  const ids = new Set(all.map(({ id }) => id));
  for (const primitive of all) primitive.only &&= primitive.only.filter((id) => ids.has(id));
}
