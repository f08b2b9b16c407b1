// Draws random parts, reconstructs them, and prints how many come back right. After a build:
//   node tests/drawings/main.mjs [KIND...] [--from 1] [--to 10] [--habit plain]
//     [--folder build/random-parts]
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { createKumiki } from "kumiki";
import { sameShape } from "./compare.mjs";
import { sheetOf } from "./dxf.mjs";
import { drawnBy } from "./habits.mjs";
import { kinds } from "./parts.mjs";

/** How far the facets of a right solid may lie from the true surface, in mm. */
const reach = 0.25;
const volumeShare = 0.01;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    from: { type: "string", default: "1" },
    to: { type: "string", default: "10" },
    habit: { type: "string", default: "plain" },
    folder: { type: "string", default: "build/random-parts" },
  },
});
const kumiki = await createKumiki();

/** What is wrong with the first solution, if anything. */
async function faultOf(part, name) {
  const sheet = sheetOf(part);
  writeFileSync(join(values.folder, name), sheet);
  const [best] = (await kumiki.reconstruct(sheet, { name })).solutions;
  const model = kumiki.model(best.document);
  const mesh = model.mesh();
  model.dispose();
  const sized = Math.abs(best.volume / part.volume - 1) <= volumeShare;
  if (sized && sameShape(mesh, part.mesh, reach)) return undefined;
  const lines = `${best.unexplained.length} lines unexplained, ${best.assumed.length} assumed`;
  return `volume ${best.volume.toFixed(0)} for ${part.volume.toFixed(0)}; ${lines}`;
}

const rows = [];
for (const kind of positionals.length > 0 ? positionals : kinds) {
  const row = { kind, right: 0, all: 0 };
  for (let number = Number(values.from); number <= Number(values.to); number++) {
    const name = `${kind}-${number}-${values.habit}.dxf`;
    const part = await drawnBy(values.habit, kind, number, values.folder);
    if (!part) continue;
    row.all++;
    const fault = await faultOf(part, name).catch(({ message }) => message);
    if (fault) console.log(`${name}: ${fault}`);
    else row.right++;
  }
  rows.push(row);
}
const sum = (key) => rows.reduce((total, row) => total + row[key], 0);
console.log("\n| kind | right |\n|---|--:|");
for (const { kind, right, all } of [
  ...rows,
  { kind: "all", right: sum("right"), all: sum("all") },
]) {
  console.log(`| ${kind} | ${right} of ${all} |`);
}
