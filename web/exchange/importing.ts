import type { Imported, ImportOptions, LengthUnit, ModelDocument, Primitive } from "kumiki";
import { readFile, replaceModel } from "../commands/open.ts";
import { entries, freeId } from "../document/tree.ts";
import type { Workspace } from "../workspace.ts";

export const meshExtensions = [".stl", ".3mf", ".obj", ".mtl", ".wrl", ".vrml", ".step", ".stp"];

/** In mm. A file without a unit that comes out smaller may well be in another. */
const SUSPICIOUSLY_SMALL = 8;

export interface Reading extends Pick<ImportOptions, "sheets" | "unit"> {
  /** Put it into the open model, and not in its place. */
  add?: boolean;
}

const isMaterials = ({ name }: File) => /\.mtl$/i.test(name);
const stemOf = ({ name }: File) => name.replace(/\.\w+$/, "");

/** With ids that `document` does not use. */
function renamedFor(document: ModelDocument, primitives: Primitive[]): Primitive[] {
  const used = new Set(entries(document).map(({ primitive }) => primitive.id));
  const own = new Set(primitives.map(({ id }) => id));
  return primitives.map((primitive) => {
    let { id } = primitive;
    for (let number = 2; used.has(id) || (id !== primitive.id && own.has(id)); number++)
      id = `${primitive.id}-${number}`;
    used.add(id);
    return { ...primitive, id };
  });
}

function together(imports: Imported[]): ModelDocument {
  return imports
    .map(({ document }) => document)
    .reduce((all, next) => ({
      kumiki: 1,
      primitives: [...all.primitives, ...renamedFor(all, next.primitives)],
    }));
}

async function read({ editor }: Workspace, files: File[], { sheets, unit }: Reading) {
  const meshes = files.filter((file) => !isMaterials(file));
  if (meshes.length === 0) throw new Error(`${files[0].name}: open it together with its OBJ file`);
  const lists = files.filter(isMaterials);
  const imports: Imported[] = [];
  for (const mesh of meshes) {
    const list = lists.find((file) => stemOf(file) === stemOf(mesh)) ?? lists[0];
    const materials = list && (await readFile(list)).bytes;
    const request = { ...(await readFile(mesh)), materials, sheets, unit };
    const { document, notes } = await editor.ask("import", request, `Reading ${mesh.name}`);
    imports.push({ document, notes: notes.map((note) => `${mesh.name}: ${note}`) });
  }
  return {
    document: together(imports),
    notes: imports.flatMap(({ notes }) => notes),
    name: stemOf(meshes[0]),
  };
}

function addBodies(
  { editor }: Workspace,
  { primitives }: ModelDocument,
  name: string,
): Promise<void> {
  return editor.edit((document) => {
    const members = renamedFor(document, primitives);
    const id = freeId({ ...document, primitives: [...document.primitives, ...members] }, "mesh");
    const group: Primitive = { id, name, shape: "group", primitives: members };
    return { kind: "add", primitive: members.length === 1 ? members[0] : group };
  }, `Adding ${name}`);
}

/** Reads meshes and faceted STEP files, and tells what had to be mended or assumed. */
export async function importFiles(
  workspace: Workspace,
  files: File[],
  reading: Reading,
): Promise<void> {
  const { editor, notices } = workspace;
  const { document, notes, name } = await read(workspace, files, reading);
  if (reading.add) await addBodies(workspace, document, name);
  else
    await replaceModel(workspace, `Opening ${name}`, async () => ({
      load: { kind: "load", document },
      source: { name },
    }));

  const [low, high] = editor.measures.bounds ?? [[], []];
  const size = Math.max(...high.map((x, axis) => x - low[axis]));
  const unitless = files.every((file) => /\.(stl|obj|mtl)$/i.test(file.name));
  const doubtful = unitless && !reading.add && !reading.unit && size < SUSPICIOUSLY_SMALL;
  if (doubtful)
    notes.push(`The file has no unit, and is only ${Number(size.toPrecision(3))} mm long.`);
  const units: [LengthUnit, string][] = doubtful
    ? [
        ["in", "inches"],
        ["m", "metres"],
      ]
    : [];
  const actions = units.map(([unit, noun]) => ({
    label: `Read in ${noun}`,
    run: () => importFiles(workspace, files, { ...reading, unit }),
  }));
  if (notes.length > 0) notices.show({ kind: "note", text: notes.join(" "), actions });
}
