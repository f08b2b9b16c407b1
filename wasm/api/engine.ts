import { KumikiError } from "./error.js";
import instantiate, { type Engine, type Reply } from "./kumiki-engine.js";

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

export async function loadEngine(): Promise<Engine> {
  // Bundlers know this form, and copy the file along.
  const url = new URL("./kumiki-engine.wasm", import.meta.url);
  try {
    return await instantiate({ wasmBinary: await readBinary(url) });
  } catch (error) {
    throw new KumikiError("engine-unavailable", `cannot load ${url}: ${(error as Error).message}`);
  }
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
