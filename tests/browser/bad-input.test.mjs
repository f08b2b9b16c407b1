import assert from "node:assert/strict";
import { test } from "node:test";
import { boredPlate, boredPlateVolume, box, documentOf } from "../api/support.mjs";
import { openApp } from "./app.mjs";

/** The plate is still open, and the engine still holds it. */
async function assertUnharmed(app) {
  assert.deepEqual(await app.names(), ["plate", "bore"]);
  await app.assertSolid(boredPlateVolume());
}

test("a bad file is refused by name and cause, and the open model is unharmed", async (t) => {
  const app = await openApp(t, { model: boredPlate });
  const cases = [
    ["broken.json", '{ "kumiki": 1,\n "primitives": [', /line 2/],
    ["typo.json", documentOf(box("a", [1, 1, 1], [0, 0, 0], { colour: "red" })), /colour/],
    ["negative.json", documentOf({ id: "ball", shape: "sphere", radius: -2 }), /ball.*radius/],
    ["notes.txt", "", /\.json.*\.dxf/],
  ];
  for (const [name, content, cause] of cases) {
    await app.drop(...app.write({ [name]: content }));
    const message = await app.message();
    assert.ok(message.startsWith(name), message);
    assert.match(message.slice(name.length), cause);
  }
  await assertUnharmed(app);
});

test("a bad number is refused beside its field, and leaves nothing to undo", async (t) => {
  const app = await openApp(t, { model: boredPlate });
  await app.click("bore");
  await app.type({ Radius: 6 });
  for (const [typed, cause] of [
    ["-3", /radius.*-3/],
    ["wide", /"wide" is not a number/],
    ["", /not a number/],
    ["1 1/2", /not a number/],
    ["4/0", /not a number/],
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
  const app = await openApp(t, { model: documentOf() });
  await app.click("Export STL");
  assert.match(await app.message(), /no faces/);
});

test("an opening that takes long can be stopped", async (t) => {
  const app = await openApp(t, { model: boredPlate });
  await app.page.workers()[0].evaluate(() => {
    self.postMessage = () => undefined;
  });
  await (await app.startDrop(...app.write({ "slow.json": documentOf() })))();
  await app.page.getByText("Opening slow.json").waitFor();
  await app.screenshot("busy");
  await app.click("Stop");
  assert.equal(await app.page.getByRole("alert").count(), 0);
  await assertUnharmed(app);
});

test("an engine that cannot be loaded is reported, and tried again", async (t) => {
  const app = await openApp(t, { model: documentOf() });
  await app.page
    .context()
    .route("**/*.wasm", (route) => route.fulfill({ body: "<html>" }), { times: 1 });
  await app.page.reload();
  assert.match(await app.message(), /cannot load .*\.wasm/);
  await app.load(boredPlate);
  await assertUnharmed(app);
});
