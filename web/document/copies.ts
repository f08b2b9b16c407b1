import type { ModelDocument, Primitive } from "kumiki";
import { withEach, withReferences } from "./edits.ts";
import { entries } from "./tree.ts";

/** Hands out ids that a document does not use: `boss-1`, `boss-2`, ... for `boss` or `boss-7`. */
export function idMaker(document: ModelDocument): (like: string) => string {
  const used = new Set(entries(document).map(({ primitive }) => primitive.id));
  const tried = new Map<string, number>();
  return (like) => {
    const stem = like.replace(/-\d+$/, "");
    let number = tried.get(stem) ?? 1;
    while (used.has(`${stem}-${number}`)) number++;
    tried.set(stem, number + 1);
    return `${stem}-${number}`;
  };
}

/** Copies with new ids. Local Booleans among them act on the copies. */
export function copiesOf(primitives: Primitive[], newId: (old: string) => string): Primitive[] {
  const ids = new Map<string, string>();
  const copies = withEach({ primitives }, (primitive) => {
    const id = newId(primitive.id);
    ids.set(primitive.id, id);
    return { ...primitive, id };
  });
  return withReferences(copies, (id) => [ids.get(id) ?? id]).primitives;
}
