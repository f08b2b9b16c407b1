import type { Context, LiveModel } from "../context.js";

/** Its part of `Kumiki` and `Model`, and the bindings that it calls. */
export type ModelEditing = Record<never, never>;
export type EngineEditing = Record<never, never>;

export function modelEditing(_context: Context, _live: LiveModel): ModelEditing {
  return {};
}
