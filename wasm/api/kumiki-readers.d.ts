/** The module that Emscripten makes from ../bindings/readers. It turns files into documents. */

import type { ReadersDrawing } from "./drawing/index.js";
import type { ReadersExchange } from "./exchange/index.js";
import type { ReadersPicture } from "./picture/index.js";
import type { ReadersSketch } from "./sketch/index.js";

export type Readers = ReadersDrawing & ReadersExchange & ReadersPicture & ReadersSketch;

export default function instantiate(options: { wasmBinary: Uint8Array }): Promise<Readers>;
