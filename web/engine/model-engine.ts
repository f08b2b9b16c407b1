import type { Measures, ModelDocument } from "kumiki";
import type { Argument, Edit, Load, Method, ModelState, Redraw, Result } from "./protocol.ts";
import { type CallOptions, WorkerLink } from "./worker-link.ts";

/** How long the model must rest before removed primitives are cleared away, in ms. */
const TIDY_DELAY = 3000;

/** A model in a worker. If the worker dies, the next call rebuilds the model in a new one. */
export class ModelEngine {
  readonly #draw: (redraw: Redraw) => void;
  #link = new WorkerLink();
  /** The last accepted document, and the worker that holds its model. */
  #accepted?: { document: ModelDocument; link: WorkerLink };
  #tidyTimer?: number;

  constructor(draw: (redraw: Redraw) => void) {
    this.#draw = draw;
  }

  async load(load: Load, signal?: AbortSignal): Promise<ModelState> {
    return this.#accept(await this.#liveLink().call("load", load, { signal }));
  }

  async edit(edit: Edit, signal?: AbortSignal): Promise<ModelState> {
    const state = this.#accept(await this.call("edit", edit, { signal }));
    this.#tidyLater();
    return state;
  }

  async preview(edit: Edit | null, signal?: AbortSignal): Promise<Measures> {
    window.clearTimeout(this.#tidyTimer);
    const { measures, redraw } = await this.call("preview", edit, { signal });
    this.#draw(redraw);
    if (!edit) this.#tidyLater();
    return measures;
  }

  async call<Name extends Method>(
    method: Name,
    argument: Argument<Name>,
    options: CallOptions = {},
  ): Promise<Result<Name>> {
    const link = this.#liveLink();
    if (this.#accepted && this.#accepted.link !== link) {
      await this.load({ kind: "load", document: this.#accepted.document }, options.signal);
    }
    return link.call(method, argument, options);
  }

  #liveLink(): WorkerLink {
    if (!this.#link.alive) this.#link = new WorkerLink();
    return this.#link;
  }

  #accept({ redraw, ...state }: ModelState & { redraw: Redraw }): ModelState {
    this.#accepted = { document: state.document, link: this.#link };
    this.#draw(redraw);
    return state;
  }

  #tidyLater(): void {
    const link = this.#link;
    window.clearTimeout(this.#tidyTimer);
    this.#tidyTimer = window.setTimeout(() => {
      // Nobody waits for this, so a failure only means that the next call starts afresh.
      link.call("tidy", null).then(this.#draw, (error) => link.stop(error));
    }, TIDY_DELAY);
  }
}
