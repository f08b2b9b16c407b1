// Random parts with their views. The same name always gives the same part.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { measureVolume } from "replicad";
import { dice } from "./dice.mjs";
import { milledParts } from "./milled-parts.mjs";
import { roundParts } from "./round-parts.mjs";
import { X, Y, Z } from "./solids.mjs";

const makers = { ...milledParts, ...roundParts };

export const kinds = Object.keys(makers);

async function make(kind, number) {
  const { project } = await import("./project.mjs");
  const chance = dice(`${kind}-${number}`);
  let solid = makers[kind](chance).simplify();
  for (const axis of [X, Y, Z]) solid = solid.rotate(90 * chance.whole(0, 3), [0, 0, 0], axis);
  const views = project(solid, { tangentEdges: chance.coin() });
  const { vertices, triangles } = solid.mesh({ tolerance: 0.03, angularTolerance: 0.3 });
  return {
    projection: chance.pick("first", "third"),
    views,
    volume: measureVolume(solid),
    mesh: { positions: vertices, indices: triangles },
  };
}

/** `{ projection, views, volume, mesh }`. It is projected once, and then kept in `folder`. */
export async function randomPart(kind, number, folder) {
  const path = join(folder, `${kind}-${number}.json`);
  if (!existsSync(path)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path, JSON.stringify(await make(kind, number)));
  }
  return JSON.parse(readFileSync(path, "utf8"));
}
