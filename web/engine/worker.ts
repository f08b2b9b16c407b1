import { createKumiki, KumikiError } from "kumiki";
import { createCalls } from "./calls.ts";
import type { Calls, Reply, Request } from "./protocol.ts";

/** After these failures the engine's memory cannot be trusted. */
const FATAL_CODES = ["internal", "out-of-memory"];

/** Started by the first request, so that a failure to load always has someone to be told to. */
let loading: Promise<Calls> | undefined;

async function answer(calls: Calls, { id, method, argument }: Request): Promise<Reply> {
  try {
    return { id, result: await calls[method](argument as never) };
  } catch (error) {
    if (!(error instanceof KumikiError) || FATAL_CODES.includes(error.code)) throw error;
    return { id, refused: error.message };
  }
}

self.addEventListener("message", async ({ data: request }: MessageEvent<Request>) => {
  try {
    loading ??= createKumiki().then(createCalls);
    self.postMessage(await answer(await loading, request));
  } catch (error) {
    const crashed = error instanceof Error ? error.message : String(error);
    self.postMessage({ id: request.id, crashed } satisfies Reply);
  }
});
