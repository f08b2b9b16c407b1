// The experiments of Fujimura's paper beside an octree and a bit grid, and how the costs grow.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createKumiki } from "kumiki";
import { buildWasmTarget } from "../../scripts/build.mjs";
import { assertNear, root } from "../api/support.mjs";
import { rounded } from "./figures.mjs";
import { withMemory } from "./measure.mjs";

/** By the name that voxel/experiments.cpp gives each: what it does, and the paper's ratio. */
const EXPERIMENTS = [
  ["1", "1: cube ∪ sphere", "67%"],
  ["2", "2: sphere ∩ sphere", "45%"],
  ["3", "3: camera − cube", "85%"],
  ["4", "4: mean of the 15 unions", "69%"],
  ["booleans", "**1 to 4 together**", "68%"],
  ["5", "5: turn a cube", "4%"],
  ["5b", "turn the camera", ""],
  ["6", "6: move a sphere by 256", "1%"],
  ["6b", "move it by 255, 251, 245", ""],
];

// The C++ reads this clock too. Processor time does not count what else the machine is doing.
performance.now = () => {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
};

const percent = (ratio) => `${rounded(100 * ratio)}%`;
const ms = (time) => `${rounded(time)} ms`;
const megabytes = (bytes) => `${rounded(bytes / 1e6)} MB`;
const count = (number) => number.toLocaleString("en");
const sums = (lists) => lists.reduce((sum, list) => sum.map((x, at) => x + list[at]));

function printTable(heads, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  const rule = `|---|${"--:|".repeat(heads.length - 1)}`;
  console.log(["", line(heads), rule, ...rows.map(line)].join("\n"));
}

async function runExperiments() {
  buildWasmTarget("voxel_bench");
  const program = join(root, "build/wasm/voxel_bench");
  const { default: start } = await import(pathToFileURL(`${program}.js`));
  const lines = [];
  await start({
    wasmBinary: readFileSync(`${program}.wasm`),
    print: (line) => lines.push(JSON.parse(line)),
  });
  assert.ok(lines.at(-1).agreed, "the three representations agree cell for cell");
  return lines;
}

function printSizes(shapes) {
  const all = {
    shape: "**all six**",
    nodes: sums(shapes.map(({ nodes }) => nodes)),
    bytes: sums(shapes.map(({ bytes }) => bytes)),
  };
  printTable(
    ["shape", "surface voxels", "octree nodes", "ratio", "paper", "network", "octree", "bit grid"],
    [...shapes, all].map(({ shape, nodes, bytes }) => [
      shape,
      ...nodes.map(count),
      percent(nodes[0] / nodes[1]),
      shape === all.shape ? "35%" : "",
      ...bytes.map(megabytes),
    ]),
  );
}

function printTimes(lines) {
  const times = new Map(lines.map((line) => [line.experiment, line.times]));
  times.set("booleans", sums(["1", "2", "3", "4"].map((name) => times.get(name))));
  printTable(
    [
      "experiment",
      "network",
      "octree",
      "bit grid",
      "network ÷ octree",
      "paper",
      "network ÷ bit grid",
    ],
    EXPERIMENTS.map(([name, label, paper]) => {
      const [network, octree, bits] = times.get(name);
      return [
        label,
        ms(network),
        ms(octree),
        ms(bits),
        percent(network / octree),
        paper,
        percent(network / bits),
      ];
    }),
  );
}

/** The best time of `work` on a ball that fills `resolution`, and what `info` says after it. */
function onBall(kumiki, resolution, work) {
  const times = [];
  let info;
  for (let run = 0; run < (resolution > 512 ? 1 : 3); run++) {
    const ball = kumiki.voxels({ resolution, span: 100 });
    if (work !== fill) fill(ball);
    const start = performance.now();
    work(ball);
    times.push(performance.now() - start);
    info = ball.info();
    ball.dispose();
  }
  return { time: Math.min(...times), info };
}

const fill = (voxels, at = [0, 0, 0]) =>
  voxels.add({ shape: "sphere", radius: 50, transform: [{ translate: at }] });

/** Through the API, in an engine of its own, so that the peak of memory is that of this size. */
async function measureSize(resolution) {
  const [kumiki, memory] = await withMemory(createKumiki);
  const made = onBall(kumiki, resolution, fill);
  const turned = onBall(kumiki, resolution, (ball) => ball.transform([{ rotate: [15, 30, 45] }]));
  let file;
  onBall(kumiki, resolution, (ball) => {
    file = ball.toBytes();
  });
  const peakAlone = memory.buffer.byteLength;
  const other = kumiki.voxels({ resolution, span: 100 });
  fill(other, [30, 40, 0]);
  const booleans = ["add", "subtract", "intersect"].map((op) =>
    onBall(kumiki, resolution, (ball) => ball[op](other)),
  );

  // The centres are a radius apart, so the lens that they share is 5/16 of each.
  const whole = (Math.PI * 100 ** 3) / 6;
  const shares = [1, 1, 27 / 16, 11 / 16, 5 / 16];
  for (const [at, { info }] of [made, turned, ...booleans].entries())
    assertNear(info.volume, shares[at] * whole, 0.005);
  return [
    count(resolution),
    count(made.info.surfaceVoxels),
    ...[made, ...booleans, turned].map(({ time }) => ms(time)),
    megabytes(made.info.bytes),
    megabytes(peakAlone),
    megabytes(memory.buffer.byteLength),
    `${rounded(file.length / 1000)} KB`,
  ];
}

const lines = await runExperiments();
printSizes(lines.filter(({ shape }) => shape));
printTimes(lines);
const sizes = [];
// A ball of 311 has 250,000 surface voxels, as the paper's largest model has.
for (const resolution of [256, 311, 512, 1024, 2048]) sizes.push(await measureSize(resolution));
printTable(
  [
    "ball across",
    "surface voxels",
    "make",
    "∪",
    "−",
    "∩",
    "turn",
    "body",
    "peak",
    "with two",
    "file",
  ],
  sizes,
);
