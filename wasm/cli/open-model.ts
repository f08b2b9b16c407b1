import { readFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { aboutFile } from "../api/error.js";
import {
  extensionOf,
  importExtensions,
  materialsName,
  millimetresPer,
} from "../api/exchange/formats.js";
import {
  createKumiki,
  type Kumiki,
  KumikiError,
  type LengthUnit,
  type Model,
  type Primitive,
} from "../api/index.js";
import { printNotes, readInput } from "./files.js";
import { oneOf } from "./usage.js";

/** The options of every command that opens a model. */
export const openOptions = {
  without: { type: "string", multiple: true },
  unit: { type: "string" },
  sheets: { type: "boolean" },
} as const;

interface OpenValues {
  without?: string[];
  unit?: string;
  sheets?: boolean;
}

function idsInOrder(primitives: Primitive[]): string[] {
  return primitives.flatMap((primitive) => [
    primitive.id,
    ...("primitives" in primitive ? idsInOrder(primitive.primitives) : []),
  ]);
}

/** Last first, so that a member goes before its group takes it along. */
function removeAll(model: Model, ids: string[]): void {
  if (ids.length === 0) return;
  const order = idsInOrder(model.toJSON().primitives);
  const lastFirst = [...new Set(ids)].sort((a, b) => order.indexOf(b) - order.indexOf(a));
  for (const id of lastFirst) model.remove(id);
}

/** Only from the OBJ file's own folder, wherever the file says that its materials are. */
async function materialsBeside(path: string, bytes: Uint8Array): Promise<Uint8Array | undefined> {
  const name = extensionOf(path) === "obj" ? materialsName(bytes) : undefined;
  if (name === undefined || extensionOf(name) !== "mtl") return undefined;
  return readFile(join(dirname(path), basename(name.replaceAll("\\", "/")))).catch(() => undefined);
}

async function importModel(
  kumiki: Kumiki,
  name: string,
  bytes: Uint8Array,
  unit?: LengthUnit,
  sheets?: boolean,
): Promise<Model> {
  const materials = await materialsBeside(name, bytes);
  const { document, notes } = await kumiki
    .importFile(bytes, { name, unit, sheets, materials })
    .catch((error) => {
      if (error.code === "open-mesh") error.message += " with --sheets";
      throw error;
    });
  printNotes(name, notes);
  return aboutFile(name, () => kumiki.model(document));
}

/** Builds the model in a file, then removes the primitives named in `without`. */
export async function openModel(
  path: string,
  { without = [], unit, sheets }: OpenValues,
): Promise<Model> {
  const lengthUnit = oneOf("--unit", unit, Object.keys(millimetresPer) as LengthUnit[]);
  const bytes = await readInput(path);
  const extension = extensionOf(path);
  if (extension !== "json" && !importExtensions.includes(extension)) {
    const drawing = /^(dxf|svg|pdf|png|jpe?g)$/.test(extension);
    const advice = drawing ? "; for a drawing, use kumiki reconstruct" : "";
    const formats = ["json", ...importExtensions].map((known) => `.${known}`).join(" ");
    throw new KumikiError(
      "unsupported-format",
      `${path}: a model is read from ${formats}${advice}`,
    );
  }
  const kumiki = await createKumiki();
  const model =
    extension === "json"
      ? kumiki.open(bytes, { name: path })
      : await importModel(kumiki, path, bytes, lengthUnit, sheets);
  aboutFile(path, () => removeAll(model, without));
  printNotes(
    path,
    model.warnings().map(({ message }) => message),
  );
  return model;
}
