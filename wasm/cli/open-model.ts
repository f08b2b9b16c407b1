import { extname } from "node:path";
import { aboutFile } from "../api/error.js";
import { createKumiki, KumikiError, type Model, type Primitive } from "../api/index.js";
import { readInput } from "./files.js";

export const withoutOption = { type: "string", multiple: true } as const;

function idsInOrder(primitives: Primitive[]): string[] {
  return primitives.flatMap((primitive) => [
    primitive.id,
    ...(primitive.shape === "group" ? idsInOrder(primitive.primitives) : []),
  ]);
}

/** Last first, so that a member goes before its group takes it along. */
function removeAll(model: Model, ids: string[]): void {
  if (ids.length === 0) return;
  const order = idsInOrder(model.toJSON().primitives);
  const lastFirst = [...new Set(ids)].sort((a, b) => order.indexOf(b) - order.indexOf(a));
  for (const id of lastFirst) model.remove(id);
}

/** Builds the model in a file, then removes the primitives named in `without`. */
export async function openModel(path: string, without: string[] = []): Promise<Model> {
  const bytes = await readInput(path);
  const extension = extname(path).toLowerCase();
  if (extension !== ".json") {
    const advice = extension === ".dxf" ? "; for a drawing, use kumiki reconstruct" : "";
    throw new KumikiError("unsupported-format", `${path}: a model is a .json file${advice}`);
  }
  const model = (await createKumiki()).open(bytes, { name: path });
  aboutFile(path, () => removeAll(model, without));
  return model;
}
