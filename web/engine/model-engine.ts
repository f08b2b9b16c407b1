import type { ExportFormat, Hit, ModelDocument } from "kumiki";
import type { Edit, Load, ModelState, Ray, Redraw } from "./protocol.ts";
import { WorkerLink } from "./worker-link.ts";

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
    return this.#accept(await this.#liveLink().call("load", load, signal));
  }

  async edit(edit: Edit, signal?: AbortSignal): Promise<ModelState> {
    const link = await this.#linkWithModel(signal);
    const state = this.#accept(await link.call("edit", edit, signal));
    this.#tidyLater(link);
    return state;
  }

  async pick(ray: Ray, signal?: AbortSignal): Promise<Hit | undefined> {
    return (await this.#linkWithModel(signal)).call("pick", ray, signal);
  }

  async export(format: ExportFormat, signal?: AbortSignal): Promise<Uint8Array<ArrayBuffer>> {
    return (await this.#linkWithModel(signal)).call("export", format, signal);
  }

  #liveLink(): WorkerLink {
    if (!this.#link.alive) this.#link = new WorkerLink();
    return this.#link;
  }

  async #linkWithModel(signal?: AbortSignal): Promise<WorkerLink> {
    const link = this.#liveLink();
    if (this.#accepted && this.#accepted.link !== link) {
      await this.load({ kind: "load", document: this.#accepted.document }, signal);
    }
    return link;
  }

  #accept({ redraw, ...state }: ModelState & { redraw: Redraw }): ModelState {
    this.#accepted = { document: state.document, link: this.#link };
    this.#draw(redraw);
    return state;
  }

  #tidyLater(link: WorkerLink): void {
    window.clearTimeout(this.#tidyTimer);
    this.#tidyTimer = window.setTimeout(() => {
      // Nobody waits for this, so a failure only means that the next call starts afresh.
      link.call("tidy", null).then(this.#draw, (error) => link.stop(error));
    }, TIDY_DELAY);
  }
}
