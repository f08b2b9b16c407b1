import { execFile } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { configureNative, configureWasm } from "./build.mjs";
import { checkLayers } from "./layers.mjs";
import { fail, root, run, stage, tool } from "./run.mjs";

function cppFiles() {
  const below = (folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((path) => join(folder, path));
  return ["engine", "wasm", "tests"].flatMap(below).filter((path) => /\.(cpp|h)$/.test(path));
}

/** The units that a build compiles, each of which includes the sources of one folder. */
function unitsOf(build) {
  const commands = JSON.parse(readFileSync(join(root, build, "compile_commands.json"), "utf8"));
  return commands.map(({ file }) => file);
}

/** The arguments of each run. The bindings are read as Emscripten reads them. */
async function tidyRuns() {
  configureNative();
  configureWasm();
  const { stdout } = await promisify(execFile)("em++", ["--cflags", "-fwasm-exceptions"]);
  const includes = ["-Iengine", "-Iwasm", "-isystem", "build/wasm/include"];
  const wasmFlags = ["--", "-std=c++20", ...includes, ...stdout.trim().split(/\s+/)];
  const bindings = unitsOf("build/wasm").filter((unit) => unit.includes("wasm_bindings"));
  return [
    ...unitsOf("build/native").map((unit) => [unit, "-p", "build/native"]),
    ...bindings.map((unit) => [unit, ...wasmFlags]),
    ["tests/linking/main.cpp", "--", "-std=c++20", "-Iengine", "-isystem", "build/native/include"],
  ];
}

async function clangTidy() {
  const queue = await tidyRuns();
  let faulty = false;
  const work = async () => {
    for (let args = queue.shift(); args; args = queue.shift()) {
      await promisify(execFile)("clang-tidy", ["--quiet", ...args], { cwd: root }).catch(
        (error) => {
          console.error(error.stdout || error.message);
          faulty = true;
        },
      );
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (faulty) fail("clang-tidy found faults");
}

export async function lint() {
  const files = cppFiles();
  await stage("clang-format", () => run("clang-format", ["--dry-run", "--Werror", ...files]));
  await stage("Dependencies", checkLayers);
  await stage("Biome", () => run(tool("biome"), ["check", "--error-on-warnings", "."]));
  await stage("tsc", () => run(tool("tsc"), []));
  await stage("clang-tidy", clangTidy);
}
