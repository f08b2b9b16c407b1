// Times the WebAssembly build beside Manifold, and prints the tables of docs/performance.md.
import { readFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { fixture, root } from "../api/support.mjs";
import { measure } from "./measure.mjs";

const models = new Map([
  ["cubes-16", { samples: 16, builds: 5 }],
  ["cylinders-100", { samples: 21, builds: 3 }],
  ["housing-150", { samples: 21, builds: 3 }],
  ["housing-1500", { samples: 7, builds: 1 }],
]);

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const rounded = (value) => Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString("en");

const rows = [
  ["build", "ms", ({ times }) => median(times.build)],
  ["remove one, median", "ms", ({ times }) => median(times.remove)],
  ["remove one, slowest", "ms", ({ times }) => Math.max(...times.remove)],
  ["tidy after it, median", "ms", ({ times }) => times.tidy && median(times.tidy)],
  ["tidy after it, slowest", "ms", ({ times }) => times.tidy && Math.max(...times.tidy)],
  ["add it again, median", "ms", ({ times }) => times.add && median(times.add)],
  ["move one, median", "ms", ({ times }) => median(times.move)],
  ["peak memory", "MB", ({ bytes }) => bytes / 1e6],
];

function printTable(name, { kumiki, manifold }) {
  console.log(`\n| ${name} | Kumiki | Manifold | Manifold ÷ Kumiki |\n|---|--:|--:|--:|`);
  for (const [label, unit, figure] of rows) {
    const [ours, theirs] = [figure(kumiki), figure(manifold)];
    const peer = theirs ? `${rounded(theirs)} ${unit} | ${rounded(theirs / ours)}` : "|";
    console.log(`| ${label} | ${rounded(ours)} ${unit} | ${peer} |`);
  }
}

function printSetting() {
  const read = (path) => readFileSync(join(root, path));
  const { version } = JSON.parse(read("node_modules/manifold-3d/package.json"));
  const size = rounded(gzipSync(read("dist/api/kumiki-engine.wasm")).length / 1000);
  const machine = `${cpus()[0].model}, ${availableParallelism()} cores`;
  console.log(`${machine}; Node ${process.versions.node}; Manifold ${version}.`);
  console.log(`Kumiki's engine is ${size} KB gzipped.`);
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : [...models.keys()];
if (!chosen.every((name) => models.has(name))) {
  console.error(`The models are ${[...models.keys()].join(", ")}.`);
  process.exit(2);
}
printSetting();
for (const name of chosen) {
  const document = JSON.parse(fixture(`models/${name}.kumiki.json`));
  printTable(name, await measure(document, models.get(name)));
}
