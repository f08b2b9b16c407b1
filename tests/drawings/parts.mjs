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

function solidOf(kind, chance) {
  let solid = makers[kind](chance).simplify();
  for (const axis of [X, Y, Z]) solid = solid.rotate(90 * chance.whole(0, 3), [0, 0, 0], axis);
  return solid;
}

/** Projecting is slow, so what `make` gives is kept in `folder`. */
async function kept(folder, name, make) {
  const path = join(folder, `${name}.json`);
  if (!existsSync(path)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path, JSON.stringify(await make()));
  }
  return JSON.parse(readFileSync(path, "utf8"));
}

/** `{ projection, views, volume, mesh }`. */
export function randomPart(kind, number, folder) {
  return kept(folder, `${kind}-${number}`, async () => {
    const { project } = await import("./project.mjs");
    const chance = dice(`${kind}-${number}`);
    const solid = solidOf(kind, chance);
    const views = project(solid, { tangentEdges: chance.coin() });
    const { vertices, triangles } = solid.mesh({ tolerance: 0.03, angularTolerance: 0.3 });
    return {
      projection: chance.pick("first", "third"),
      views,
      volume: measureVolume(solid),
      mesh: { positions: vertices, indices: triangles },
    };
  });
}

/** `{ name, full, half }`: the view that shows most of the same part's inside, as sections. */
export function randomSection(kind, number, folder) {
  return kept(folder, `${kind}-${number}-section`, async () => {
    const { sections } = await import("./section.mjs");
    return sections(solidOf(kind, dice(`${kind}-${number}`)));
  });
}
