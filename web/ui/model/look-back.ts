import type { Edit } from "../../document/edits.ts";
import { type Entry, isIngredient, labelOf, lineOf } from "../../document/tree.ts";
import type { Workspace } from "../../workspace.ts";

/** How long the pointer rests on a row before the model is shown without it, in ms. */
const DELAY = 160;

/**
 * The list's previews: the model without the row that is pointed at, and without the rows after the
 * slider. Both only suppress, so nothing is merged again.
 */
export class LookBack {
  readonly #workspace: Workspace;
  #cut?: { last: Entry; later: Entry[] };
  #pointed?: Entry;
  #edit?: Edit;
  #timer?: number;

  /** `ended` is called when something else has brought back the rows after the slider. */
  constructor(workspace: Workspace, ended: () => void) {
    const { editor, shell } = workspace;
    this.#workspace = workspace;
    editor.shown.subscribe(() => {
      if (!this.#cut || this.later.length > 0) return;
      this.#cut = undefined;
      ended();
    });
    shell.subscribe(() => {
      if (!shell.mode || !this.#edit || this.#edit !== editor.previewed) return;
      this.keep([], 0);
      ended();
    });
  }

  /** The rows that the slider leaves out. An edit, or any other preview, brings them back. */
  get later(): Entry[] {
    return this.#edit === this.#workspace.editor.previewed ? (this.#cut?.later ?? []) : [];
  }

  /** Shows the model as the first `count` of these rows leave it. */
  keep(rows: Entry[], count: number): void {
    this.#cut =
      count < rows.length ? { last: rows[count - 1], later: rows.slice(count) } : undefined;
    this.#pointed = undefined;
    this.#show();
  }

  pointAt(entry: Entry | undefined): void {
    const { editor, ghosts } = this.#workspace;
    const shown = entry && !editor.selection.includes(entry.primitive) ? entry : undefined;
    if (shown?.primitive === this.#pointed?.primitive) return;
    ghosts.pointAt(shown?.primitive.id);
    this.#pointed = shown;
    window.clearTimeout(this.#timer);
    const { document } = editor;
    const show = () => {
      if (this.later.length === 0) this.#cut = undefined;
      const isFree = !editor.previewed || editor.previewed === this.#edit;
      if (isFree && editor.document === document) this.#show();
    };
    if (shown) this.#timer = window.setTimeout(show, DELAY);
    else if (editor.previewed) show();
  }

  #show(): void {
    const { editor, notices } = this.#workspace;
    const [cut, pointed] = [this.#cut, this.#pointed];
    // Leaving out what a rounding is made from would compute it again.
    const without =
      pointed && !isIngredient(pointed) && !lineOf(pointed).some((it) => it.suppressed) && pointed;
    const edits = [...(cut?.later ?? []), ...(without ? [without] : [])].map(
      ({ primitive: { id } }): Edit => ({ kind: "update", id, changes: { suppressed: true } }),
    );
    const notes = [
      cut &&
        `The model as it stood after ${labelOf(cut.last.primitive)}. Esc, or any edit, goes back to the end.`,
      without && `The model without ${labelOf(without.primitive)}.`,
    ];
    this.#edit = edits.length > 0 ? { kind: "all", edits } : undefined;
    void notices.watch(() => editor.preview(this.#edit, notes.findLast(Boolean) || undefined));
  }
}
