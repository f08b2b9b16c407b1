import type { ExportFormat, Hit, Measures, ModelDocument, Primitive, Reconstruction } from "kumiki";
import { emptyDocument, find } from "../document/tree.ts";
import type { ModelEngine } from "../engine/model-engine.ts";
import type { Edit, Load, ModelState, Ray } from "../engine/protocol.ts";
import { History } from "./history.ts";
import { Store } from "./store.ts";
import type { Tasks } from "./tasks.ts";

export interface SourceDrawing {
  title: string;
  /** The model began as its first solution. */
  report: Reconstruction;
}

/** Where a model came from. All its later states share this object. */
export interface Source {
  /** The file name to save under, without an extension. */
  name: string;
  /** The drawing that it was reconstructed from. */
  drawing?: SourceDrawing;
  /** The document as it was last opened or saved. */
  saved?: ModelDocument;
}

interface Snapshot extends ModelState {
  source: Source;
}

export const UNTITLED = "untitled";

/** The open model, its history and the selection. A method that fails changes nothing. */
export class Editor extends Store {
  readonly #engine: ModelEngine;
  readonly #tasks: Tasks;
  #history: History<Snapshot>;
  #selectedId?: string;

  constructor(engine: ModelEngine, tasks: Tasks) {
    super();
    this.#engine = engine;
    this.#tasks = tasks;
    const document = emptyDocument();
    const measures = { volume: 0, area: 0, bounds: null };
    this.#history = new History({
      document,
      measures,
      source: { name: UNTITLED, saved: document },
    });
  }

  get document(): ModelDocument {
    return this.#history.current.document;
  }

  get measures(): Measures {
    return this.#history.current.measures;
  }

  get source(): Source {
    return this.#history.current.source;
  }

  get unsaved(): boolean {
    return this.document !== this.source.saved;
  }

  get selected(): Primitive | undefined {
    return this.#selectedId === undefined
      ? undefined
      : find(this.document, this.#selectedId)?.primitive;
  }

  select(id: string | undefined): void {
    this.#selectedId = id;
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
  edit(plan: (document: ModelDocument) => Edit | undefined): Promise<void> {
    const { source } = this;
    return this.#tasks.run({ label: "Updating the model" }, async (signal) => {
      // An edit that waited while another model was opened was not meant for that one.
      const edit = source === this.source && plan(this.document);
      if (!edit) return;
      const state = await this.#engine.edit(edit, signal);
      this.#history.push({ ...state, source });
      if (edit.kind === "add") this.#selectedId = edit.primitive.id;
      this.changed();
    });
  }

  /** Replaces the model with what `prepare` finds. Undo brings the old one back. */
  replace(
    label: string,
    prepare: (signal: AbortSignal) => Promise<{ load: Load; source: Source }>,
  ): Promise<void> {
    return this.#tasks.run({ label, replacesModel: true }, async (signal) => {
      const { load, source } = await prepare(signal);
      const state = await this.#engine.load(load, signal);
      this.#history.push({ ...state, source: { ...source, saved: state.document } });
      this.select(undefined);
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
      this.changed();
    });
  }

  forgetHistory(): void {
    this.#history = new History(this.#history.current);
    this.changed();
  }

  pick(ray: Ray): Promise<Hit | undefined> {
    return this.#tasks.run({ label: "Finding the face" }, (signal) =>
      this.#engine.pick(ray, signal),
    );
  }

  export(format: ExportFormat): Promise<Uint8Array<ArrayBuffer>> {
    return this.#tasks.run({ label: "Writing the file" }, (signal) =>
      this.#engine.export(format, signal),
    );
  }
}
