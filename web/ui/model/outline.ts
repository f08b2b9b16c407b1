import type { ModelDocument, Primitive } from "kumiki";
import { patternOf } from "../../document/patterns.ts";
import { type Entry, indexOf } from "../../document/tree.ts";

/** Which groups of the list are unfolded. At first all are, except patterns. */
export class Outline {
  readonly #open = new Map<string, boolean>();

  isOpen(group: Primitive): boolean {
    return this.#open.get(group.id) ?? !patternOf(group);
  }

  setOpen({ id }: Primitive, open: boolean): void {
    this.#open.set(id, open);
  }

  reveal({ groups }: Entry): void {
    for (const group of groups) this.setOpen(group, true);
  }

  rows(document: ModelDocument): Entry[] {
    return [...indexOf(document).values()].filter(({ groups }) =>
      groups.every((it) => this.isOpen(it)),
    );
  }
}
