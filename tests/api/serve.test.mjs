import assert from "node:assert/strict";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { root, runKumiki, startServer } from "./support.mjs";

/** Sends the path as it is written, which `fetch` would normalise first. */
async function statusOf({ hostname, port }, path) {
  const [response] = await once(get({ hostname, port, path }), "response");
  return response.resume().statusCode;
}

test("serve gives the app and its engine on the loopback address", async (t) => {
  const address = await startServer(t);
  assert.equal(address.hostname, "127.0.0.1");
  assert.match(await (await fetch(address)).text(), /<title>Kumiki/);
  const files = readdirSync(join(root, "dist/app"), { recursive: true });
  const engine = await fetch(
    new URL(
      files.find((file) => file.endsWith(".wasm")),
      address,
    ),
  );
  assert.equal(engine.headers.get("content-type"), "application/wasm");
  assert.ok(WebAssembly.validate(await engine.arrayBuffer()));
});

test("serve gives nothing outside the app, and outlives malformed requests", async (t) => {
  const address = await startServer(t);
  for (const path of [
    "/../cli/main.js",
    "/..%2fcli/main.js",
    "/%2e%2e%2f..%2fpackage.json",
    "/%",
    "/%00",
    "//",
  ]) {
    assert.equal(await statusOf(address, path), 404, path);
  }
  assert.equal((await fetch(address, { method: "POST" })).status, 405);
  assert.equal(await statusOf(address, "/?model=1"), 200);
});

test("a port that is taken is reported", async (t) => {
  const { port } = await startServer(t);
  const { status, stderr } = runKumiki(root, ["serve", "--port", port]);
  assert.equal(status, 1);
  assert.match(stderr, new RegExp(`port ${port}: address already in use`));
});
