// Runs each benchmark in a process of its own, or the one named, with the arguments after its name.
// They print the tables of docs/performance.md.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { root } from "../api/support.mjs";
import { rounded } from "./figures.mjs";

function printSetting() {
  const read = (path) => readFileSync(join(root, path));
  const { version } = JSON.parse(read("node_modules/manifold-3d/package.json"));
  const size = rounded(gzipSync(read("dist/api/kumiki-engine.wasm")).length / 1000);
  const machine = `${cpus()[0].model}, ${availableParallelism()} cores`;
  console.log(`${machine}; Node ${process.versions.node}; Manifold ${version}.`);
  console.log(`Kumiki's engine is ${size} KB gzipped.`);
}

const folder = join(root, "tests/bench");
const names = readdirSync(folder).flatMap((file) => file.match(/^(.*)\.bench\.mjs$/)?.[1] ?? []);
const [chosen, ...args] = process.argv.slice(2);
if (chosen && !names.includes(chosen)) {
  console.error(`The benchmarks are ${names.join(", ")}.`);
  process.exit(2);
}
printSetting();
for (const name of chosen ? [chosen] : names) {
  const script = join(folder, `${name}.bench.mjs`);
  if (spawnSync(process.execPath, [script, ...args], { stdio: "inherit" }).status !== 0) {
    process.exitCode = 1;
  }
}
