import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { configureNative } from "./build.mjs";
import { fail, root, run, stage, tool } from "./run.mjs";

function cppFiles() {
  const below = (folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((path) => join(folder, path));
  return ["engine", "wasm", "tests"].flatMap(below).filter((path) => /\.(cpp|h)$/.test(path));
}

/** The bindings are not part of the native build, so they are read as Emscripten reads them. */
async function emscriptenFlags() {
  const { stdout } = await promisify(execFile)("em++", ["--cflags", "-fwasm-exceptions"]);
  return ["--", "-std=c++20", "-Iengine", "-Iwasm", ...stdout.trim().split(/\s+/)];
}

async function clangTidy(sources) {
  configureNative();
  const wasmFlags = await emscriptenFlags();
  const queue = [...sources];
  const faulty = [];
  const work = async () => {
    for (let source = queue.pop(); source; source = queue.pop()) {
      const flags = source.startsWith("wasm") ? wasmFlags : ["-p", "build/native"];
      await promisify(execFile)("clang-tidy", ["--quiet", source, ...flags], { cwd: root }).catch(
        (error) => {
          console.error(error.stdout || error.message);
          faulty.push(source);
        },
      );
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (faulty.length > 0) fail(`clang-tidy found faults in ${faulty.join(", ")}`);
}

export async function lint() {
  const files = cppFiles();
  await stage("clang-format", () => run("clang-format", ["--dry-run", "--Werror", ...files]));
  await stage("Biome", () => run(tool("biome"), ["check", "--error-on-warnings", "."]));
  await stage("tsc", () => run(tool("tsc"), []));
  await stage("clang-tidy", () => clangTidy(files.filter((path) => path.endsWith(".cpp"))));
}
