import { Store } from "./store.ts";

/** How long a task may run before the user is told of it, in ms. */
const QUIET_TIME = 300;

/** Tells the user how a task is getting on. */
export type Report = (progress: Partial<Pick<Task, "label" | "fraction">>) => void;

type Work<Result> = (signal: AbortSignal, report: Report) => Promise<Result>;

export interface Task {
  label: string;
  /** How much is done, from 0 to 1, if that is known. */
  fraction?: number;
  /** It will replace the open model, so edits made meanwhile would be lost. */
  replacesModel?: boolean;
}

/** Runs tasks one at a time, so that each sees the model as the one before left it. */
export class Tasks extends Store {
  #last: Promise<unknown> = Promise.resolve();
  #unfinished = 0;
  #running?: AbortController;
  #slow?: Task;

  get busy(): boolean {
    return this.#unfinished > 0;
  }

  /** The running task, once it has taken long enough to notice. */
  get slow(): Task | undefined {
    return this.#slow;
  }

  run<Result>(task: Task, work: Work<Result>): Promise<Result> {
    if (task.replacesModel && this.#slow?.replacesModel) this.cancel();
    this.#unfinished++;
    this.changed();
    const result = this.#last.then(() => this.#perform(task, work));
    this.#last = result.catch(() => undefined);
    return result;
  }

  /** Makes the running task fail with an `AbortError`. */
  cancel(): void {
    this.#running?.abort();
  }

  async #perform<Result>(task: Task, work: Work<Result>) {
    this.#running = new AbortController();
    const timer = setTimeout(() => {
      this.#slow = task;
      this.changed();
    }, QUIET_TIME);
    try {
      return await work(this.#running.signal, (progress) => {
        Object.assign(task, progress);
        this.changed();
      });
    } finally {
      clearTimeout(timer);
      this.#running = undefined;
      this.#slow = undefined;
      this.#unfinished--;
      this.changed();
    }
  }
}
