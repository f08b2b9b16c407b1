import {
  type Kumiki,
  KumikiError,
  type LooseMesh,
  type ModelDocument,
  type Primitive,
} from "kumiki";
import { withEach } from "../document/edits.ts";
import { freeId } from "../document/tree.ts";
import type { CallTable, NamedFile } from "../engine/protocol.ts";

type MeshPrimitive = Primitive & { shape: "mesh" };

/** What a repair cost, in mm. */
interface Cost {
  voxelSize: number;
  precision: number;
  triangles: number;
}

function repaired(kumiki: Kumiki, id: string, mesh: LooseMesh, resolution: number, costs: Cost[]) {
  const voxels = kumiki.voxelsFromMesh(mesh, { resolution });
  try {
    const primitive = voxels.toPrimitive(id) as MeshPrimitive;
    const precision = primitive.attributes?.precision as number;
    costs.push({
      voxelSize: voxels.info().voxelSize,
      precision,
      triangles: primitive.faces.length,
    });
    return primitive;
  } finally {
    voxels.dispose();
  }
}

/** Whether the kernel refuses its faces. Other faults are left for the model file's reader. */
function isBroken(kumiki: Kumiki, primitive: Primitive): primitive is MeshPrimitive {
  if (primitive.shape !== "mesh") return false;
  const { id, shape, vertices, faces } = primitive;
  try {
    kumiki.model({ kumiki: 1, primitives: [{ id, shape, vertices, faces }] }).dispose();
    return false;
  } catch (error) {
    if (!(error instanceof KumikiError)) throw error;
    return error.code === "invalid-shape";
  }
}

function parsed({ bytes }: NamedFile): ModelDocument {
  const [first, second] = new Uint8Array(bytes);
  const [little, big] = [first === 0xff || second === 0, first === 0xfe || first === 0];
  return JSON.parse(
    new TextDecoder(big ? "utf-16be" : little ? "utf-16le" : "utf-8").decode(bytes),
  );
}

function repairedModel(kumiki: Kumiki, file: NamedFile, resolution: number, costs: Cost[]) {
  return withEach(parsed(file), (primitive) => {
    if (!isBroken(kumiki, primitive)) return primitive;
    const { surfaces: _all, faceSurfaces: _each, elements: _named, ...kept } = primitive;
    const indices = kept.faces.flatMap(([hub, ...rim]) =>
      rim.slice(1).flatMap((corner, at) => [hub, rim[at], corner]),
    );
    const mesh = { positions: kept.vertices.flat(), indices };
    const mended = repaired(kumiki, kept.id, mesh, resolution, costs);
    return { ...kept, ...mended, attributes: { ...kept.attributes, ...mended.attributes } };
  });
}

export const repairCalls = {
  /** A model of mesh files, or a model file with its broken meshes replaced. */
  async repair({ kumiki }, { files, resolution }: { files: NamedFile[]; resolution: number }) {
    const costs: Cost[] = [];
    let document: ModelDocument = { kumiki: 1, primitives: [] };
    for (const file of files) {
      if (/\.json$/i.test(file.name)) {
        document = repairedModel(kumiki, file, resolution, costs);
        continue;
      }
      const mesh = await kumiki.readTriangles(file.bytes, { name: file.name });
      const primitive = repaired(kumiki, freeId(document, "repaired"), mesh, resolution, costs);
      document.primitives.push({ ...primitive, name: file.name.replace(/\.\w+$/, "") });
    }
    const most = (key: keyof Cost) => Math.max(0, ...costs.map((cost) => cost[key]));
    const triangles = costs.reduce((sum, cost) => sum + cost.triangles, 0);
    return { document, voxelSize: most("voxelSize"), precision: most("precision"), triangles };
  },
} satisfies CallTable;
