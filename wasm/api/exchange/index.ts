import type { Context, LiveModel } from "../context.js";
import type { Bytes } from "../decode.js";
import type { ModelDocument, Vec3 } from "../document.js";
import { ask } from "../engine.js";
import type { EngineModel, Reply } from "../kumiki-engine.js";
import type { Triangles } from "../results.js";
import { stemOf } from "./formats.js";
import { type ForeignFile, readFile } from "./read.js";
import { facesOf } from "./table-faces.js";
import { tablesOf } from "./tables.js";
import type {
  EdgeTables,
  Exported,
  ExportFormat,
  ExportOptions,
  FormatReport,
  Imported,
  ImportOptions,
} from "./types.js";
import { type WriteRequest, type Written, writeFile } from "./write.js";

/** Its part of `Kumiki` and `Model`, and the bindings that it calls. */
export interface KumikiExchange {
  /** Reads an STL, OBJ, 3MF, VRML97 or faceted STEP file. */
  importFile(file: Bytes, options: ImportOptions): Promise<Imported>;

  /** The triangles of such a file in millimetres, as it has them, closed or not. */
  readTriangles(file: Bytes, options: ImportOptions): Promise<Triangles>;

  /** A model of the solids that edge-based tables describe. */
  importTables(tables: EdgeTables): Promise<ModelDocument>;
}

export interface ModelExchange {
  /** The result as a file. Leave the model as it is until that has come. */
  exportFile(format: ExportFormat, options?: ExportOptions): Promise<Exported>;

  /** The result's topological domain, and which formats hold it without loss. */
  formats(): FormatReport;

  /** The flat faces of the result's solids, with non-manifold edges and vertices split. */
  edgeTables<Form extends EdgeTables["form"]>(form: Form): Extract<EdgeTables, { form: Form }>;
}

export interface EngineExchange {
  /** `colors` has the texts of `color` keys, each with its 0xRRGGBB. */
  packedPart(model: EngineModel, colors: [string, number][], name: string): Reply<Uint8Array>;
  colorTexts(model: EngineModel): Reply<string[]>;
  formatReport(model: EngineModel): Reply<string>;
  edgeUses(model: EngineModel): Reply<string>;
}

export interface ReadersExchange {
  writePart(part: Uint8Array, request: WriteRequest): Reply<Written>;
  importFile(file: ForeignFile, stem: string, sheets: boolean): Reply<string>;
  rawTriangles(file: ForeignFile): Reply<Triangles>;
  importFaces(vertices: Vec3[], faces: number[][][]): Reply<string>;
}

export function kumikiExchange({ readers }: Context): KumikiExchange {
  return {
    async importFile(file, options) {
      const reader = await readers();
      const read = (foreign: ForeignFile): string =>
        ask(() => reader.importFile(foreign, stemOf(options.name), options.sheets === true));
      return JSON.parse(await readFile(file, options, read));
    },

    async readTriangles(file, options) {
      const reader = await readers();
      return readFile(file, options, (foreign) => ask(() => reader.rawTriangles(foreign)));
    },

    async importTables(tables) {
      const { vertices, faces } = facesOf(tables);
      if (faces.length === 0) return { kumiki: 1, primitives: [] };
      const reader = await readers();
      return JSON.parse(ask(() => reader.importFaces(vertices, faces))).document;
    },
  };
}

export function modelExchange(context: Context, live: LiveModel): ModelExchange {
  const { engine } = context;
  return {
    exportFile: (format, options) => writeFile(context, live, format, options),

    formats: () => JSON.parse(ask(() => engine.formatReport(live()))),

    edgeTables: <Form extends EdgeTables["form"]>(form: Form) =>
      tablesOf(form, () => JSON.parse(ask(() => engine.edgeUses(live())))) as Extract<
        EdgeTables,
        { form: Form }
      >,
  };
}
