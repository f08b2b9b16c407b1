import type { Kumiki, Voxels } from "kumiki";
import type { CallContext, CallTable, NamedFile, Ray } from "../engine/protocol.ts";
import { repairCalls } from "./repair-calls.ts";

/** More points than this are finer than any screen. */
const MOST_POINTS = 3_000_000;

/** A tool's picture is only a guide, so it is coarse. */
const PICTURE = { resolution: 160, triangles: 6000 };

/** The clay of this worker. */
let clay: Voxels | undefined;

function clayOf({ kumiki }: CallContext): Voxels {
  clay ??= kumiki.voxels();
  return clay;
}

function stateOf(voxels: Voxels) {
  const points = voxels.points({ limit: MOST_POINTS });
  return { steps: voxels.history({ parts: false }), info: voxels.info(), points };
}

/** A history that adds one part, and a picture of that part. Disposes of the voxels. */
function partOf(voxels: Voxels) {
  try {
    const { bounds } = voxels.info();
    return {
      history: voxels.history(),
      bounds,
      mesh: voxels.mesh({ triangles: PICTURE.triangles }),
    };
  } finally {
    voxels.dispose();
  }
}

async function voxelsOfFile(kumiki: Kumiki, { name, bytes }: NamedFile): Promise<Voxels> {
  if (/\.kvox$/i.test(name)) return kumiki.openVoxels(bytes, { name });
  const options = { resolution: PICTURE.resolution, name: name.replace(/\.\w+$/, "") };
  return kumiki.voxelsFromMesh(await kumiki.readTriangles(bytes, { name }), options);
}

/** These run in the worker. All but `clayPartOfModel` are for one that is set aside. */
export const clayCalls = {
  ...repairCalls,

  clayReplay(context, history: string) {
    clayOf(context).replay(history);
    return stateOf(clayOf(context));
  },

  clayOpen({ kumiki }, { name, bytes }: NamedFile) {
    const opened = kumiki.openVoxels(bytes, { name });
    clay?.dispose();
    clay = opened;
    return { ...stateOf(opened), history: opened.history() };
  },

  clayPick: (context, { origin, direction }: Ray) => clayOf(context).pick(origin, direction),

  clayFile: (context, _nothing: null) => clayOf(context).toBytes(),

  clayPrimitive: (context, triangles: number) => clayOf(context).toPrimitive("clay", { triangles }),

  clayPartOfModel: ({ model }, _nothing: null) =>
    partOf(model.voxels({ resolution: PICTURE.resolution })),

  clayPartOfFile: async ({ kumiki }, file: NamedFile) => partOf(await voxelsOfFile(kumiki, file)),
} satisfies CallTable;
