import type { Ghost, Primitive } from "kumiki";
import { patched } from "../document/edits.ts";
import { type Entry, indexOf, isIngredient, lineOf } from "../document/tree.ts";
import type { Editor } from "../state/editor.ts";
import { latest } from "../state/latest.ts";
import { Store } from "../state/store.ts";
import type { GhostRequest } from "./calls.ts";

/** The shapes of the cutters, of the selection and of the row that is pointed at, kept up to date. */
export class Ghosts extends Store {
  readonly #editor: Editor;
  #known = new Map<string, { basis: unknown[]; ghost: Ghost }>();
  #cuttersShown = true;
  #pointedId?: string;
  #proposed?: Ghost;

  constructor(editor: Editor) {
    super();
    this.#editor = editor;
    editor.subscribe(() => this.#refresh());
    // A ghost that was read during a preview may be of the previewed primitive.
    editor.shown.subscribe(() => editor.shown.document === editor.document && this.#refresh());
  }

  get cuttersShown(): boolean {
    return this.#cuttersShown;
  }

  get pointed(): Entry | undefined {
    return this.#pointedId === undefined
      ? undefined
      : indexOf(this.#editor.document).get(this.#pointedId);
  }

  /** The outermost primitives that subtract or intersect, and have an effect. */
  get cutters(): Entry[] {
    if (!this.#cuttersShown) return [];
    return [...indexOf(this.#editor.document).values()].filter(
      (entry) =>
        cuts(entry.primitive) &&
        !entry.groups.some(cuts) &&
        !isIngredient(entry) &&
        !lineOf(entry).some((it) => it.suppressed),
    );
  }

  /** A shape that is about to be added. */
  get proposed(): Ghost | undefined {
    return this.#proposed;
  }

  propose(ghost: Ghost | undefined): void {
    this.#proposed = ghost;
    this.changed();
  }

  showCutters(shown: boolean): void {
    this.#cuttersShown = shown;
    this.#refresh();
  }

  pointAt(id: string | undefined): void {
    if (id === this.#pointedId) return;
    this.#pointedId = id;
    this.#refresh();
  }

  /** Undefined until the engine has answered. */
  of(entry: Entry): Ghost | undefined {
    const known = this.#known.get(entry.primitive.id);
    return known && basisOf(entry).every((part, at) => part === known.basis[at])
      ? known.ghost
      : undefined;
  }

  /** The last ghost of a primitive, though it may have changed since. */
  lastOf({ primitive }: Entry): Ghost | undefined {
    return this.#known.get(primitive.id)?.ghost;
  }

  /** Resolves when earlier edits are done, and the ghosts are up to date. */
  async settled(): Promise<void> {
    await this.#editor.ask("ghosts", []);
    if (this.#missing().length > 0) await this.#fetch(null);
  }

  #missing(): Entry[] {
    const { pointed } = this;
    const wanted = new Set([
      ...this.#editor.selectedEntries,
      ...this.cutters,
      ...(pointed ? [pointed] : []),
    ]);
    return [...wanted].filter((entry) => !this.of(entry));
  }

  #refresh(): void {
    if (this.#missing().length === 0) this.changed();
    // Ghosts are an aid. If the engine fails, the next edit tells the user so.
    else this.#fetch(null).catch(() => this.changed());
  }

  readonly #fetch = latest<null>(async () => {
    const editor = this.#editor;
    const missing = this.#missing();
    const ghosts = await editor.peek("ghosts", missing.map(requestFor));
    const [shown, present] = [indexOf(editor.shown.document), indexOf(editor.document)];
    for (const [at, { primitive }] of missing.entries()) {
      const entry = shown.get(primitive.id);
      if (entry) this.#known.set(primitive.id, { basis: basisOf(entry), ghost: ghosts[at] });
    }
    for (const id of this.#known.keys()) if (!present.has(id)) this.#known.delete(id);
    this.changed();
  });
}

function cuts({ op = "add" }: Primitive): boolean {
  return op !== "add";
}

/** All that a ghost depends on. Edits share what they do not change, so identity tells. */
function basisOf({ primitive, groups }: Entry): unknown[] {
  return [
    groups.length,
    primitive,
    ...groups.flatMap(({ transform, segments }) => [transform, segments]),
  ];
}

function requestFor(entry: Entry): GhostRequest {
  const { primitive } = entry;
  if (!isIngredient(entry)) return { id: primitive.id };
  const transform = lineOf(entry).flatMap((it) => it.transform ?? []);
  return { id: primitive.id, alone: patched(primitive, { transform, only: null }) };
}
