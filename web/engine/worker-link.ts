import type { Argument, Lifeline, Method, Reply, Request, Result } from "./protocol.ts";

export interface CallOptions {
  /** WebAssembly cannot be interrupted, so aborting this stops the whole worker. */
  signal?: AbortSignal;
  onProgress?(value: never): void;
}

/** The engine would not do it, and nothing has changed. */
export class Refusal extends Error {
  /** That of the `KumikiError`. */
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

/** Makes a call in a worker of its own, so that a stop or a crash cannot touch the open model. */
export async function callAside<Name extends Method>(
  method: Name,
  argument: Argument<Name>,
  options?: CallOptions,
): Promise<Result<Name>> {
  const link = new WorkerLink();
  try {
    return await link.call(method, argument, options);
  } finally {
    link.stop();
  }
}

interface Waiting extends Pick<CallOptions, "onProgress"> {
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

  async call<Name extends Method>(
    method: Name,
    argument: Argument<Name>,
    { signal, onProgress }: CallOptions = {},
  ): Promise<Result<Name>> {
    signal?.throwIfAborted();
    if (this.#ending) throw this.#ending;
    const id = this.#nextId++;
    const abort = () => this.stop(signal?.reason);
    signal?.addEventListener("abort", abort);
    try {
      return await new Promise<Result<Name>>((resolve, reject) => {
        this.#waiting.set(id, { resolve, reject, onProgress });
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

  #receive(reply: Reply | Lifeline): void {
    if ("lifeline" in reply) {
      void navigator.locks.request(
        reply.lifeline,
        () => this.alive && this.#crash("its worker ended"),
      );
      return;
    }
    const waiting = this.#waiting.get(reply.id);
    if ("crashed" in reply) this.#crash(reply.crashed);
    else if ("refused" in reply) waiting?.reject(new Refusal(reply.code, reply.refused));
    else if ("progress" in reply) waiting?.onProgress?.(reply.progress as never);
    else waiting?.resolve(reply.result as never);
  }

  #crash(cause: string): void {
    const what = /memory|allocation|\bOOM\b/i.test(cause)
      ? "ran out of memory"
      : `failed (${cause})`;
    this.stop(new Error(`The engine ${what}, and starts again. The model is as it was before.`));
  }
}
