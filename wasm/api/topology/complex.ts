import { checkedInteger, refuse } from "../arguments.js";
import { checkedCell } from "../complex-operators.js";
import type { Volume } from "../complex-types.js";
import type { Vec3 } from "../document.js";
import { ask } from "../engine.js";
import type { Reply } from "../kumiki-engine.js";
import type { Anatomy } from "./types.js";

export interface ComplexTopology {
  /** Its connected parts, its closed spaces, and where it is no manifold. */
  anatomy(): Anatomy;

  /**
   * A short closed line around each hole of the whole complex, or of its volumes.
   * Each loop costs a search of the whole complex, so there are at most `most`: by default 256.
   */
  holeLoops(of: "complex" | "volumes", most?: number): Vec3[][];

  /** A point well inside a volume. */
  pointIn(volume: Volume): Vec3;
}

export interface EngineComplexTopology {
  anatomy(): Reply<Anatomy>;
  holeLoops(ofVolumes: boolean, most: number): Reply<Vec3[][]>;
  pointIn(volume: Volume): Reply<Vec3>;
}

export function complexTopology(live: () => EngineComplexTopology): ComplexTopology {
  return {
    anatomy: () => ask(() => live().anatomy()),

    holeLoops(of, most = 256) {
      if (of !== "complex" && of !== "volumes") refuse("of", '"complex" or "volumes"', of);
      const limit = checkedInteger("most", most, 0, 2 ** 31 - 1);
      return ask(() => live().holeLoops(of === "volumes", limit));
    },

    pointIn: (volume) => ask(() => live().pointIn(checkedCell(volume, "volume"))),
  };
}
