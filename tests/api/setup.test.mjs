import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { folderWith, root } from "./support.mjs";

test("set-up that cannot install names the missing programs, and only those", (t) => {
  // No installer is on this PATH, so nothing can be installed.
  const env = { ...process.env, PATH: folderWith(t, { cmake: "" }) };
  const options = { cwd: root, env, encoding: "utf8" };
  const { status, stderr } = spawnSync(process.execPath, ["scripts/main.mjs", "build"], options);
  assert.equal(status, 1);
  assert.match(stderr, /These are missing:\n {2}Ninja\n {2}Emscripten\n\S/);
});
