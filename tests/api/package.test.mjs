import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { angleBlock } from "./drawing.mjs";
import {
  assertNear,
  boredPlate,
  boredPlateVolume,
  folderWith,
  root,
  startServer,
} from "./support.mjs";

const typedUse = `
import { createKumiki, KumikiError, type ModelDocument } from "kumiki";
const document: ModelDocument = { kumiki: 1, primitives: [{ id: "a", shape: "box", size: [1, 2, 3] }] };
const model = (await createKumiki()).model(document);
model.update("a", { size: [2, 2, 3], name: null });
try {
  // @ts-expect-error: a sphere has a radius
  model.add({ id: "b", shape: "sphere", size: [1, 1, 1] });
} catch (error) {
  console.log(model.info().volume.toFixed(0), error instanceof KumikiError && error.code);
}`;

const offline = ["--offline", "--no-audit", "--no-fund"];

function packed(run, folder) {
  run("npm", ["pack", "--ignore-scripts", "--pack-destination", folder], root);
  return `./${readdirSync(folder).find((name) => name.endsWith(".tgz"))}`;
}

/** A repository with the files of the checkout. Its install builds all but the engine anew. */
function gitAddress(run, folder) {
  const repository = join(folder, "kumiki.git");
  const git = (...args) => run("git", ["--git-dir", repository, ...args], root);
  git("init", "--bare");
  git("--work-tree", root, "add", ".");
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
  git(...author, "--work-tree", root, "commit", "--no-gpg-sign", "--message", "Test");
  return `git+${pathToFileURL(repository)}`;
}

test("the packed package works outside the checkout", (t) => checkInstall(t, packed));
test("a git address installs a package that works", (t) => checkInstall(t, gitAddress));

async function checkInstall(t, source) {
  const folder = folderWith(t, {
    "package.json": { private: true, type: "module" },
    "plate.json": boredPlate,
    "angle.dxf": angleBlock.sheet,
    "use.ts": typedUse,
  });
  const env = { KUMIKI_MODULES: join(root, "dist/api"), ...process.env };
  const attempt = (program, args, cwd = folder) =>
    spawnSync(program, args, { cwd, env, encoding: "utf8" });
  const run = (...command) => {
    const { status, stdout, stderr } = attempt(...command);
    assert.equal(status, 0, stdout + stderr);
    return stdout;
  };
  run("npm", ["install", ...offline, source(run, folder)]);
  const kumiki = join(folder, "node_modules/.bin/kumiki");
  const volumeIn = (file) => JSON.parse(run(kumiki, ["info", file, "--json"])).volume;

  await t.test("info and convert", () => {
    run(kumiki, ["convert", "plate.json", "copy.json"]);
    assertNear(volumeIn("copy.json"), boredPlateVolume());
  });

  await t.test("reconstruct", () => {
    run(kumiki, ["reconstruct", "angle.dxf", "-o", "angle.json"]);
    assertNear(volumeIn("angle.json"), angleBlock.volume);
  });

  await t.test("serve", async (t) => {
    const address = await startServer(t, kumiki);
    const [, script] = (await (await fetch(address)).text()).match(/<script[^>]* src="([^"]+)"/);
    assert.equal((await fetch(new URL(script, address))).status, 200);
  });

  await t.test("the API, from strict TypeScript", () => {
    const options = ["--strict", "--module", "nodenext", "--target", "es2022"];
    run(join(root, "node_modules/.bin/tsc"), [...options, "use.ts"]);
    assert.equal(run(process.execPath, ["use.js"]), "12 unknown-key\n");
  });

  await t.test("the viewer", () => {
    const script = 'console.log(import.meta.resolve("kumiki/viewer"))';
    const found = run(process.execPath, ["--input-type=module", "--eval", script]);
    assert.ok(existsSync(new URL("kumiki-viewer/kumiki-engine.wasm", found.trim())));
  });

  await t.test("a lost engine file is named", () => {
    rmSync(join(folder, "node_modules/kumiki/dist/api/kumiki-engine.wasm"));
    assert.match(
      attempt(kumiki, ["info", "plate.json"]).stderr,
      /cannot load .*kumiki-engine\.wasm/,
    );
  });
}
