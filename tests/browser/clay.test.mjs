import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, box, documentOf, fixture } from "../api/support.mjs";
import { openApp } from "./app.mjs";

/** Its length is a power of two, so whole millimetres are whole voxels. */
const slab = documentOf(box("slab", [64, 16, 8]));

/** A tetrahedron of 4,500 mm³ that lacks a face, and has another turned over. */
const cup = {
  vertices: [
    [0, 0, 0],
    [30, 0, 0],
    [0, 30, 0],
    [0, 0, 30],
  ],
  faces: [
    [0, 2, 1],
    [0, 3, 1],
    [0, 3, 2],
  ],
};

function stlOf({ vertices, faces }) {
  const facet = (face) =>
    `facet normal 0 0 0\nouter loop\n${face.map((at) => `vertex ${vertices[at].join(" ")}\n`).join("")}endloop\nendfacet\n`;
  return `solid cup\n${faces.map(facet).join("")}endsolid cup\n`;
}

const history = (app) => app.field("History").inputValue();
const volume = async (app) => (await app.reading("Volume"))[0];

async function inClay(app) {
  await app.field("History").waitFor();
  await app.idle();
}

async function openClay(t, resolution) {
  const app = await openApp(t, { model: slab });
  await app.click("Clay");
  await inClay(app);
  assert.match(await history(app), /resolution 512 span 64/);
  await app.page.getByRole("combobox", { name: "Resolution" }).selectOption(resolution);
  await app.idle();
  return app;
}

function xyz(name, values) {
  return Object.fromEntries(values.map((value, axis) => [`${name} ${"XYZ"[axis]}`, value]));
}

test("the model is shaped as clay, and sent back", async (t) => {
  const app = await openClay(t, "128");
  await app.assertVolume(8192);
  await app.click("Box tool");
  await app.type({ ...xyz("Size", [8, 4, 8]), ...xyz("Position", [20, 0, 4]) });
  await app.type({ "Rotation Z": 90, "Scale X": 2 });
  await app.click("Cut");
  await app.assertVolume(8192 - 4 * 16 * 4);
  await app.click("Add");
  await app.assertVolume(8192 + 4 * 16 * 4);
  await app.click("Intersect");
  await app.assertVolume(4 * 16 * 8);
  await app.click("Undo", "Undo", "Redo");
  await app.assertVolume(8448);
  assert.match(
    await history(app),
    /\nadd box size 8 4 8 scale 2 1 1 rotate 0 0 90 translate 20 0 4\n$/,
  );
  await app.assertAccessible("clay");
  await app.screenshot("clay");

  await app.reload();
  await inClay(app);
  await app.assertVolume(8448);
  await app.click("Send to model");
  assert.match(await app.message(), /true to within 0\.[4-9]\d* mm/);
  assert.deepEqual(await app.names(), ["clay-1"]);
  assertNear(await volume(app), 8448, 0.005);
  await app.click("Undo");
  assert.deepEqual(await app.names(), ["slab"]);
});

test("the pointer places the tool, and the history is edited as text", async (t) => {
  const app = await openClay(t, "256");
  await app.click("Top");
  await app.type({ Radius: 4 });
  await app.clickView(0.3, 0.5);
  assert.equal(await app.field("Position Z").inputValue(), "8");
  assert.ok(Number(await app.field("Position X").inputValue()) < 20);
  await app.press("c");
  assertNear(8192 - (await volume(app)), (2 / 3) * Math.PI * 64, 0.02);

  const [cut, text] = [await volume(app), await history(app)];
  await app.field("History").fill(text.replace("radius 4", "radius four"));
  await app.click("Replay");
  assert.equal(await app.message(), 'Line 4: expected a number for "radius", but found "four"');
  await app.screenshot("clay-bad-line");
  await app.field("History").fill(text.replace("resolution 256", "resolution 4096"));
  await app.click("Replay");
  assert.match(await app.message(), /^Line 2: .* 2048, not 4096/);
  assert.equal(await volume(app), cut);
  await app.field("History").fill(text.replace("radius 4", "radius 2"));
  await app.click("Replay");
  assertNear(8192 - (await volume(app)), (2 / 3) * Math.PI * 8, 0.03);

  await app.click("Close");
  await app.assertVolume(8192);
  await app.click("Clay");
  await inClay(app);
  await app.click("Undo");
  assert.equal(await history(app), text);
});

test("clay files open and are saved, and a broken mesh is a tool", async (t) => {
  const app = await openApp(t, { model: slab });
  await app.drop(...app.write({ "block.clay": fixture("voxels/version-1.clay") }));
  await inClay(app);
  await app.assertVolume(1928);
  assert.deepEqual((await app.download("Save voxels")).bytes, fixture("voxels/version-1.kvox"));
  await app.drop(...app.write({ "short.kvox": fixture("voxels/version-1.kvox").subarray(0, 80) }));
  assert.match(await app.message(), /^short\.kvox: .*cut short/);

  await app.drop(...app.write({ "cup.stl": stlOf(cup) }));
  await app.type({ "Position X": 30 });
  await app.click("Add");
  const both = await volume(app);
  assertNear(both, 1928 + 4500, 0.005);
  const saved = await app.download("Save history");
  await app.drop(...app.write({ "block.kvox": fixture("voxels/version-1.kvox") }));
  await app.assertVolume(1928);
  await app.drop(...app.write({ [saved.name]: saved.bytes }));
  await app.assertVolume(both);
});

test("a refused mesh is repaired, once its precision has been stated", async (t) => {
  const app = await openApp(t, { model: slab });
  const model = documentOf(
    { id: "cup", shape: "mesh", ...cup },
    box("cube", [10, 10, 10], [40, 0, 0]),
  );
  for (const [files, expected] of [[{ "cup.kumiki.json": model }, 5500]]) {
    await app.drop(...app.write(files));
    await app.click("Repair", "128");
    const cost = app.page.getByRole("status", { name: "Cost" });
    await cost.getByText("0.234 mm").waitFor();
    const precision = Number((await cost.textContent()).match(/up to ([\d.]+) mm/)[1]);
    assert.ok(precision > 0.1 && precision < 0.7, `it states ${precision} mm`);
    await app.screenshot("repair");
    await app.click("Open repaired");
    assertNear(await volume(app), expected, 0.005);
  }
});
