/** Writes the caller's arguments as words of a history. The engine judges their values. */

import { checkedPoint, checkedText, refuse } from "../arguments.js";
import { KumikiError } from "../error.js";
import type { VoxelGrid, VoxelOptions, VoxelShape, VoxelTransformStep } from "./types.js";

const MAX_RESOLUTION = 2048;

const SHAPE_KEYS = new Map([
  ["box", ["size"]],
  ["wedge", ["size"]],
  ["tetrahedron", ["size"]],
  ["sphere", ["radius"]],
  ["cylinder", ["radius", "height"]],
  ["cone", ["radius", "height", "topRadius"]],
]);

/** How many numbers follow each keyword that takes more than one. */
const LENGTHS = new Map([
  ["translate", 3],
  ["rotate", 3],
  ["scale", 3],
  ["mirror", 3],
  ["matrix", 12],
]);

export function requireKeys(name: string, value: object, known: string[]): void {
  if (typeof value !== "object" || value === null) refuse(name, "an object", value);
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown !== undefined) refuse(`a key of ${name}`, `one of ${known.join(", ")}`, unknown);
}

function keyWords(key: string, value: unknown, length?: number): string {
  const numbers = length ? Array.from((value ?? []) as number[]) : [value];
  if (numbers.length !== (length ?? 1) || !numbers.every(Number.isFinite)) {
    refuse(key, length ? `${length} finite numbers` : "a finite number", value);
  }
  return `${key} ${numbers.join(" ")}`;
}

export function transformWords(steps: VoxelTransformStep[]): string[] {
  if (!Array.isArray(steps)) refuse("the transform", "a list of steps", steps);
  return steps.map((step) => {
    requireKeys("a transform's step", step, [...LENGTHS.keys()]);
    const entries = Object.entries(step);
    if (entries.length !== 1) refuse("the number of keys in a step", "1", entries.length);
    return keyWords(...entries[0], LENGTHS.get(entries[0][0]));
  });
}

export function shapeWords(tool: VoxelShape): string[] {
  const keys = SHAPE_KEYS.get(tool.shape);
  if (!keys) refuse("shape", `one of ${[...SHAPE_KEYS.keys()].join(", ")}`, tool.shape);
  requireKeys(`a ${tool.shape}`, tool, ["shape", ...keys, "transform"]);
  const values = new Map(Object.entries(tool));
  const given = keys.filter((key) => key !== "topRadius" || values.get(key) !== undefined);
  return [
    tool.shape,
    ...given.map((key) => keyWords(key, values.get(key), key === "size" ? 3 : undefined)),
    ...transformWords(tool.transform ?? []),
  ];
}

/** A name as one word. */
export function nameWord(name: string): string {
  return checkedText("name", name).replaceAll(/[\s#\p{C}]+/gu, "-") || "part";
}

/** Refuses a bad grid before anything is converted. */
export function requireGrid(options: VoxelOptions): void {
  requireKeys("the options", options, ["resolution", "span", "origin", "name"]);
  const { resolution = 1, span = 1, origin = [0, 0, 0] } = options;
  const range = `a whole number from 1 to ${MAX_RESOLUTION}`;
  if (!Number.isInteger(resolution) || resolution < 1) refuse("the resolution", range, resolution);
  if (resolution > MAX_RESOLUTION) {
    throw new KumikiError("limit-exceeded", `the resolution must be ${range}, not ${resolution}`);
  }
  if (!(Number.isFinite(span) && span > 0)) refuse("span", "a number greater than 0", span);
  checkedPoint("origin", origin);
}

/** The first lines of a history. */
export function headLines(options: VoxelOptions, fallback: VoxelGrid): string {
  const { resolution = fallback.resolution, span = fallback.span } = options;
  const origin = keyWords("origin", options.origin ?? fallback.origin, 3);
  return `kumiki-clay 1\ngrid resolution ${resolution} span ${span} ${origin}\n`;
}
