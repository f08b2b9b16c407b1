import { checkedBytes, requireFileSize } from "../arguments.js";
import type { Context, LiveModel } from "../context.js";
import { type Bytes, decodeText } from "../decode.js";
import { ask } from "../engine.js";
import { aboutFile, KumikiError } from "../error.js";
import type { Engine } from "../kumiki-engine.js";
import type { EngineVoxels, Offered } from "./engine.js";
import { headLines, nameWord, requireGrid } from "./lines.js";
import { modelOffer, offerMesh, offers } from "./tools.js";
import type { LooseMesh, VoxelGrid, VoxelOptions, Voxels } from "./types.js";
import { aboutArguments, wrapVoxels } from "./voxels.js";

/** Its part of `Kumiki` and `Model`, and the bindings that it calls. */
export interface KumikiVoxel {
  /** Surface voxels with nothing in them yet. */
  voxels(grid?: Partial<VoxelGrid>): Voxels;

  /** The solid that any triangles mean, closed or not, as surface voxels. */
  voxelsFromMesh(mesh: LooseMesh, options?: VoxelOptions): Voxels;

  /** Reads a voxel file, or replays a history. Messages quote `name`. */
  openVoxels(file: Bytes | string, options?: { name?: string }): Voxels;
}
export interface ModelVoxel {
  /** The result's solids as surface voxels, which are independent of the model from then on. */
  voxels(options?: VoxelOptions): Voxels;
}
export interface EngineVoxel {
  Voxels: new () => EngineVoxels;
}

function made(engine: Engine, fill: (owned: EngineVoxels) => void): Voxels {
  const owned = new engine.Voxels();
  try {
    fill(owned);
  } catch (error) {
    owned.delete();
    throw error;
  }
  return wrapVoxels(engine, owned);
}

function converted(engine: Engine, options: VoxelOptions, offer: (to: EngineVoxels) => Offered) {
  requireGrid(options);
  return made(engine, (owned) => {
    const part = offer(owned);
    const history = `${headLines(options, part)}add part ${part.name}\n`;
    aboutArguments(() => ask(() => owned.replay(history)));
  });
}

function opened(engine: Engine, file: Bytes | string, name = "voxels"): Voxels {
  const content = typeof file === "string" ? file : checkedBytes("the file", file);
  requireFileSize(content.length);
  if (typeof content !== "string") {
    const isVoxelFile = String.fromCharCode(...content.subarray(0, 4)) === "KVOX";
    if (!isVoxelFile && !/\.kvox$/i.test(name)) return opened(engine, decodeText(content));
    const part = nameWord(name.replace(/^.*[/\\]|\.kvox$/gi, ""));
    return converted(engine, {}, (to) => ask(() => to.offerFile(part, content)));
  }
  return made(engine, (owned) => ask(() => owned.replay(content)));
}

export function kumikiVoxel({ engine }: Context): KumikiVoxel {
  return {
    voxels(grid = {}) {
      requireGrid(grid);
      return made(engine, (owned) => {
        const usual = ask(() => owned.info());
        aboutArguments(() => ask(() => owned.replay(headLines(grid, usual))));
      });
    },

    voxelsFromMesh(mesh, options = {}) {
      const voxels = converted(engine, options, (to) => offerMesh(to, mesh, options.name));
      if (voxels.info().bounds) return voxels;
      voxels.dispose();
      throw new KumikiError("no-solid", "the mesh encloses nothing that is as thick as a voxel");
    },

    openVoxels: (file, options) =>
      aboutFile(options?.name, () => opened(engine, file, options?.name)),
  };
}

export function modelVoxel({ engine }: Context, live: LiveModel): ModelVoxel {
  const offer = modelOffer(engine, live);
  const voxels = (options: VoxelOptions = {}) =>
    converted(engine, options, (to) => offer(to, options.name));
  offers.set(voxels, offer);
  return { voxels };
}
