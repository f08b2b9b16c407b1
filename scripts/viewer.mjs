// Builds <kumiki-viewer> so that no bundler can lose a part of it. Each file in kumiki-viewer/
// imports nothing, and kumiki-viewer.js names them all in the form that bundlers copy along.
import { copyFileSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "vite";
import { root } from "./run.mjs";

const api = join(root, "dist/api");
const folder = join(root, "dist/kumiki-viewer");
const script = join(root, "dist/kumiki-viewer.js");
const source = (path) => join(root, "web/viewer", path);

const WASM_ADDRESS = /new URL\(\s*["'](?:\.\/)?(kumiki-\w+\.wasm)["'],\s*import\.meta\.url\s*\)/g;
const LAZY_IMPORT = /import\(\s*"[./]+\/((?:libraries\/[\w-]+|kumiki-readers)\.js)"\s*\)/g;

/** Bundles one entry into one file, and gives its text and the licences of what is in it. */
async function bundle(entry, plugins = []) {
  const [{ output }] = await build({
    configFile: false,
    root,
    logLevel: "warn",
    plugins,
    build: {
      lib: { entry, formats: ["es"] },
      write: false,
      // For older ones light-dark() is rewritten, and no longer follows the page's colour scheme.
      cssTarget: ["chrome123", "firefox120", "safari17.5"],
      license: { fileName: "licenses.md" },
      rolldownOptions: { output: { codeSplitting: false, minify: true } },
    },
  });
  const licences = output.find(({ fileName }) => fileName === "licenses.md");
  return { code: output[0].code, licences: licences.source };
}

/** Makes the API take the address of each file that it loads from the page. Notes them in `lazy`. */
function askThePage(lazy) {
  const lookUp = (path) => {
    lazy.add(path);
    return `viewerFiles["${basename(path)}"]`;
  };
  return {
    name: "ask-the-page",
    enforce: "pre",
    transform(code, id) {
      if (!id.startsWith(api)) return;
      const rewritten = code
        .replaceAll(WASM_ADDRESS, (_, path) => `new URL(${lookUp(path)})`)
        .replaceAll(LAZY_IMPORT, (_, path) => `import(/* @vite-ignore */ ${lookUp(path)})`);
      const table = JSON.stringify(source("engine/files.ts"));
      return `import { files as viewerFiles } from ${table};\n${rewritten}`;
    },
  };
}

/** Emscripten works out its binary's address even when it is handed the binary. */
const withoutAddress = {
  name: "without-address",
  enforce: "pre",
  transform: (code) => code.replaceAll(WASM_ADDRESS, '"$1"'),
};

/** Makes dist/kumiki-viewer.js and its folder, and gives the folder `site` a copy. */
export async function buildViewer(site) {
  const lazy = new Set();
  const parts = { "engine.js": await bundle(source("engine/host.ts"), [askThePage(lazy)]) };
  rmSync(folder, { recursive: true, force: true });
  for (const path of lazy) {
    if (path.endsWith(".wasm")) cpSync(join(api, path), join(folder, path));
    else parts[basename(path)] = await bundle(join(api, path), [withoutAddress]);
  }
  for (const [name, { code }] of Object.entries(parts)) writeFileSync(join(folder, name), code);

  const table = readdirSync(folder).map(
    (name) => `"${name}":new URL("./kumiki-viewer/${name}",import.meta.url).href`,
  );
  const main = await bundle(source("main.ts"));
  const linkedTo = (modeller) =>
    main.code
      .replace("KUMIKI_FILES", `{${table}}`)
      .replace("KUMIKI_MODELLER", JSON.stringify(modeller))
      .replace(/\bimport\(/, "$&/* @vite-ignore */ /* webpackIgnore: true */");
  const libraries = readFileSync(join(api, "libraries/licenses.md"), "utf8");
  writeFileSync(join(folder, "licenses.md"), `${main.licences}\n${libraries}`);
  writeFileSync(script, linkedTo("../app/index.html"));
  copyFileSync(source("public.d.ts"), join(root, "dist/kumiki-viewer.d.ts"));
  writeFileSync(join(root, "dist/kumiki-viewer.node.js"), "// A server has no page to draw in.\n");

  cpSync(folder, join(site, "kumiki-viewer"), { recursive: true });
  writeFileSync(join(site, "kumiki-viewer.js"), linkedTo("../index.html"));
}
