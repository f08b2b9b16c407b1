import { chmodSync, copyFileSync, existsSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join } from "node:path";
import { root, runAside, stage, tool } from "./run.mjs";

/** Debian's Emscripten looks for its JavaScript optimiser among Debian's own Node modules. */
const emscriptenEnvironment = {
  ...process.env,
  NODE_PATH: [process.env.NODE_PATH, "/usr/share/nodejs"].filter(Boolean).join(delimiter),
};

function configure(launcher, folder, settings, options) {
  if (existsSync(join(root, folder, "build.ninja"))) return;
  const [program, ...args] = [...launcher, "cmake", "-G", "Ninja", "-B", folder, ...settings];
  runAside(program, args, options);
}

function compile(folder, options) {
  const jobs = process.env.CMAKE_BUILD_PARALLEL_LEVEL ?? String(availableParallelism());
  runAside("cmake", ["--build", folder, "--parallel", jobs], options);
}

/** Makes dist/: the engine and API in api/, the command line in cli/, and the app in app/. */
export async function buildPackage() {
  await stage("Compiling the engine to WebAssembly", () => {
    const options = { env: emscriptenEnvironment };
    configure(["emcmake"], "build/wasm", ["-DCMAKE_BUILD_TYPE=Release"], options);
    compile("build/wasm", options);
  });
  await stage("Building the API, the command line and the app", () => {
    rmSync(join(root, "dist"), { recursive: true, force: true });
    runAside(tool("tsc"), ["--project", "wasm"]);
    chmodSync(join(root, "dist/cli/main.js"), 0o755);
    for (const name of ["kumiki-engine.js", "kumiki-engine.wasm"]) {
      copyFileSync(join(root, "build/wasm", name), join(root, "dist/api", name));
    }
    runAside(tool("vite"), ["build", "--config", "web/vite.config.ts"]);
  });
}

export function configureNative() {
  configure([], "build/native", ["-DKUMIKI_SANITIZE=ON"]);
}

export async function buildEngineTests() {
  await stage("Compiling the engine's tests with sanitizers", () => {
    configureNative();
    compile("build/native");
  });
}
