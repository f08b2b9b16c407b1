// Times a drawing from its bytes to its first solid. The argument is a folder with a cases.json.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { createKumiki } from "kumiki";
import { root } from "../api/support.mjs";
import { median, rounded } from "./figures.mjs";

const cleanGroups = ["blocks", "slopes", "holes", "turned"];
const runs = 3;
/** Facets stand for the circles, so a volume may be off by this share. */
const volumeShare = 0.015;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { alone: { type: "string" } },
});
const folder = positionals[0] ?? join(root, "tests/fixtures/drawings");
const cases = JSON.parse(readFileSync(join(folder, "cases.json")));
const kumiki = await createKumiki();

async function timeOf({ file, volume }) {
  const start = performance.now();
  const { solutions } = await kumiki.reconstruct(readFileSync(join(folder, file)), { name: file });
  const time = performance.now() - start;
  assert.ok(Math.abs(solutions[0].volume / volume - 1) < volumeShare, `${file} came out wrong`);
  return time;
}

async function printClean() {
  const clean = cases.filter(({ group }) => cleanGroups.includes(group));
  const times = new Map(clean.map((one) => [one, []]));
  for (let run = 0; run < runs; run++) {
    for (const one of clean) times.get(one).push(await timeOf(one));
  }
  console.log("\n| drawings | files | median | slowest |\n|---|--:|--:|--:|");
  for (const name of [...cleanGroups, "all"]) {
    const members = clean.filter(({ group }) => name === "all" || group === name);
    const each = members.map((one) => median(times.get(one)));
    const figures = [median(each), Math.max(...each)].map((time) => `${rounded(time)} ms`);
    console.log(`| ${name} | ${members.length} | ${figures.join(" | ")} |`);
  }
}

function printLarge() {
  console.log("\n| large drawing | time | peak memory |\n|---|--:|--:|");
  for (const { file } of cases.filter(({ group }) => group === "large")) {
    const args = [fileURLToPath(import.meta.url), folder, "--alone", file];
    const { time, bytes } = JSON.parse(execFileSync(process.execPath, args));
    console.log(`| ${file} | ${rounded(time)} ms | ${rounded(bytes / 1e6)} MB |`);
  }
}

if (values.alone) {
  const time = await timeOf(cases.find(({ file }) => file === values.alone));
  console.log(JSON.stringify({ time, bytes: 1024 * process.resourceUsage().maxRSS }));
} else {
  await printClean();
  printLarge();
}
