import type { Argument, Calls, Reply, Request, Result } from "./protocol.ts";

interface Waiting {
  resolve(result: never): void;
  reject(reason: unknown): void;
}

/** One engine worker. Once it has crashed or been stopped, every call fails. */
export class WorkerLink {
  readonly #worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  readonly #waiting = new Map<number, Waiting>();
  #nextId = 0;
  #ending?: Error;

  constructor() {
    this.#worker.addEventListener("message", ({ data }) => this.#receive(data));
    this.#worker.addEventListener("error", (event) => {
      event.preventDefault();
      this.#crash(event.message || "its script could not be loaded");
    });
  }

  get alive(): boolean {
    return !this.#ending;
  }

  /** WebAssembly cannot be interrupted, so aborting `signal` stops the whole worker. */
  async call<Method extends keyof Calls>(
    method: Method,
    argument: Argument<Method>,
    signal?: AbortSignal,
  ): Promise<Result<Method>> {
    signal?.throwIfAborted();
    if (this.#ending) throw this.#ending;
    const id = this.#nextId++;
    const abort = () => this.stop(signal?.reason);
    signal?.addEventListener("abort", abort);
    try {
      return await new Promise<Result<Method>>((resolve, reject) => {
        this.#waiting.set(id, { resolve, reject });
        this.#worker.postMessage({ id, method, argument } satisfies Request);
      });
    } finally {
      this.#waiting.delete(id);
      signal?.removeEventListener("abort", abort);
    }
  }

  stop(reason = new Error("The engine was stopped.")): void {
    this.#ending = reason;
    this.#worker.terminate();
    for (const { reject } of this.#waiting.values()) reject(reason);
  }

  #receive(reply: Reply): void {
    const waiting = this.#waiting.get(reply.id);
    if ("crashed" in reply) this.#crash(reply.crashed);
    else if ("refused" in reply) waiting?.reject(new Error(reply.refused));
    else waiting?.resolve(reply.result as never);
  }

  #crash(cause: string): void {
    this.stop(new Error(`The engine failed (${cause}). The model is as it was before.`));
  }
}
