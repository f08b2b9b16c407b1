// Checks the direction of dependencies that docs/architecture.md lays down.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fail, root } from "./run.mjs";

/** Each folder of the engine may include itself and those before it. */
const layers = [
  "geometry",
  "topology",
  "model",
  "sketch",
  "field",
  "drawing",
  "reconstruct",
  "exchange",
  "voxel",
  "document",
];

/** Data that the pages may read without going through the API. */
const openToAll = ["examples/", "wasm/api/exchange/formats.ts"];

function* matches(folder, ending, pattern) {
  for (const name of readdirSync(join(root, folder), { recursive: true })) {
    if (!ending.test(name)) continue;
    const file = join(folder, name);
    for (const [, target] of readFileSync(join(root, file), "utf8").matchAll(pattern)) {
      yield { file, target };
    }
  }
}

function* faults() {
  for (const { file, target } of matches("engine", /\.(cpp|h)$/, /^#include ["<](.*)[">]/gm)) {
    const own = layers.indexOf(file.split("/")[1]);
    if (own < 0) yield `${file} is in none of the layers of scripts/layers.mjs`;
    if (layers.indexOf(target.split("/")[0]) > own || /^(emscripten|bindings)\b/.test(target)) {
      yield `${file} includes ${target}`;
    }
  }
  for (const folder of ["wasm", "web"]) {
    for (const { file, target } of matches(folder, /\.ts$/, /(?:from |import\()"(\.[^"]*)"/g)) {
      const reached = join(dirname(file), target);
      if (![`${folder}/`, ...openToAll].some((start) => reached.startsWith(start))) {
        yield `${file} imports ${target}`;
      }
    }
  }
}

export function checkLayers() {
  const found = [...faults()];
  if (found.length > 0) fail(`These depend on a later layer:\n${found.join("\n")}`);
}
