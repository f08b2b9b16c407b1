import type { Context, LiveModel } from "../context.js";

/** Its part of `Kumiki` and `Model`, and the bindings that it calls. */
export type KumikiVoxel = Record<never, never>;
export type ModelVoxel = Record<never, never>;
export type EngineVoxel = Record<never, never>;

export function kumikiVoxel(_context: Context): KumikiVoxel {
  return {};
}

export function modelVoxel(_context: Context, _live: LiveModel): ModelVoxel {
  return {};
}
