/** The module that Emscripten makes from ../bindings/readers. It turns files into documents. */

import type { Reply } from "./kumiki-engine.js";

export interface Readers {
  reconstruct(files: { name: string; bytes: Uint8Array }[], solutions: number): Reply<string>;
}

export default function instantiate(options: { wasmBinary: Uint8Array }): Promise<Readers>;
