import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { angleBlock } from "../api/drawing.mjs";
import { boredPlate, boredPlateVolume, box, documentOf, root } from "../api/support.mjs";
import { openApp } from "./app.mjs";

test("a saved model opens again as it was", async (t) => {
  const app = await openApp(t, { model: boredPlate });
  await app.click("bore");
  await app.type({ "File name": "lid" });
  // Saving takes in a value that is still being typed.
  await app.field("Radius").fill("7");
  const saving = app.page.waitForEvent("download");
  await app.press("Control+s");
  const file = await saving;
  assert.equal(file.suggestedFilename(), "lid.kumiki.json");
  const [path] = app.write({ [file.suggestedFilename()]: "" });
  await file.saveAs(path);

  await app.click("New");
  await app.assertVolume(0);
  const [chooser] = await Promise.all([app.page.waitForEvent("filechooser"), app.click("Open")]);
  await chooser.setFiles(path);
  await app.button("bore").waitFor();
  await app.assertSolid(boredPlateVolume(7));
  assert.equal((await app.download("Export STL")).name, "lid.stl");
});

test("files open as Windows saves them", async (t) => {
  const app = await openApp(t, { model: documentOf() });
  const text = JSON.stringify(boredPlate, null, 2).replaceAll("\n", "\r\n");
  await app.drop(...app.write({ "PLATE.JSON": Buffer.from(`\ufeff${text}`, "utf16le") }));
  await app.assertVolume(boredPlateVolume());
  await app.drop(...app.write({ "ANGLE.DXF": String(angleBlock.sheet).replaceAll("\n", "\r\n") }));
  await app.assertVolume(angleBlock.volume);
});

test("the gallery shows each example, and opens one", async (t) => {
  const app = await openApp(t, { model: documentOf() });
  const files = readdirSync(join(root, "examples")).filter((name) => name.endsWith(".kumiki.json"));
  await app.click("Gallery");
  const cards = app.page.getByRole("list", { name: "Examples" }).getByRole("button");
  await cards
    .locator("canvas")
    .nth(files.length - 1)
    .waitFor();
  assert.equal(await cards.count(), files.length);
  await app.screenshot("gallery");
  await app.click("Enclosure");
  assert.deepEqual(await app.reading("Size"), [100, 68, 28]);
});

test("names from files stay text", async (t) => {
  const app = await openApp(t, { model: documentOf() });
  const name = '<img src="x" onerror="alert(1)">';
  const primitive = box('"><b>id', [1, 2, 3], [0, 0, 0], { name, color: "url(/x)" });
  await app.drop(...app.write({ "<i>part.json": documentOf(primitive) }));
  await app.click(name);
  assert.equal(await app.field("Name").inputValue(), name);
  assert.equal(await app.page.title(), "<i>part – Kumiki");

  await app.click(`Suppress ${name}`);
  await app.button(`Restore ${name}`).focus();
  await app.press("Tab");
  assert.equal((await app.page.getByRole("tooltip").textContent()).trim(), `Remove ${name}`);

  await app.drop(...app.write({ "<b>broken.json": "{" }));
  assert.match(await app.message(), /^<b>broken\.json/);
  assert.equal(await app.page.locator('b, i, img[src="x"]').count(), 0);
});

test("the page asks its server for its own files, and sends nothing", async (t) => {
  const app = await openApp(t);
  await app.drop(...app.write({ "angle.dxf": angleBlock.sheet }));
  await app.click("Add box", "Save", "Export STL");
  const files = readdirSync(join(root, "dist/app"), { recursive: true });
  const own = ["", ...files].map((file) => new URL(file, app.address).href);
  assert.ok(app.requests.some((request) => request.url().endsWith(".wasm")));
  for (const request of app.requests) {
    assert.ok(own.includes(request.url()), request.url());
    assert.equal(request.method(), "GET");
  }
});
