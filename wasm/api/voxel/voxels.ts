import {
  checkedInteger,
  checkedPoint,
  checkedText,
  refuse,
  requireFileSize,
} from "../arguments.js";
import type { Operator, Vec3 } from "../document.js";
import { ask } from "../engine.js";
import { KumikiError } from "../error.js";
import type { Engine } from "../kumiki-engine.js";
import type { EngineVoxels } from "./engine.js";
import { requireKeys, shapeWords, transformWords } from "./lines.js";
import { offers, offerTool, voxelsOffer } from "./tools.js";
import type { VoxelMeshOptions, Voxels, VoxelTool, VoxelToolOptions } from "./types.js";

/** As many as one primitive may have. */
const MAX_TRIANGLES = 500_000;

/** For lines that were written from arguments: the caller has seen no history. */
export function aboutArguments(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof KumikiError)) throw error;
    const code = error.code === "bad-history" ? "invalid-argument" : error.code;
    throw new KumikiError(code, error.message.replace(/^line \d+: /, ""));
  }
}

function triples(numbers: ArrayLike<number>, written = (number: number) => number): Vec3[] {
  return Array.from(
    { length: numbers.length / 3 },
    (_, item) => [0, 1, 2].map((at) => written(numbers[3 * item + at])) as Vec3,
  );
}

/** Takes over voxels that live in the engine's memory. */
export function wrapVoxels(engine: Engine, owned: EngineVoxels): Voxels {
  let disposed = false;
  const live = () => {
    if (disposed) throw new KumikiError("disposed", "these voxels have been disposed of");
    return owned;
  };
  const append = (words: string[]) =>
    aboutArguments(() => ask(() => live().append(words.join(" "))));

  const boolean =
    (op: Operator) =>
    (tool: VoxelTool, options: VoxelToolOptions = {}) => {
      requireKeys("the options", options, ["transform", "name"]);
      const placing = transformWords(options.transform ?? []);
      if (typeof tool !== "object" || tool === null) refuse("the tool", "an object", tool);
      const what =
        "shape" in tool ? shapeWords(tool) : ["part", offerTool(live(), tool, options.name).name];
      append([op, ...what, ...placing]);
    };

  function meshOf(options: VoxelMeshOptions = {}) {
    requireKeys("the options", options, ["triangles"]);
    const { triangles } = options;
    if (triangles !== undefined) checkedInteger("triangles", triangles, 4, MAX_TRIANGLES);
    return ask(() => live().mesh(triangles));
  }

  const voxels: Voxels = {
    add: boolean("add"),
    subtract: boolean("subtract"),
    intersect: boolean("intersect"),

    transform: (steps) => append(["transform", ...transformWords(steps)]),

    info: () => ask(() => live().info()),

    contains: (point) => ask(() => live().contains(checkedPoint("the point", point))),

    pick(origin, direction) {
      const along = checkedPoint("direction", direction);
      if (along.every((x) => x === 0)) refuse("the length of direction", "greater than 0", 0);
      return ask(() => live().pick(checkedPoint("origin", origin), along));
    },

    points: ({ limit = 2 ** 31 } = {}) =>
      ask(() => live().points(checkedInteger("limit", limit, 0, 2 ** 31))),

    mesh(options) {
      const mesh = meshOf(options);
      return { ...mesh, positions: Float32Array.from(mesh.positions) };
    },

    toPrimitive(id, options) {
      checkedText("id", id);
      const { positions, indices, precision } = meshOf(options);
      if (indices.length === 0) throw new KumikiError("no-solid", "there are no solid voxels");
      // Digits far below a voxel would only lengthen the model file.
      const decimals = Math.max(3, Math.ceil(3 - Math.log10(voxels.info().voxelSize)));
      const unit = 10 ** (Math.floor(Math.log10(precision)) - 1);
      return {
        id,
        shape: "mesh",
        vertices: triples(positions, (x) => Number(x.toFixed(decimals)) + 0),
        faces: triples(indices),
        attributes: { precision: Number((Math.ceil(precision / unit) * unit).toPrecision(2)) },
      };
    },

    toBytes: () => ask(() => live().file()),

    history: ({ parts = true } = {}) => ask(() => live().text(Boolean(parts))),

    replay(history) {
      requireFileSize(checkedText("the history", history).length);
      ask(() => live().replay(history));
    },

    dispose() {
      if (!disposed) owned.delete();
      disposed = true;
    },
  };
  offers.set(voxels.replay, voxelsOffer(engine, live));
  return voxels;
}
