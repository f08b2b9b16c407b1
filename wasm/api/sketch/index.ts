import type { Context, LiveModel } from "../context.js";

/** Its part of `Kumiki` and `Model`, and the bindings that it calls. */
export type KumikiSketch = Record<never, never>;
export type ModelSketch = Record<never, never>;
export type EngineSketch = Record<never, never>;

export function kumikiSketch(_context: Context): KumikiSketch {
  return {};
}

export function modelSketch(_context: Context, _live: LiveModel): ModelSketch {
  return {};
}

export type ReadersSketch = Record<never, never>;
