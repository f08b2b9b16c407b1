import type { ModelDocument, Place, Primitive, PrimitiveChanges } from "kumiki";
import { entries } from "./tree.ts";

/** A change that one call of the model makes. Each is the method that has its name. */
export type Step =
  | { kind: "add"; primitive: Primitive; place?: Place }
  | { kind: "update"; id: string; changes: PrimitiveChanges }
  | { kind: "remove"; id: string }
  | { kind: "set"; document: ModelDocument };

export type Edit =
  | Step
  | { kind: "move"; id: string; index: number }
  /** Puts any number of primitives in the place of one. */
  | { kind: "replace"; id: string; primitives: Primitive[] }
  /** Local Booleans that act on one id are turned to others. */
  | { kind: "redirect"; id: string; to: string[] }
  /** Several, as one step. If one is refused, none is made. */
  | { kind: "all"; edits: Edit[] };

type Owner = { primitives: Primitive[] };

/**
 * The document that an edit would leave. What did not change is shared with the old one, so a long
 * history is small, and changes are found by identity. Nothing is checked; the engine does that.
 */
export function edited(document: ModelDocument, edit: Edit): ModelDocument {
  if (edit.kind === "set") return edit.document;
  const next = applied(document, edit);
  const ids = new Set(entries(next).map(({ primitive }) => primitive.id));
  const lost = new Set(
    entries(document).flatMap(({ primitive: { id } }) => (ids.has(id) ? [] : id)),
  );
  return lost.size > 0 ? withReferences(next, (id) => (lost.has(id) ? [] : [id])) : next;
}

function applied(document: ModelDocument, edit: Edit): ModelDocument {
  switch (edit.kind) {
    case "all":
      return edit.edits.reduce(applied, document);
    case "set":
      return edit.document;
    case "add":
      return withAdded(document, edit.primitive, edit.place);
    case "update":
      return withList(document, edit.id, (list, at) =>
        list.with(at, patched(list[at], edit.changes)),
      );
    case "remove":
      return withList(document, edit.id, (list, at) => list.toSpliced(at, 1));
    case "move":
      return withList(document, edit.id, (list, at) =>
        list.toSpliced(at, 1).toSpliced(edit.index, 0, list[at]),
      );
    case "replace":
      return withList(document, edit.id, (list, at) => list.toSpliced(at, 1, ...edit.primitives));
    case "redirect":
      return withReferences(document, (id) => (id === edit.id ? edit.to : [id]));
  }
}

/** A copy with some keys changed. Null deletes a key. */
export function patched(primitive: Primitive, changes: PrimitiveChanges): Primitive {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const all = Object.entries({ ...primitive, ...Object.fromEntries(given) });
  return Object.fromEntries(all.filter(([, value]) => value !== null)) as unknown as Primitive;
}

/** Revises every primitive, members first. */
export function withEach<Kind extends Owner>(
  owner: Kind,
  revise: (primitive: Primitive) => Primitive,
): Kind {
  const primitives = owner.primitives.map((it) =>
    revise("primitives" in it ? withEach(it, revise) : it),
  );
  return primitives.every((it, at) => it === owner.primitives[at])
    ? owner
    : { ...owner, primitives };
}

/** Revises the list that holds an id. */
function withList<Kind extends Owner>(
  owner: Kind,
  id: string,
  revise: (list: Primitive[], at: number) => Primitive[],
): Kind {
  for (const [at, primitive] of owner.primitives.entries()) {
    if (primitive.id === id) return { ...owner, primitives: revise(owner.primitives, at) };
    const next = "primitives" in primitive ? withList(primitive, id, revise) : primitive;
    if (next !== primitive) return { ...owner, primitives: owner.primitives.with(at, next) };
  }
  return owner;
}

function withAdded(document: ModelDocument, primitive: Primitive, { parent, index }: Place = {}) {
  const into = <Kind extends Owner>(owner: Kind): Kind => ({
    ...owner,
    primitives: owner.primitives.toSpliced(index ?? owner.primitives.length, 0, primitive),
  });
  if (parent === undefined) return into(document);
  return withEach(document, (it) => (it.id === parent && "primitives" in it ? into(it) : it));
}

export function withReferences<Kind extends Owner>(
  owner: Kind,
  turn: (id: string) => string[],
): Kind {
  return withEach(owner, (primitive) => {
    const only = primitive.only && [...new Set(primitive.only.flatMap(turn))];
    return JSON.stringify(only) === JSON.stringify(primitive.only)
      ? primitive
      : { ...primitive, only };
  });
}
