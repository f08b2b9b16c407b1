// Times building and editing beside Manifold.
import { fixture } from "../api/support.mjs";
import { median, rounded } from "./figures.mjs";
import { measure } from "./measure.mjs";

const models = new Map([
  ["cubes-16", { samples: 16, builds: 5 }],
  ["cylinders-100", { samples: 21, builds: 3 }],
  ["housing-150", { samples: 21, builds: 3 }],
  ["housing-1500", { samples: 7, builds: 1 }],
]);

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

const chosen = process.argv.length > 2 ? process.argv.slice(2) : [...models.keys()];
if (!chosen.every((name) => models.has(name))) {
  console.error(`The models are ${[...models.keys()].join(", ")}.`);
  process.exit(2);
}
for (const name of chosen) {
  const document = JSON.parse(fixture(`models/${name}.kumiki.json`));
  printTable(name, await measure(document, models.get(name)));
}
