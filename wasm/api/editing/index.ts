import { checkedPoint, checkedText, refuse } from "../arguments.js";
import type { Context, LiveModel } from "../context.js";
import type { Vec3 } from "../document.js";
import { ask } from "../engine.js";
import type { EngineModel, Reply } from "../kumiki-engine.js";
import type { Cell } from "../results.js";
import type { Ghost, Snap } from "./types.js";

/** What a direct modeller asks of a model. None of it merges anything. */
export interface ModelEditing {
  /** A primitive or group by itself, whatever its operator; or the cell that holds a point. */
  ghost(of: string | Vec3): Ghost;

  /** The corner, midpoint or edge in sight within `reach` of a ray, or else the face that it meets. */
  snap(origin: Vec3, direction: Vec3, reach: number): Snap | undefined;

  /** The cells that a ray passes through, in the result or not, nearest first. */
  pickCells(origin: Vec3, direction: Vec3): Cell[];

  /**
   * Where along a direction the result has flat faces across it, and round ones their centres, in
   * rising order. Faces made by the primitives or groups in `without` do not count.
   */
  levels(direction: Vec3, without?: string[]): number[];
}

export interface EngineEditing {
  ghost(model: EngineModel, id: string): Reply<Ghost>;
  cellGhost(model: EngineModel, at: Vec3): Reply<Ghost>;
  snap(model: EngineModel, origin: Vec3, direction: Vec3, reach: number): Reply<Snap | undefined>;
  pickCells(model: EngineModel, origin: Vec3, direction: Vec3): Reply<Cell[]>;
  levels(model: EngineModel, direction: Vec3, without: string[]): Reply<number[]>;
}

function checkedDirection(direction: Vec3): Vec3 {
  const sound = Math.hypot(...checkedPoint("direction", direction)) > 0;
  return sound ? direction : refuse("the length of direction", "greater than 0", 0);
}

export function modelEditing({ engine }: Context, live: LiveModel): ModelEditing {
  return {
    ghost: (of) =>
      ask(() =>
        typeof of === "string"
          ? engine.ghost(live(), of)
          : engine.cellGhost(live(), checkedPoint("the point", of)),
      ),

    snap(origin, direction, reach) {
      if (!Number.isFinite(reach) || reach < 0) refuse("reach", "a number from 0 up", reach);
      return ask(() =>
        engine.snap(live(), checkedPoint("origin", origin), checkedDirection(direction), reach),
      );
    },

    pickCells: (origin, direction) =>
      ask(() =>
        engine.pickCells(live(), checkedPoint("origin", origin), checkedDirection(direction)),
      ),

    levels(direction, without = []) {
      if (!Array.isArray(without)) refuse("without", "a list of ids", without);
      const ids = without.map((id) => checkedText("id", id));
      return ask(() => engine.levels(live(), checkedDirection(direction), ids));
    },
  };
}
