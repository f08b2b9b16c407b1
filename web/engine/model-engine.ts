import type { Measures, ModelDocument } from "kumiki";
import { difference } from "../document/difference.ts";
import { emptyDocument } from "../document/tree.ts";
import { Store } from "../state/store.ts";
import type { Report } from "../state/tasks.ts";
import type { Argument, Load, Method, Redraw, Result } from "./protocol.ts";
import { type CallOptions, WorkerLink } from "./worker-link.ts";

/** How long the model must rest before removed primitives are cleared away, in ms. */
const TIDY_DELAY = 3000;

/** The model that is on show, in a worker. If that dies, the next call rebuilds it in a new one. */
export class ModelEngine extends Store {
  readonly #draw: (redraw: Redraw) => void;
  #link = new WorkerLink();
  /** The worker that holds the model. */
  #holder = this.#link;
  #document = emptyDocument();
  #measures = { volume: 0, area: 0, bounds: null, centroid: null } as Measures;
  #tidyTimer?: number;

  constructor(draw: (redraw: Redraw) => void) {
    super();
    this.#draw = draw;
  }

  get document(): ModelDocument {
    return this.#document;
  }

  get measures(): Measures {
    return this.#measures;
  }

  /** Builds a model anew. */
  async load(load: Load, signal?: AbortSignal): Promise<void> {
    if (!this.#link.alive) this.#link = new WorkerLink();
    const { read, ...picture } = await this.#link.call("load", load, { signal });
    this.#accept(load.kind === "load" ? load.document : (read as ModelDocument), picture);
  }

  /** Takes the model to another document, and merges only what differs. */
  async show(document: ModelDocument, signal?: AbortSignal, onProgress?: Report): Promise<void> {
    if (document === this.#document) return;
    if (!this.#holder.alive) return this.load({ kind: "load", document }, signal);
    const step = difference(this.#document, document);
    this.#accept(document, await this.#holder.call("edit", step, { signal, onProgress }));
    this.#tidyLater(this.#holder);
  }

  async call<Name extends Method>(
    method: Name,
    argument: Argument<Name>,
    options: CallOptions = {},
  ): Promise<Result<Name>> {
    if (!this.#holder.alive)
      await this.load({ kind: "load", document: this.#document }, options.signal);
    return this.#holder.call(method, argument, options);
  }

  #accept(document: ModelDocument, { measures, redraw }: Result<"edit">): void {
    this.#holder = this.#link;
    this.#document = document;
    this.#measures = measures;
    this.#draw(redraw);
    this.changed();
  }

  #tidyLater(link: WorkerLink): void {
    window.clearTimeout(this.#tidyTimer);
    this.#tidyTimer = window.setTimeout(() => {
      // Nobody waits for this, so a failure only means that the next call starts afresh.
      link.call("tidy", null).then(this.#draw, (error) => link.stop(error));
    }, TIDY_DELAY);
  }
}
