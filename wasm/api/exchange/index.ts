import { refuse } from "../arguments.js";
import type { Context, LiveModel } from "../context.js";
import type { Bytes } from "../decode.js";
import { ask } from "../engine.js";
import { KumikiError } from "../error.js";
import type { EngineModel, Reply } from "../kumiki-engine.js";
import type { Triangles } from "../results.js";
import { mediaTypes } from "./formats.js";
import type { Exported, ExportFormat, ExportOptions, Imported, ImportOptions } from "./types.js";

/** Its part of `Kumiki` and `Model`, and the bindings that it calls. */
export interface KumikiExchange {
  /** Reads an STL, OBJ, 3MF, VRML97 or faceted STEP file. */
  importFile(file: Bytes, options: ImportOptions): Promise<Imported>;

  /** The triangles of such a file in millimetres, as it has them, closed or not. */
  readTriangles(file: Bytes, options: ImportOptions): Promise<Triangles>;
}
export interface ModelExchange {
  /** The bytes of a binary STL file, or of a model file. */
  export(format: ExportFormat): Uint8Array<ArrayBuffer>;

  /** The result as a file. */
  exportFile(format: ExportFormat, options?: ExportOptions): Promise<Exported>;
}
export interface EngineExchange {
  stl(model: EngineModel): Reply<Uint8Array<ArrayBuffer>>;
}
export type ReadersExchange = Record<never, never>;

export function kumikiExchange(_context: Context): KumikiExchange {
  const unread = async (_file: Bytes, { name }: ImportOptions) => {
    throw new KumikiError("unsupported-format", `${name}: this format cannot be read`);
  };
  return { importFile: unread, readTriangles: unread };
}

export function modelExchange({ engine }: Context, live: LiveModel): ModelExchange {
  const bytesOf = (format: ExportFormat) => {
    if (format === "stl") return ask(() => engine.stl(live()));
    if (format === "json") return new TextEncoder().encode(ask(() => live().text()));
    return refuse("the format", '"stl" or "json"', format);
  };
  return {
    export: bytesOf,
    exportFile: async (format) => ({
      bytes: bytesOf(format),
      mediaType: mediaTypes[format],
      notes: [],
    }),
  };
}
