import assert from "node:assert/strict";
import { test } from "node:test";
import { angleBlock } from "../api/drawing.mjs";
import { assertNear, boredPlate, boredPlateVolume, box, documentOf } from "../api/support.mjs";
import { openApp } from "./app.mjs";

/** The plate is still open, and the engine still holds it. */
async function assertUnharmed(app) {
  assert.deepEqual(await app.names(), ["plate", "bore"]);
  await app.assertSolid(boredPlateVolume());
}

test("a bad file is refused by name and cause, and the open model is unharmed", async (t) => {
  const app = await openApp(t);
  await app.load(boredPlate);
  const cases = [
    ["broken.json", '{ "kumiki": 1,\n "primitives": [', /line 2/],
    ["typo.json", documentOf(box("a", [1, 1, 1], [0, 0, 0], { colour: "red" })), /colour/],
    ["negative.json", documentOf({ id: "ball", shape: "sphere", radius: -2 }), /ball.*radius/],
    ["one-view.dxf", angleBlock.views["front.dxf"], /one view/],
    ["empty.dxf", "", /empty/],
    ["letter.dxf", "Dear reader,", /DXF/],
    ["photo.jpg", "", /\.json.*\.dxf/],
  ];
  for (const [name, content, cause] of cases) {
    await app.drop(...app.write({ [name]: content }));
    const message = await app.message();
    assert.ok(message.startsWith(name), message);
    assert.match(message.slice(name.length), cause);
    if (name === "one-view.dxf") await app.screenshot("refused-drawing");
    await assertUnharmed(app);
  }
});

test("a bad number is refused beside its field, and leaves nothing to undo", async (t) => {
  const app = await openApp(t);
  await app.load(boredPlate);
  await app.click("bore");
  await app.type({ Radius: 6 });
  for (const [typed, cause] of [
    ["-3", /radius.*-3/],
    ["wide", /"wide" is not a number/],
    ["", /not a number/],
    ["1,500", /1500 or 1\.500/],
  ]) {
    await app.type({ Radius: typed });
    assert.match(await app.message(), cause);
    assert.equal(await app.field("Radius").getAttribute("aria-invalid"), "true");
    await app.assertVolume(boredPlateVolume(6));
  }
  await app.screenshot("refused-number");

  await app.press("Escape");
  assert.equal(await app.field("Radius").inputValue(), "6");
  assert.equal(await app.page.getByRole("alert").count(), 0);
  await app.click("Undo");
  await assertUnharmed(app);
});

test("an empty model is not exported", async (t) => {
  const app = await openApp(t);
  await app.click("New", "Export STL");
  assert.match(await app.message(), /no faces/);
});

test("a reconstruction that takes long can be stopped", async (t) => {
  const app = await openApp(t);
  await app.load(boredPlate);
  // The worker that would reconstruct never gets its engine.
  await app.page.context().route("**/*.wasm", () => {}, { times: 1 });
  const [drawing] = app.write({ "angle.dxf": angleBlock.sheet });
  await (await app.startDrop(drawing))();
  await app.page.getByText("Finding the solid in angle.dxf").waitFor();
  await app.screenshot("busy");
  await app.click("Stop");
  assert.equal(await app.page.getByRole("alert").count(), 0);
  await assertUnharmed(app);

  await app.drop(drawing);
  await app.assertVolume(angleBlock.volume);
});

test("a line that the solid does not explain is marked in the drawing", async (t) => {
  const app = await openApp(t);
  const stray = [0, "LINE", 8, 0, 10, 20, 20, 54, 11, 33, 21, 66, 0, "ENDSEC"].join("\n");
  await app.drop(
    ...app.write({ "stray.dxf": String(angleBlock.sheet).replace("0\nENDSEC", stray) }),
  );
  await app.assertVolume(angleBlock.volume);
  const findings = await app.page.getByRole("list", { name: "Findings" }).textContent();
  assert.match(findings, /not on the solid \(1\)/);
  const marked = await app.page
    .locator("path.unexplained")
    .evaluate((path) => path.getTotalLength());
  assertNear(marked, Math.hypot(13, 12), 1e-3);
  await app.screenshot("unexplained-line");
});

test("an engine that cannot be loaded is reported, and tried again", async (t) => {
  const app = await openApp(t);
  await app.page
    .context()
    .route("**/*.wasm", (route) => route.fulfill({ body: "<html>" }), { times: 1 });
  await app.page.reload();
  assert.match(await app.message(), /cannot load .*\.wasm/);
  await app.load(boredPlate);
  await assertUnharmed(app);
});
