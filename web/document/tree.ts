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
