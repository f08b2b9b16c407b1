import { createKumiki, KumikiError } from "kumiki";
import { calls } from "./calls.ts";
import type { CallContext, Lifeline, Reply, Request } from "./protocol.ts";

/** After these failures the engine's memory cannot be trusted. */
const FATAL_CODES = ["internal", "out-of-memory"];

/** Started by the first request, so that a failure to load always has someone to be told to. */
let loading: Promise<Omit<CallContext, "progress">> | undefined;

const send = (reply: Reply | Lifeline) => self.postMessage(reply);

// A worker that is killed says nothing, but the browser frees its locks.
const lifeline = `kumiki-worker-${crypto.getRandomValues(new Uint32Array(2)).join("-")}`;
navigator.locks
  ?.request(lifeline, () => new Promise(() => send({ lifeline })))
  .catch(() => undefined);

async function answer({ id, method, argument }: Request): Promise<void> {
  loading ??= createKumiki().then((kumiki) => ({ kumiki, model: kumiki.model() }));
  const held = await loading;
  const context: CallContext = {
    kumiki: held.kumiki,
    get model() {
      return held.model;
    },
    set model(model) {
      held.model = model;
    },
    progress: (progress) => send({ id, progress }),
  };
  try {
    send({ id, result: await calls[method](context, argument as never) });
  } catch (error) {
    if (!(error instanceof KumikiError) || FATAL_CODES.includes(error.code)) throw error;
    send({ id, refused: error.message, code: error.code });
  }
}

self.addEventListener("message", ({ data: request }: MessageEvent<Request>) => {
  answer(request).catch((error) =>
    send({ id: request.id, crashed: error instanceof Error ? error.message : String(error) }),
  );
});
