/** Hands models, meshes and other voxels to a history, as its parts. */

import { refuse } from "../arguments.js";
import type { LiveModel } from "../context.js";
import { ask } from "../engine.js";
import { KumikiError } from "../error.js";
import type { Engine } from "../kumiki-engine.js";
import type { EngineVoxels, Offered } from "./engine.js";
import { nameWord } from "./lines.js";
import type { LooseMesh } from "./types.js";

type Offer = (to: EngineVoxels, name?: string) => Offered;

/** How each model and each voxel model offers itself. The key is a method, which a spread keeps. */
export const offers = new WeakMap<object, Offer>();

/** Objects of two engines lie in different memories. */
function requireOneEngine(engine: Engine, to: EngineVoxels): void {
  if (to instanceof engine.Voxels) return;
  throw new KumikiError("invalid-argument", "the tool belongs to another createKumiki()");
}

export function modelOffer(engine: Engine, live: LiveModel): Offer {
  return (to, name = "model") => {
    requireOneEngine(engine, to);
    return ask(() => to.offerModel(nameWord(name), live()));
  };
}

export function voxelsOffer(engine: Engine, live: () => EngineVoxels): Offer {
  return (to, name = "voxels") => {
    requireOneEngine(engine, to);
    return ask(() => to.offerVoxels(nameWord(name), live()));
  };
}

function requireTriples(name: string, numbers: ArrayLike<number>, multiple: number): void {
  if (!Array.isArray(numbers) && !ArrayBuffer.isView(numbers)) {
    refuse(name, "a list or a typed array", numbers);
  }
  if (numbers.length % multiple !== 0) {
    refuse(`the length of ${name}`, `a multiple of ${multiple}`, numbers.length);
  }
}

export function offerMesh(to: EngineVoxels, mesh: LooseMesh, name = "mesh"): Offered {
  requireTriples("positions", mesh?.positions, mesh?.indices ? 3 : 9);
  const { positions, indices = new Uint32Array(positions.length / 3).map((_, at) => at) } = mesh;
  requireTriples("indices", indices, 3);
  // A typed array would quietly make 1 of 1.5, and 0 of null.
  for (let at = 0; at < indices.length; at++) {
    if (indices[at] >>> 0 !== indices[at])
      refuse(`indices[${at}]`, "a vertex's number", indices[at]);
  }
  const odd = Array.isArray(positions) ? positions.findIndex((x) => typeof x !== "number") : -1;
  if (odd >= 0) refuse(`positions[${odd}]`, "a number", positions[odd]);
  return ask(() => to.offerMesh(nameWord(name), positions, indices));
}

export function offerTool(to: EngineVoxels, tool: object, name?: string): Offered {
  if ("positions" in tool) return offerMesh(to, tool as LooseMesh, name);
  const { voxels, replay } = tool as Record<string, object>;
  const offer = offers.get(voxels ?? replay);
  return offer ? offer(to, name) : refuse("the tool", "a shape, voxels, a model or a mesh", tool);
}
