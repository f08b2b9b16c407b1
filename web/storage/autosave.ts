import type { Shell } from "../extension/shell.ts";
import type { Editor, Source } from "../state/editor.ts";
import { Store } from "../state/store.ts";
import { claim, newRecordId, tabValue } from "./claims.ts";
import { type ModelRecord, RECORD_VERSION, Records } from "./records.ts";

/** How many steps of undo, and of redo, outlive a reload. */
const KEPT_STEPS = 50;

/** After a write, the next waits this many times as long as it took, and at least `LEAST_REST` ms. */
const REST_FACTOR = 20;
const LEAST_REST = 200;

/** A write that takes longer, in ms, is not made for a change of the selection alone. */
const QUICK_WRITE = 8;

/** How many models are kept that are also in a file or a link. */
const KEPT_SAVED = 10;

/** The record of the model that this tab shows. */
export const tabRecord = tabValue("kumiki-record");

/** Keeps each model of this tab in a record of its own, which no other tab writes. */
export class Autosave extends Store {
  /** Undefined if the browser keeps nothing for this page. */
  readonly records = Records.open().catch(() => undefined);
  readonly #editor: Editor;
  readonly #shell: Shell;
  readonly #ids = new WeakMap<Source, string>();
  #open?: Records;
  #started = false;
  #failed = false;
  /** All that the last record was made from, and that record. */
  #basis: unknown[] = [];
  #last?: ModelRecord;
  #writeTime = 0;
  #restUntil = 0;
  #timer?: number;

  constructor(editor: Editor, shell: Shell) {
    super();
    this.#editor = editor;
    this.#shell = shell;
  }

  /** Whether the first model has been opened. */
  get started(): boolean {
    return this.#started;
  }

  /** There is work that would be lost with the page. */
  get atRisk(): boolean {
    return this.#failed && (this.#editor.unsaved || this.#shell.mode?.draft?.() !== undefined);
  }

  get currentId(): string | undefined {
    return this.#ids.get(this.#editor.source);
  }

  /** Writes a model to a record that this tab has claimed. */
  adopt(source: Source, id: string): void {
    this.#ids.set(source, id);
  }

  /** Nothing is written before this, so what is being restored cannot be overwritten. */
  async start(): Promise<void> {
    this.#open = await this.records;
    this.#started = true;
    this.#failed = !this.#open;
    for (const store of [this.#editor, this.#shell]) store.subscribe(() => this.#schedule());
    addEventListener("pagehide", () => this.flush());
    document.addEventListener("visibilitychange", () => this.flush());
    this.flush();
    this.changed();
    this.#prune().catch(() => undefined);
  }

  /** Writes now, if anything has changed. */
  flush(): void {
    window.clearTimeout(this.#timer);
    this.#timer = undefined;
    const start = performance.now();
    const record = this.#open && this.#nextRecord();
    if (!this.#open || !record) return;
    const left = this.#last;
    this.#last = record;
    tabRecord.set(record.id);
    this.#open.write(record).then(
      () => this.#report(false),
      () => this.#report(true),
    );
    // A model that is in a file need not be kept once the tab has gone on to another.
    if (left && left.id !== record.id && !left.unsaved)
      this.#open.remove(left.id).catch(() => undefined);
    this.#writeTime = performance.now() - start;
    this.#restUntil = performance.now() + Math.max(LEAST_REST, REST_FACTOR * this.#writeTime);
  }

  async #prune(): Promise<void> {
    const saved = (await this.#open?.list())?.filter(({ unsaved }) => !unsaved) ?? [];
    for (const { id } of saved.slice(KEPT_SAVED)) await this.#open?.remove(id);
  }

  #schedule(): void {
    this.#timer ??= window.setTimeout(() => this.flush(), this.#restUntil - performance.now());
  }

  #report(failed: boolean): void {
    if (failed) this.#basis = [];
    if (failed === this.#failed) return;
    this.#failed = failed;
    this.changed();
  }

  #nextRecord(): ModelRecord | undefined {
    const editor = this.#editor;
    const { document, source } = editor;
    const draft = this.#shell.mode?.draft?.();
    const selection = editor.selection.map(({ id }) => id);
    const unsaved = editor.unsaved || draft !== undefined;
    const basis = [document, source, source.name, unsaved, JSON.stringify(draft)];
    const reselected =
      this.#writeTime < QUICK_WRITE && selection.join() !== this.#last?.selection.join();
    // The blank page before any model has opened must not take the place of the tab's record.
    const blank =
      !this.#last && !unsaved && document.primitives.length === 0 && !editor.canStep(-1);
    if (blank || (!reselected && basis.every((part, at) => part === this.#basis[at])))
      return undefined;
    this.#basis = basis;
    if (!this.currentId) {
      const id = newRecordId();
      this.adopt(source, id);
      void claim(id);
    }
    const [earlier, later] = [editor.neighbours(-1, KEPT_STEPS), editor.neighbours(1, KEPT_STEPS)];
    const summary = { id: this.currentId as string, name: source.name, time: Date.now(), unsaved };
    return { version: RECORD_VERSION, ...summary, document, earlier, later, selection, draft };
  }
}
