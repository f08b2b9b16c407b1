import { createKumiki, KumikiError } from "kumiki";
import { createCalls } from "./calls.ts";
import type { Calls, Reply, Request } from "./protocol.ts";

/** After these failures the engine's memory cannot be trusted. */
const FATAL_CODES = ["internal", "out-of-memory"];

const loading = createKumiki().then(createCalls);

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
    self.postMessage(await answer(await loading, request));
  } catch (error) {
    const crashed = error instanceof Error ? error.message : String(error);
    self.postMessage({ id: request.id, crashed } satisfies Reply);
  }
});
