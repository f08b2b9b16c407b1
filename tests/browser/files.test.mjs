import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { angleBlock } from "../api/drawing.mjs";
import { boredPlate, boredPlateVolume, box, documentOf, root } from "../api/support.mjs";
import { openApp } from "./app.mjs";

/** Opens each item of a menu in turn, and calls `check` on it. */
async function visitMenu(app, menu, check) {
  const items = app.page.getByRole("group", { name: menu, includeHidden: true }).locator("button");
  const titles = (await items.allTextContents()).map((title) => title.trim());
  for (const title of titles) {
    await app.click(menu, title);
    assert.equal(await app.page.getByRole("alert").count(), 0, title);
    await check(title);
    await app.screenshot(title.toLowerCase().replaceAll(" ", "-"));
  }
  return titles.length;
}

const countIn = (folder, ending) =>
  readdirSync(join(root, folder)).filter((name) => name.endsWith(ending)).length;

test("a saved model opens again as it was", async (t) => {
  const app = await openApp(t);
  await app.load(boredPlate);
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
  const app = await openApp(t);
  const text = JSON.stringify(boredPlate, null, 2).replaceAll("\n", "\r\n");
  await app.drop(...app.write({ "PLATE.JSON": Buffer.from(`\ufeff${text}`, "utf16le") }));
  await app.assertVolume(boredPlateVolume());
  await app.drop(...app.write({ "ANGLE.DXF": String(angleBlock.sheet).replaceAll("\n", "\r\n") }));
  await app.assertVolume(angleBlock.volume);
});

test("a file for each view can be dropped in any order", async (t) => {
  const app = await openApp(t);
  await app.drop(...app.write(angleBlock.views).reverse());
  await app.assertVolume(angleBlock.volume);
  assert.deepEqual(await app.reading("Size"), [40, 20, 30]);
});

test("an SVG drawing, whose y runs down, is shown the right way up", async (t) => {
  const app = await openApp(t);
  const outlines = "M5 5h40v20h-40z M20 5v20 M5 45h15v20h25v10h-40z M65 45h20v30h-20z M65 65h20";
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="90mm" height="80mm" viewBox="0 0 90 80">
    <path d="${outlines}" fill="none" stroke="black" stroke-width="0.5"/></svg>`;
  await app.drop(...app.write({ "angle.svg": svg }));
  await app.assertVolume(angleBlock.volume);
  const drawing = app.page.getByRole("img", { name: /^The drawing/ });
  const heightOf = async (view) => (await drawing.getByText(view).boundingBox()).y;
  assert.ok((await heightOf("top")) < (await heightOf("front")));
});

test("every sample drawing gives a solid that explains all its lines", async (t) => {
  const app = await openApp(t, { colorScheme: "dark" });
  const count = await visitMenu(app, "Sample drawings", async (title) => {
    const findings = await app.page.getByRole("list", { name: "Findings" }).textContent();
    assert.match(findings, /matches every line/, title);
  });
  assert.equal(count, countIn("examples/drawings", ".dxf"));
});

test("names from files stay text", async (t) => {
  const app = await openApp(t);
  const name = '<img src="x" onerror="alert(1)">';
  const primitive = box('"><b>id', [1, 2, 3], [0, 0, 0], { name, color: "url(/x)" });
  await app.drop(...app.write({ "<i>part.json": documentOf(primitive) }));
  await app.click(name);
  assert.equal(await app.field("Name").inputValue(), name);
  assert.equal(await app.page.title(), "<i>part – Kumiki");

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
