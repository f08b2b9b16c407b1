import type { Context, LiveModel } from "../context.js";
import { ask } from "../engine.js";
import type { EngineModel, Reply } from "../kumiki-engine.js";
import type { Piece } from "./types.js";

/** Its part of `Model`, and the bindings that it calls. */
export interface ModelTopology {
  /** A mesh of each cell, in the result or not, and one of the result's thin parts. */
  pieces(): Piece[];

  /** How many times a primitive has been merged into the complex so far. */
  merges(): number;
}

export interface EngineTopology {
  pieces(model: EngineModel): Reply<Piece[]>;
  merges(model: EngineModel): Reply<number>;
}

export function modelTopology({ engine }: Context, live: LiveModel): ModelTopology {
  return {
    pieces: () => ask(() => engine.pieces(live())),
    merges: () => ask(() => engine.merges(live())),
  };
}
