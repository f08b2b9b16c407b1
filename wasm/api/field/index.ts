import type { Context, LiveModel } from "../context.js";

/** Its part of `Kumiki` and `Model`, and the bindings that it calls. */
export type ModelField = Record<never, never>;
export type EngineField = Record<never, never>;

export function modelField(_context: Context, _live: LiveModel): ModelField {
  return {};
}
