// Imports a large STL file, and exports the largest models. Each figure comes from a fresh process.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { createKumiki } from "kumiki";
import { STLLoader } from "three/addons/loaders/STLLoader.js";
import { loadManifold } from "../api/manifold.mjs";
import { assertNear, fixture } from "../api/support.mjs";
import { readStl, volumeOf } from "../api/triangles.mjs";
import { median, rounded } from "./figures.mjs";

/** A bumpy ring of 200,000 triangles, like a scan: no two lie in one plane. */
function scanStl(around = 500, across = 200) {
  const point = (i, j) => {
    const [u, v] = [(2 * Math.PI * (i % around)) / around, (2 * Math.PI * (j % across)) / across];
    const tube = 15 + Math.sin(7 * u + 3 * v) + 0.5 * Math.cos(11 * v - 5 * u);
    const out = 50 + tube * Math.cos(v);
    return [out * Math.cos(u), out * Math.sin(u), tube * Math.sin(v)];
  };
  const bytes = Buffer.alloc(84 + 100 * around * across);
  bytes.writeUInt32LE(2 * around * across, 80);
  for (let cell = 0; cell < around * across; cell++) {
    const [i, j] = [Math.floor(cell / across), cell % across];
    const [a, b, c, d] = [point(i, j), point(i + 1, j), point(i + 1, j + 1), point(i, j + 1)];
    for (const [half, corners] of [
      [a, b, c],
      [a, c, d],
    ].entries()) {
      for (const [k, x] of corners.flat().entries())
        bytes.writeFloatLE(x, 96 + 100 * cell + 50 * half + 4 * k);
    }
  }
  return bytes;
}

const importers = {
  async Kumiki(bytes) {
    const kumiki = await createKumiki();
    const { document } = await kumiki.importFile(bytes, { name: "scan.stl" });
    return kumiki.model(document).measure().volume;
  },
  async "three.js and Manifold"(bytes) {
    const { Manifold, Mesh } = await loadManifold();
    const vertProperties = new STLLoader().parse(new Uint8Array(bytes).buffer).attributes.position
      .array;
    const triVerts = new Uint32Array(vertProperties.length / 3).map((_, i) => i);
    const mesh = new Mesh({ numProp: 3, vertProperties, triVerts });
    mesh.merge();
    return new Manifold(mesh).volume();
  },
};

/** Milliseconds on the clock and of the processor, and the result. */
async function timed(work) {
  const [start, used] = [performance.now(), process.cpuUsage()];
  const result = await work();
  const { user, system } = process.cpuUsage(used);
  return { clock: performance.now() - start, processor: (user + system) / 1000, result };
}

function printImports() {
  const input = scanStl();
  const volume = volumeOf(readStl(input));
  console.log(
    "\n| STL of 200,000 triangles, to a solid | ms, median of 5 | slowest | ms of processor | peak MB |\n|---|--:|--:|--:|--:|",
  );
  for (const name of Object.keys(importers)) {
    const runs = Array.from({ length: 5 }, () =>
      JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), name], { input })),
    );
    for (const { result } of runs) assertNear(result, volume, 1e-6);
    const all = (key) => runs.map((run) => run[key]);
    const figures = [
      median(all("clock")),
      Math.max(...all("clock")),
      median(all("processor")),
      Math.max(...all("megabytes")),
    ];
    console.log(`| ${name} | ${figures.map(rounded).join(" | ")} |`);
  }
}

async function printExports() {
  const kumiki = await createKumiki();
  const formats = ["stl", "3mf", "glb", "step", "dxf"];
  console.log(
    `\n| export, ms of processor | ${formats.join(" | ")} | true cylinders |\n|---${"|--:".repeat(6)}|`,
  );
  for (const name of ["cylinders-100", "housing-150"]) {
    const model = kumiki.open(fixture(`models/${name}.kumiki.json`));
    await model.exportFile("stl");
    const runs = {};
    for (const format of formats) runs[format] = await timed(() => model.exportFile(format));
    const { bytes, notes } = runs.step.result;
    const cylinders = String(Buffer.from(bytes)).split("CYLINDRICAL_SURFACE").length - 1;
    const faceted = Number(notes.join().match(/(\d+) curved faces? written as facets/)?.[1] ?? 0);
    const times = formats.map((format) => rounded(runs[format].processor));
    console.log(`| ${name} | ${times.join(" | ")} | ${cylinders} of ${cylinders + faceted} |`);
  }
}

const importer = importers[process.argv[2]];
if (importer) {
  const bytes = readFileSync(0);
  const run = await timed(() => importer(bytes));
  console.log(JSON.stringify({ ...run, megabytes: process.resourceUsage().maxRSS / 1024 }));
} else {
  printImports();
  await printExports();
}
