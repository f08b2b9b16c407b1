/** The entry of kumiki-viewer/engine.js, which runs as a worker or else in the page. */

import { createKumiki, type Kumiki, KumikiError } from "kumiki";
import { files } from "./files.ts";
import { LiveModel } from "./live-model.ts";
import type { Answer, Files, Question } from "./protocol.ts";

export function createHost(addresses: Files): (question: Question) => Promise<Answer> {
  Object.assign(files, addresses);
  const loading: Promise<Kumiki> = createKumiki();
  // A failure is told to each who asks.
  loading.catch(() => {});
  const models = new Map<number, LiveModel>();

  return async ({ id, session, method, argument }) => {
    try {
      const kumiki = await loading;
      const model = models.get(session) ?? new LiveModel(kumiki);
      if (method === "close") models.delete(session);
      else models.set(session, model);
      return { id, result: await model[method](argument as never) };
    } catch (error) {
      const code = error instanceof KumikiError ? error.code : "internal";
      return { id, code, message: error instanceof Error ? error.message : String(error) };
    }
  };
}

if (!("document" in globalThis)) {
  self.onmessage = ({ data: addresses }) => {
    const answer = createHost(addresses);
    self.onmessage = async ({ data }) => self.postMessage(await answer(data));
    self.postMessage("ready");
  };
}
