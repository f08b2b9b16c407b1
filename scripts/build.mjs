import { chmodSync, copyFileSync, existsSync, readdirSync, rmSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, delimiter, join } from "node:path";
import { buildPages } from "./pages.mjs";
import { root, runAside, stage, tool } from "./run.mjs";

/** Debian's Emscripten looks for its JavaScript optimiser among Debian's own Node modules. */
const emscripten = {
  env: {
    ...process.env,
    NODE_PATH: [process.env.NODE_PATH, "/usr/share/nodejs"].filter(Boolean).join(delimiter),
  },
};

export function configureWasm() {
  configure(["emcmake"], "build/wasm", ["-DCMAKE_BUILD_TYPE=Release"], emscripten);
}

function configure(launcher, folder, settings, options) {
  if (existsSync(join(root, folder, "build.ninja"))) {
    // This finds sources that were added since.
    return runAside("cmake", ["--build", folder, "--target", "build.ninja"], options);
  }
  const [program, ...args] = [...launcher, "cmake", "-G", "Ninja", "-B", folder, ...settings];
  runAside(program, args, options);
}

function compile(folder, options) {
  const jobs = process.env.CMAKE_BUILD_PARALLEL_LEVEL ?? String(availableParallelism());
  runAside("cmake", ["--build", folder, "--parallel", jobs], options);
}

/**
 * Makes dist/: the engine and API in api/, the command line in cli/, and the app in app/.
 * KUMIKI_MODULES may name a folder with WebAssembly modules that are already compiled.
 */
export async function buildPackage() {
  const compiled = process.env.KUMIKI_MODULES;
  if (!compiled) {
    await stage("Compiling the engine to WebAssembly", () => {
      configureWasm();
      compile("build/wasm", emscripten);
    });
  }
  await stage("Building the API, the command line and the pages", async () => {
    rmSync(join(root, "dist"), { recursive: true, force: true });
    await buildApi(compiled || join(root, "build/wasm"));
    await buildPages();
  });
}

/** Makes the API and the command line, around the WebAssembly modules in the folder `modules`. */
export async function buildApi(modules) {
  runAside(tool("tsc"), ["--project", "wasm"]);
  chmodSync(join(root, "dist/cli/main.js"), 0o755);
  for (const module of ["kumiki-engine", "kumiki-readers"]) {
    const declarations = join(root, "wasm/api", `${module}.d.ts`);
    for (const file of [
      join(modules, `${module}.js`),
      join(modules, `${module}.wasm`),
      declarations,
    ]) {
      copyFileSync(file, join(root, "dist/api", basename(file)));
    }
  }
  await bundleLibraries();
}

/** Each file in api/libraries fronts an npm library. Bundled in, they need no install or bundler. */
async function bundleLibraries() {
  const { build } = await import("vite");
  const folder = join(root, "wasm/api/libraries");
  const entry = readdirSync(folder)
    .filter((name) => !name.endsWith(".d.ts"))
    .map((name) => join(folder, name));
  await build({
    configFile: false,
    logLevel: "warn",
    build: {
      lib: { entry, formats: ["es"] },
      outDir: join(root, "dist/api/libraries"),
      emptyOutDir: false,
      license: { fileName: "licenses.md" },
    },
  });
}

export function buildWasmTarget(target) {
  configureWasm();
  runAside("cmake", ["--build", "build/wasm", "--target", target], emscripten);
}

export function configureNative() {
  configure([], "build/native", ["-DKUMIKI_TESTS=ON", "-DKUMIKI_SANITIZE=ON"]);
}

export async function buildFuzzer() {
  await stage("Compiling the fuzzer", () => {
    const clang = ["-DCMAKE_CXX_COMPILER=clang++", "-DCMAKE_CXX_FLAGS=-fsanitize=fuzzer-no-link"];
    configure([], "build/fuzz", ["-DKUMIKI_SANITIZE=ON", ...clang]);
    runAside("cmake", ["--build", "build/fuzz", "--target", "fuzzer"]);
  });
}

export async function buildEngineTests() {
  await stage("Compiling the engine's tests with sanitizers", () => {
    configureNative();
    compile("build/native");
  });
}
