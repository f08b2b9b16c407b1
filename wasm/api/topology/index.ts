import type { Context, LiveModel } from "../context.js";

/** Its part of `Kumiki` and `Model`, and the bindings that it calls. */
export type KumikiTopology = Record<never, never>;
export type ModelTopology = Record<never, never>;
export type EngineTopology = Record<never, never>;

export function kumikiTopology(_context: Context): KumikiTopology {
  return {};
}

export function modelTopology(_context: Context, _live: LiveModel): ModelTopology {
  return {};
}
