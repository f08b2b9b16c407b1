// Scans drawings of random parts, reconstructs them, and prints how many come back right. After a build:
//   node tests/pictures/main.mjs [KIND...] [--from 1] [--to 5] [--folder build/random-parts]
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { createKumiki, KumikiError } from "kumiki";
import { sameShape } from "../drawings/compare.mjs";
import { kinds, randomPart } from "../drawings/parts.mjs";
import { scanOf } from "./scans.mjs";

/** How far the facets of a right solid may lie from the true surface, in mm. */
const reach = 0.6;
const volumeShare = 0.05;

const outcomes = {
  matched: "right, full match",
  right: "right, lines flagged",
  flagged: "wrong, lines flagged",
  refused: "refused",
  silent: "wrong, full match",
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    from: { type: "string", default: "1" },
    to: { type: "string", default: "5" },
    folder: { type: "string", default: "build/random-parts" },
  },
});
const kumiki = await createKumiki();

async function outcomeOf(part, bytes, name) {
  try {
    const [best] = (await kumiki.reconstruct(bytes, { name })).solutions;
    const model = kumiki.model(best.document);
    const mesh = model.mesh();
    model.dispose();
    const sized = Math.abs(best.volume / part.volume - 1) <= volumeShare;
    const full = best.unexplained.length + best.assumed.length === 0;
    if (sized && sameShape(mesh, part.mesh, reach)) return full ? "matched" : "right";
    return full ? "silent" : "flagged";
  } catch (error) {
    if (error instanceof KumikiError && error.code !== "internal") return "refused";
    throw error;
  }
}

const results = [];
for (let number = Number(values.from); number <= Number(values.to); number++) {
  for (const kind of positionals.length > 0 ? positionals : kinds) {
    const name = `${kind}-${number}.jpg`;
    const part = await randomPart(kind, number, values.folder);
    const { bytes, settings } = scanOf(part, `${kind}-${number}`);
    writeFileSync(join(values.folder, name), bytes);
    const outcome = await outcomeOf(part, bytes, name);
    console.error(`${name} (${settings.style}, ${settings.dpi} dpi): ${outcomes[outcome]}`);
    results.push({ dpi: settings.dpi, outcome });
  }
}

console.log(
  `| dpi | pictures | ${Object.values(outcomes).join(" | ")} |\n|---|${"--:|".repeat(6)}`,
);
for (const dpi of [...new Set(results.map((one) => one.dpi).sort()), "all"]) {
  const some = results.filter((one) => dpi === "all" || one.dpi === dpi);
  const counts = Object.keys(outcomes).map(
    (key) => some.filter((one) => one.outcome === key).length,
  );
  console.log(`| ${dpi} | ${some.length} | ${counts.join(" | ")} |`);
}
if (results.some(({ outcome }) => outcome === "silent")) process.exitCode = 1;
