import type { Hit, Measures, ModelDocument, Primitive } from "kumiki";
import { emptyDocument, entries } from "../document/tree.ts";
import type { ModelEngine } from "../engine/model-engine.ts";
import type { Argument, Edit, Load, Method, ModelState, Ray, Result } from "../engine/protocol.ts";
import { History } from "./history.ts";
import { latest } from "./latest.ts";
import { Store } from "./store.ts";
import type { Report, Tasks } from "./tasks.ts";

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

interface Snapshot extends ModelState {
  source: Source;
}

export const UNTITLED = "untitled";

/** The open model, its history and the selection. A method that fails changes nothing. */
export class Editor extends Store {
  readonly #engine: ModelEngine;
  readonly #tasks: Tasks;
  #history: History<Snapshot>;
  #selectedIds: string[] = [];
  /** Those of the preview, while one is on show. */
  #previewMeasures?: Measures;

  constructor(engine: ModelEngine, tasks: Tasks) {
    super();
    this.#engine = engine;
    this.#tasks = tasks;
    const document = emptyDocument();
    const measures = { volume: 0, area: 0, bounds: null } as Measures;
    const source = { name: UNTITLED, saved: document };
    this.#history = new History({ document, measures, source });
  }

  get document(): ModelDocument {
    return this.#history.current.document;
  }

  get measures(): Measures {
    return this.#history.current.measures;
  }

  /** The measures of what the view shows, which may be a preview. */
  get shownMeasures(): Measures {
    return this.#previewMeasures ?? this.measures;
  }

  get source(): Source {
    return this.#history.current.source;
  }

  get unsaved(): boolean {
    return this.document !== this.source.saved;
  }

  /** In file order. */
  get selection(): Primitive[] {
    if (this.#selectedIds.length === 0) return [];
    const ids = new Set(this.#selectedIds);
    return entries(this.document).flatMap(({ primitive }) =>
      ids.has(primitive.id) ? primitive : [],
    );
  }

  /** The selected primitive, if there is just one. */
  get selected(): Primitive | undefined {
    const [first, second] = this.selection;
    return second ? undefined : first;
  }

  select(ids: string | string[] | undefined): void {
    this.#selectedIds = [ids ?? []].flat();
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
    return this.#tasks.run({ label }, async (signal) => {
      // An edit that waited while another model was opened was not meant for that one.
      const edit = source === this.source && plan(this.document);
      if (!edit) return;
      this.#history.push({ ...(await this.#engine.edit(edit, signal)), source });
      if (edit.kind === "add") this.#selectedIds = [edit.primitive.id];
      this.#settle();
    });
  }

  /**
   * Shows what an edit would give, until the next preview, edit or question; undefined ends it.
   * It may be called at every move of a slider: those that would be out of date are skipped.
   */
  readonly preview = latest((edit: Edit | undefined) =>
    this.#tasks.run({ label: "Updating the preview" }, (signal) => this.#show(edit, signal)),
  );

  /** Replaces the model with what `prepare` finds. Undo brings the old one back. */
  replace(label: string, prepare: Preparation): Promise<void> {
    return this.#tasks.run({ label, replacesModel: true }, async (signal, report) => {
      const { load, source } = await prepare(signal, report);
      const state = await this.#engine.load(load, signal);
      source.saved = state.document;
      this.#history.push({ ...state, source });
      this.#selectedIds = [];
      this.#settle();
    });
  }

  /** Whether there is something to undo (-1) or redo (1). */
  canStep(steps: -1 | 1): boolean {
    return this.#history.peek(steps) !== undefined;
  }

  step(steps: -1 | 1): Promise<void> {
    return this.#tasks.run({ label: steps < 0 ? "Undoing" : "Redoing" }, async (signal) => {
      const target = this.#history.peek(steps);
      if (!target) return;
      const { document, source } = target;
      if (source === this.source) await this.#engine.edit({ kind: "set", document }, signal);
      else await this.#engine.load({ kind: "load", document }, signal);
      this.#history.go(steps);
      this.#settle();
    });
  }

  forgetHistory(): void {
    this.#history = new History(this.#history.current);
    this.changed();
  }

  /** Calls the worker about the model itself, after earlier edits. The user can stop it. */
  ask<Name extends Method>(
    method: Name,
    argument: Argument<Name>,
    label = "Working",
  ): Promise<Result<Name>> {
    return this.#tasks.run<Result<Name>>(
      { label },
      async (signal, onProgress): Promise<Result<Name>> => {
        await this.#show(undefined, signal);
        return this.#engine.call(method, argument, { signal, onProgress });
      },
    );
  }

  /** Like `ask`, about what the view shows, which may be a preview. */
  peek<Name extends Method>(method: Name, argument: Argument<Name>): Promise<Result<Name>> {
    return this.#tasks.run<Result<Name>>({ label: "Working" }, (signal) =>
      this.#engine.call(method, argument, { signal }),
    );
  }

  pick(ray: Ray): Promise<Hit | undefined> {
    return this.peek("pick", ray);
  }

  async #show(edit: Edit | undefined, signal: AbortSignal): Promise<void> {
    if (!edit && !this.#previewMeasures) return;
    const measures = await this.#engine.preview(edit ?? null, signal);
    this.#previewMeasures = edit && measures;
    this.changed();
  }

  #settle(): void {
    this.#previewMeasures = undefined;
    this.changed();
  }
}
