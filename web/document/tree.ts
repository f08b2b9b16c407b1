import type { ModelDocument, Primitive } from "kumiki";

/** A primitive and its place in a document. */
export interface Entry {
  primitive: Primitive;
  /** The list that holds it, and its position there. */
  siblings: Primitive[];
  index: number;
  /** The groups around it, innermost first. */
  groups: Primitive[];
}

export function emptyDocument(): ModelDocument {
  return { kumiki: 1, primitives: [] };
}

/** All primitives in file order, each group before its members. */
export function entries(document: ModelDocument): Entry[] {
  const walk = (siblings: Primitive[], groups: Primitive[]): Entry[] =>
    siblings.flatMap((primitive, index) => [
      { primitive, siblings, index, groups },
      ...("primitives" in primitive ? walk(primitive.primitives, [primitive, ...groups]) : []),
    ]);
  return walk(document.primitives, []);
}

export function find(document: ModelDocument, id: string): Entry | undefined {
  return entries(document).find(({ primitive }) => primitive.id === id);
}

/** For each id: its primitive, then the groups around it. */
export function lineage(document: ModelDocument): Map<string, Primitive[]> {
  return new Map(
    entries(document).map(({ primitive, groups }) => [primitive.id, [primitive, ...groups]]),
  );
}

/** The first of `stem-1`, `stem-2`, ... that the document does not use. */
export function freeId(document: ModelDocument, stem: string): string {
  const used = new Set(entries(document).map(({ primitive }) => primitive.id));
  let number = 1;
  while (used.has(`${stem}-${number}`)) number++;
  return `${stem}-${number}`;
}

export function labelOf(primitive: Primitive): string {
  return primitive.name || primitive.id;
}

const indices = new WeakMap<ModelDocument, Map<string, Entry>>();

/** The entries by id, in file order. It is kept, so the document must never be changed in place. */
export function indexOf(document: ModelDocument): ReadonlyMap<string, Entry> {
  const index =
    indices.get(document) ?? new Map(entries(document).map((entry) => [entry.primitive.id, entry]));
  indices.set(document, index);
  return index;
}

/** The primitive, then the groups around it. */
export function lineOf({ primitive, groups }: Entry): Primitive[] {
  return [primitive, ...groups];
}

/** Whether it is part of an offset or the like, which must be computed again when it changes. */
export function isIngredient({ groups }: Entry): boolean {
  return groups.some(({ shape }) => shape !== "group");
}

/** The entries of some ids, in file order. What lies in a chosen group goes with the group. */
export function outermost(document: ModelDocument, ids: ReadonlySet<string>): Entry[] {
  if (ids.size === 0) return [];
  return [...indexOf(document).values()].filter(
    ({ primitive, groups }) => ids.has(primitive.id) && !groups.some(({ id }) => ids.has(id)),
  );
}
