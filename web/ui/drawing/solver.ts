import type { SolveOptions } from "kumiki";
import { type CallOptions, WorkerLink } from "../../engine/worker-link.ts";
import type { Input, Pages, Study } from "./study.ts";

/**
 * Reconstructs in a worker of its own, so that a stop or a crash cannot touch the open model. The
 * worker keeps the drawing, so a correction does not read the file again.
 */
export class Solver {
  #link?: WorkerLink;
  #opened?: { input: Input; pages: Pages };
  /** The study whose search the worker can go on with. */
  #searching?: Study;

  async solve(input: Input, options: SolveOptions, call: CallOptions): Promise<Study> {
    const { link, pages } = await this.#open(input, call);
    const outcome = await link.call("drawingSolve", options, call);
    this.#searching = { input, options, ...pages, ...outcome, thumbnails: [] };
    return this.#searching;
  }

  /** Looks for one more solution of a study, and adds it to its report. */
  async extend(study: Study, call: CallOptions): Promise<void> {
    const known = study.report?.solutions.length ?? 0;
    const { link } = await this.#open(study.input, call);
    if (this.#searching !== study) {
      await link.call("drawingSolve", { ...study.options, solutions: known }, call);
      this.#searching = study;
    }
    const report = await link.call("drawingMore", 1, call);
    // The earlier solutions keep their identity, which tells the pane that nothing else is new.
    report.solutions.splice(0, known, ...(study.report?.solutions ?? []));
    study.report = report;
    study.ended = study.report.complete || study.report.solutions.length === known;
  }

  async mesh({ input, report }: Study, index: number, call: CallOptions) {
    const { link } = await this.#open(input, call);
    return report && link.call("drawingMesh", report.solutions[index].document, call);
  }

  stop(): void {
    this.#link?.stop();
    this.#link = this.#opened = this.#searching = undefined;
  }

  async #open(input: Input, call: CallOptions) {
    if (this.#link?.alive && this.#opened?.input === input) {
      return { link: this.#link, pages: this.#opened.pages };
    }
    this.stop();
    const link = new WorkerLink();
    this.#link = link;
    const pages = await link.call("drawingOpen", input, call);
    this.#opened = { input, pages };
    return { link, pages };
  }
}
