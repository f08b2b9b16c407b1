import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const program = join(root, "dist/cli/main.js");

export const fixture = (name) => readFileSync(join(root, "tests/fixtures", name));
export const documentOf = (...primitives) => ({ kumiki: 1, primitives });

export function box(id, size, at = [0, 0, 0], more = {}) {
  return { id, shape: "box", size, transform: [{ translate: at }], ...more };
}

export const polygonArea = (radius, sides = 48) =>
  (sides * radius ** 2 * Math.sin((2 * Math.PI) / sides)) / 2;

export const boredPlate = documentOf(box("plate", [60, 40, 8]), {
  id: "bore",
  op: "subtract",
  shape: "cylinder",
  radius: 5,
  height: 8,
  transform: [{ translate: [30, 20, 0] }],
});

export const boredPlateVolume = (radius = 5) => (60 * 40 - polygonArea(radius)) * 8;

export function assertNear(actual, expected, relative = 1e-7) {
  const within = relative * Math.abs(expected) + 1e-9;
  assert.ok(Math.abs(actual - expected) <= within, `${actual} is not ${expected} ± ${within}`);
}

/** A folder that holds these files, and is deleted after the test. */
export function folderWith(t, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "kumiki-"));
  t.after(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    const raw = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(join(folder, name), raw ? content : JSON.stringify(content));
  }
  return folder;
}

export function runKumiki(cwd, args, main = program) {
  return spawnSync(process.execPath, [main, ...args], { cwd, encoding: "utf8", timeout: 120_000 });
}

/** Starts `kumiki serve` for the length of the test, and gives its address. */
export async function startServer(t, main = program) {
  const server = spawn(process.execPath, [main, "serve", "--port", "0"], { stdio: [0, "pipe", 2] });
  t.after(() => server.kill());
  const [line] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  return new URL(String(line).match(/http:\S+/)[0]);
}
