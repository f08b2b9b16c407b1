import { Failure } from "../failure.ts";
import { addresses } from "./addresses.ts";
import type { createHost } from "./host.ts";
import type { Answer, Question } from "./protocol.ts";

export interface Channel {
  send(question: Question): void;
  close(): void;
}

export interface Listener {
  answered(answer: Answer): void;
  crashed(failure: Failure): void;
}

/** Starts the engine in a worker; or in the page, where its policy allows no such worker. */
export async function openChannel(listener: Listener): Promise<Channel> {
  const script = addresses["engine.js"];
  return startWorker(script, listener).catch(() => startInPage(script, listener));
}

async function startWorker(script: string, listener: Listener): Promise<Channel> {
  // A worker's script must come from the page's origin, but it may import one that does not.
  const foreign = new URL(script).origin !== location.origin;
  const stub = new Blob([`import ${JSON.stringify(script)};`], { type: "text/javascript" });
  const address = foreign ? URL.createObjectURL(stub) : script;
  const worker = new Worker(address, { type: "module", name: "Kumiki" });
  try {
    await new Promise((resolve, reject) => {
      Object.assign(worker, { onmessage: resolve, onerror: reject });
      worker.postMessage(addresses);
    });
  } catch (error) {
    worker.terminate();
    throw error;
  } finally {
    if (foreign) URL.revokeObjectURL(address);
  }
  worker.onmessage = ({ data }) => listener.answered(data);
  worker.onerror = ({ message }) => listener.crashed(new Failure("internal", message));
  return { send: (question) => worker.postMessage(question), close: () => worker.terminate() };
}

async function startInPage(script: string, listener: Listener): Promise<Channel> {
  let host: { createHost: typeof createHost };
  try {
    host = await import(/* @vite-ignore */ /* webpackIgnore: true */ script);
  } catch {
    throw new Failure("engine-unavailable", `cannot load ${script}`);
  }
  const answer = host.createHost(addresses);
  return {
    // Each in a task of its own, so that the page can scroll between two.
    send: (question) => setTimeout(async () => listener.answered(await answer(question))),
    close() {},
  };
}
