// Times building and editing beside Manifold and Open CASCADE.
import { fixture } from "../api/support.mjs";
import { median, rounded } from "./figures.mjs";
import { measure, measureAlone } from "./measure.mjs";

const models = new Map([
  ["cubes-16", { samples: 16, builds: 5, cascade: true }],
  ["cylinders-100", { samples: 21, builds: 3, cascade: true }],
  ["housing-150", { samples: 21, builds: 3, cascade: true }],
  ["housing-1500", { samples: 7, builds: 1 }],
]);

const time =
  (work, pick = median) =>
  ({ times }) =>
    times[work] && pick(times[work]);
const slowest = (times) => Math.max(...times);

const rows = [
  ["build", "ms", time("build")],
  ["remove one, median", "ms", time("remove")],
  ["remove one, slowest", "ms", time("remove", slowest)],
  ["suppress one, median", "ms", time("suppress")],
  ["switch one's operator, median", "ms", time("switch")],
  ["tidy after a removal, median", "ms", time("tidy")],
  ["tidy after a removal, slowest", "ms", time("tidy", slowest)],
  ["add it again, median", "ms", time("add")],
  ["move one, median", "ms", time("move")],
  ["150 mixed edits, median", "ms", time("mixed")],
  ["150 mixed edits, slowest", "ms", time("mixed", slowest)],
  ["peak memory", "MB", ({ bytes }) => bytes / 1e6],
  ["peak memory after the mixed edits", "MB", ({ bytesAfterMixed }) => bytesAfterMixed / 1e6],
];

function printTable(name, { kumiki, manifold, cascade }) {
  console.log(`\n| ${name} | Kumiki | Manifold | Manifold ÷ Kumiki | Open CASCADE |`);
  console.log("|---|--:|--:|--:|--:|");
  for (const [label, unit, figure] of rows) {
    const [ours, theirs, third] = [kumiki, manifold, cascade].map((run) => run && figure(run));
    const cell = (value) => (value ? `${rounded(value)} ${unit}` : "");
    const ratio = theirs ? rounded(theirs / ours) : "";
    console.log(`| ${[label, cell(ours), cell(theirs), ratio, cell(third)].join(" | ")} |`);
  }
}

const documentOf = (name) => JSON.parse(fixture(`models/${name}.kumiki.json`));

/** The machine's speed drifts over minutes, so the two housings are timed again, back to back. */
async function printGrowth() {
  const settings = { samples: 41, builds: 3 };
  const small = await measureAlone(documentOf("housing-150"), settings);
  const large = await measureAlone(documentOf("housing-1500"), settings);
  console.log("\n| median | housing-150 | housing-1500 | ratio |\n|---|--:|--:|--:|");
  for (const work of ["build", "remove", "suppress", "switch", "add", "move"]) {
    const [less, more] = [small, large].map(time(work));
    console.log(
      `| ${work} | ${rounded(less)} ms | ${rounded(more)} ms | ${rounded(more / less)} |`,
    );
  }
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : [...models.keys()];
if (!chosen.every((name) => models.has(name))) {
  console.error(`The models are ${[...models.keys()].join(", ")}.`);
  process.exit(2);
}
for (const name of chosen) printTable(name, await measure(documentOf(name), models.get(name)));
if (chosen.includes("housing-1500")) await printGrowth();
