import { refuse } from "../arguments.js";
import type { Context, LiveModel } from "../context.js";
import { ask } from "../engine.js";
import type { EngineModel, Reply } from "../kumiki-engine.js";
import type { ExportFormat } from "./types.js";

/** Its part of `Kumiki` and `Model`, and the bindings that it calls. */
export type KumikiExchange = Record<never, never>;
export interface ModelExchange {
  /** The bytes of a binary STL file, or of a model file. */
  export(format: ExportFormat): Uint8Array<ArrayBuffer>;
}
export interface EngineExchange {
  stl(model: EngineModel): Reply<Uint8Array<ArrayBuffer>>;
}
export type ReadersExchange = Record<never, never>;

export function kumikiExchange(_context: Context): KumikiExchange {
  return {};
}

export function modelExchange({ engine }: Context, live: LiveModel): ModelExchange {
  return {
    export(format) {
      if (format === "stl") return ask(() => engine.stl(live()));
      if (format === "json") return new TextEncoder().encode(ask(() => live().text()));
      return refuse("the format", '"stl" or "json"', format);
    },
  };
}
