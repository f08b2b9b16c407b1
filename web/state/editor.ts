import type { Hit, Measures, ModelDocument, Primitive } from "kumiki";
import { type Edit, edited } from "../document/edits.ts";
import { followPatterns } from "../document/patterns.ts";
import { type Entry, outermost } from "../document/tree.ts";
import type { ModelEngine } from "../engine/model-engine.ts";
import type { Argument, Load, Method, Ray, Result } from "../engine/protocol.ts";
import { History } from "./history.ts";
import { latest } from "./latest.ts";
import { Store } from "./store.ts";
import type { Report, Task, Tasks } from "./tasks.ts";

/** Where a model came from. All its later states share this object, so it can key a `WeakMap`. */
export interface Source {
  /** The file name to save under, without an extension. */
  name: string;
  /** The document as it was last opened or saved. */
  saved?: ModelDocument;
}

export type Preparation = (
  signal: AbortSignal,
  report: Report,
) => Promise<{ load: Load; source: Source }>;

export const UNTITLED = "untitled";

/** The open model, its history and the selection. A method that fails changes nothing. */
export class Editor extends Store {
  /** What the view shows, which may be a preview. Previews change it, and not the editor. */
  readonly shown: ModelEngine;
  readonly #tasks: Tasks;
  #history: History<{ document: ModelDocument; source: Source }>;
  #measures: Measures;
  #selectedIds = new Set<string>();
  #previewed?: Edit;
  #previewNote?: string;

  constructor(engine: ModelEngine, tasks: Tasks) {
    super();
    const { document, measures } = engine;
    this.shown = engine;
    this.#tasks = tasks;
    this.#measures = measures;
    this.#history = new History({
      document,
      source: { name: UNTITLED, saved: document } as Source,
    });
  }

  /** It is never changed in place. */
  get document(): ModelDocument {
    return this.#history.current.document;
  }

  get measures(): Measures {
    return this.#measures;
  }

  get source(): Source {
    return this.#history.current.source;
  }

  get unsaved(): boolean {
    return this.document !== this.source.saved;
  }

  /** The edit whose preview was last asked for, until that is ended. */
  get previewed(): Edit | undefined {
    return this.#previewed;
  }

  /** What the preview shows, for the status bar. */
  get previewNote(): string | undefined {
    return this.#previewed && this.#previewNote;
  }

  get selectedEntries(): Entry[] {
    return outermost(this.document, this.#selectedIds);
  }

  /** In file order. */
  get selection(): Primitive[] {
    return this.selectedEntries.map(({ primitive }) => primitive);
  }

  /** The selected primitive, if there is just one. */
  get selected(): Primitive | undefined {
    const [first, second] = this.selection;
    return second ? undefined : first;
  }

  select(ids: string | string[] | undefined): void {
    this.#selectedIds = new Set([ids ?? []].flat());
    this.changed();
  }

  /** Puts a primitive into the selection, or takes it out. */
  toggleSelected(id: string): void {
    if (!this.#selectedIds.delete(id)) this.#selectedIds.add(id);
    this.changed();
  }

  rename(name: string): void {
    this.source.name = name.trim() || UNTITLED;
    this.changed();
  }

  markSaved(): void {
    this.source.saved = this.document;
    this.changed();
  }

  /** `plan` is called once earlier edits are done, and may decide to do nothing. */
  edit(
    plan: (document: ModelDocument) => Edit | undefined,
    label = "Updating the model",
  ): Promise<void> {
    const { source } = this;
    return this.#change({ label }, async (signal, report) => {
      // An edit that waited while another model was opened was not meant for that one.
      const edit = source === this.source && plan(this.document);
      if (!edit) return;
      const document = this.#after(edit);
      await this.shown.show(document, signal, report);
      if (document !== this.document) this.#history.push({ document, source });
      if (edit.kind === "add") this.#selectedIds = new Set([edit.primitive.id]);
      this.#settle();
    });
  }

  /**
   * Shows what an edit would give, until the next preview, edit or question; undefined ends it.
   * It may be called at every move of a slider: those that would be out of date are skipped.
   */
  preview(edit: Edit | undefined, note?: string): Promise<void> {
    this.#previewNote = note;
    this.#previewed = edit;
    return this.#catchUp(null);
  }

  /** Replaces the model with what `prepare` finds. Undo brings the old one back. */
  replace(label: string, prepare: Preparation): Promise<void> {
    return this.#change({ label, replacesModel: true }, async (signal, report) => {
      const { load, source } = await prepare(signal, report);
      await this.shown.load(load, signal);
      source.saved ??= this.shown.document;
      this.#history.push({ document: this.shown.document, source });
      this.#selectedIds.clear();
      this.#settle();
    });
  }

  /** Whether there is something to undo (-1) or redo (1). */
  canStep(steps: -1 | 1): boolean {
    return this.#history.peek(steps) !== undefined;
  }

  step(steps: -1 | 1): Promise<void> {
    return this.#change({ label: steps < 0 ? "Undoing" : "Redoing" }, async (signal, report) => {
      const target = this.#history.peek(steps);
      if (!target) return;
      const { document, source } = target;
      if (source === this.source) await this.shown.show(document, signal, report);
      else await this.shown.load({ kind: "load", document }, signal);
      this.#history.go(steps);
      this.#settle();
    });
  }

  /** This model's documents before the present one (-1) or after it (1), the nearest first. */
  neighbours(direction: -1 | 1, most: number): ModelDocument[] {
    const states = Array.from({ length: most }, (_, at) =>
      this.#history.peek(direction * (at + 1)),
    );
    return states.flatMap((state) => (state?.source === this.source ? [state.document] : []));
  }

  /** Forgets the history, and takes these in its place, as `neighbours` gave them. */
  resetHistory(earlier: ModelDocument[] = [], later: ModelDocument[] = []): void {
    const { source } = this;
    const documents = [...earlier.toReversed(), this.document, ...later];
    const [first, ...others] = documents.map((document) => ({ document, source }));
    this.#history = new History(first);
    for (const state of others) this.#history.push(state);
    this.#history.go(-later.length);
    this.changed();
  }

  /** Resolves when the edits that have been asked for are done. */
  settled(): Promise<void> {
    return this.#tasks.run({ label: "Working" }, async () => undefined);
  }

  /** Calls the worker about the model itself, after earlier edits. The user can stop it. */
  ask<Name extends Method>(
    method: Name,
    argument: Argument<Name>,
    label = "Working",
  ): Promise<Result<Name>> {
    this.#previewed = undefined;
    return this.#tasks.run({ label }, async (signal, onProgress): Promise<Result<Name>> => {
      await this.shown.show(this.document, signal);
      return this.shown.call(method, argument, { signal, onProgress });
    });
  }

  /** Like `ask`, about what the view shows, which may be a preview. */
  peek<Name extends Method>(method: Name, argument: Argument<Name>): Promise<Result<Name>> {
    return this.#tasks.run<Result<Name>>({ label: "Working" }, (signal) =>
      this.shown.call(method, argument, { signal }),
    );
  }

  pick(ray: Ray): Promise<Hit | undefined> {
    return this.peek("pick", ray);
  }

  readonly #catchUp = latest<null>(() =>
    this.#tasks.run({ label: "Updating the preview" }, (signal, report) =>
      this.shown.show(
        this.#previewed ? this.#after(this.#previewed) : this.document,
        signal,
        report,
      ),
    ),
  );

  /** A preview stays on show until the change is made, and goes if it is not. */
  async #change(task: Task, work: (signal: AbortSignal, report: Report) => Promise<void>) {
    this.#previewed = undefined;
    try {
      await this.#tasks.run(task, work);
    } finally {
      // What went wrong with the change is what the user must hear of.
      if (this.shown.document !== this.document) this.#catchUp(null).catch(() => undefined);
    }
  }

  #after(edit: Edit): ModelDocument {
    const document = edited(this.document, edit);
    return edit.kind === "set" ? document : followPatterns(this.document, document);
  }

  #settle(): void {
    this.#measures = this.shown.measures;
    this.changed();
  }
}
