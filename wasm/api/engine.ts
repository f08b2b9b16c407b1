import { KumikiError } from "./error.js";
import instantiate, { type Engine, type Reply } from "./kumiki-engine.js";
import type { Readers } from "./kumiki-readers.js";

async function readBinary(url: URL): Promise<Uint8Array> {
  // Not an import, which a bundler for the browser would try to resolve.
  const files = globalThis.process?.getBuiltinModule?.("node:fs/promises");
  if (files && url.protocol === "file:") return files.readFile(url);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const binary = new Uint8Array(await response.arrayBuffer());
  if (binary[0] !== 0) throw new Error("the server sent something else, perhaps a page");
  return binary;
}

async function load<Module>(
  url: URL,
  start: (options: { wasmBinary: Uint8Array }) => Promise<Module>,
): Promise<Module> {
  try {
    return await start({ wasmBinary: await readBinary(url) });
  } catch (error) {
    throw new KumikiError("engine-unavailable", `cannot load ${url}: ${(error as Error).message}`);
  }
}

export function loadEngine(): Promise<Engine> {
  // Bundlers know this form, and copy the file along.
  return load(new URL("./kumiki-engine.wasm", import.meta.url), instantiate);
}

/** Returns a function that loads the readers' module when it is first called. */
export function lazyReaders(): () => Promise<Readers> {
  const url = new URL("./kumiki-readers.wasm", import.meta.url);
  let loading: Promise<Readers> | undefined;
  return () => {
    loading ??= load(url, async (options) =>
      (await import("./kumiki-readers.js")).default(options),
    );
    // A failure, as of the network, need not be for good.
    loading.catch(() => {
      loading = undefined;
    });
    return loading;
  };
}

/** Makes a call into the engine, and throws its refusal. */
export function ask<Value>(call: () => Reply<Value>): Value {
  let reply: Reply<Value>;
  try {
    reply = call();
  } catch (error) {
    if (error instanceof KumikiError) throw error;
    throw new KumikiError("internal", `internal error: the engine stopped with ${error}`);
  }
  if ("code" in reply) throw new KumikiError(reply.code, reply.message);
  return reply.value;
}
