import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, boredPlate, box, documentOf, polygonArea } from "../api/support.mjs";
import { openApp } from "./app.mjs";
import { penFor } from "./pen.mjs";

const slab = documentOf(box("slab", [60, 40, 8]));

/** Starts a sketch on the face in the middle of a standard view. */
async function sketchOnFace(app, view) {
  await app.click(view, "Sketch");
  await app.clickView();
  await app.page.getByRole("heading", { name: "Sketch on a face" }).waitFor();
  return penFor(app);
}

test("a polygon with a loop inside it is extruded from the front plane", async (t) => {
  const app = await openApp(t);
  await app.click("New", "Sketch", "Front (XZ)", "Polygon");
  const pen = await penFor(app);
  await pen.click([0, 0], [60, 0]);
  await pen.moveTo([30, 40]);
  assert.equal(await app.page.locator("kumiki-sketch-overlay text").textContent(), "50");
  await pen.click([30, 40], [0, 0]);
  await app.click("Rectangle");
  await pen.drag([25, 5], [35, 20]);
  await app.type({ Height: 4 });
  await app.click("Extrude");

  await app.assertSolid(((60 * 40) / 2 - 10 * 15) * 4);
  assert.deepEqual(await app.reading("Size"), [60, 4, 40]);
});

test("a pocket stays open at its face when it is made deeper", async (t) => {
  const app = await openApp(t);
  await app.load(slab);
  const pen = await sketchOnFace(app, "Top");
  await pen.click([10, 10], [30, 20]);
  await app.click("Cut");
  await app.type({ Depth: 2 });
  await app.click("Extrude");
  await app.assertVolume(60 * 40 * 8 - 20 * 10 * 2);

  await app.type({ Height: 5, "Rectangle 1 size X": 25 });
  await app.assertSolid(60 * 40 * 8 - 25 * 10 * 5);
});

test("what is sketched on a slanted face sits flush on it", async (t) => {
  const app = await openApp(t);
  const transform = [{ rotate: [7, 0, 23] }, { translate: [1000 / 3, -70.1, 0.7] }];
  await app.load(documentOf({ id: "ramp", shape: "wedge", size: [80, 50, 60], transform }));
  const volume = (80 * 60 * 50) / 2;
  const area = 80 * 60 + (80 + 60 + 100) * 50;

  for (const [material, sign] of [
    ["Add", 1],
    ["Cut", -1],
  ]) {
    const pen = await sketchOnFace(app, "Top");
    const [x, y] = pen.middle.map(Math.round);
    await pen.click([x - 5, y - 3], [x + 5, y + 3]);
    await app.click(material);
    await app.type({ [sign > 0 ? "Height" : "Depth"]: 4 });
    await app.click("Extrude");

    await app.assertSolid(volume + sign * 10 * 6 * 4);
    // The thinnest gap or skin would add two faces of 10 by 6.
    assertNear((await app.reading("Area"))[0], area + 2 * (10 + 6) * 4, 1e-6);
    await app.click("Undo");
  }
});

test("a profile can be typed instead of drawn", async (t) => {
  const app = await openApp(t);
  await app.click("New", "Sketch", "Right (YZ)", "Circle", "Place");
  await app.type({ "Point X": "2,5" });
  await app.click("Place");
  await app.type({ "Circle 1 diameter": 7.5, Height: 12 });
  await app.click("Extrude");
  await app.assertSolid(polygonArea(3.75) * 12);
  assert.deepEqual(await app.reading("Size"), [12, 7.5, 7.5]);
});

test("undo and Esc in a sketch take back its shapes and leave the model alone", async (t) => {
  const app = await openApp(t);
  await app.load(slab);
  const pen = await sketchOnFace(app, "Top");
  await pen.click([5, 5], [15, 15], [20, 5], [30, 15], [40, 5]);
  await app.press("Escape", "Escape", "Control+z", "Control+z", "Control+z", "Control+y", "Enter");
  await app.assertVolume(60 * 40 * 8 + 10 * 10 * 10);
  await app.click("Remove");
  await app.assertVolume(60 * 40 * 8);
});

test("a cut that misses the model says so", async (t) => {
  const app = await openApp(t);
  await app.load(slab);
  const pen = await sketchOnFace(app, "Top");
  await pen.click([10, 10], [20, 20]);
  await app.click("Cut");
  await app.page.getByLabel("Reverse").check();
  await app.click("Extrude");
  assert.match(await app.message(), /removes nothing/);
});

test("a curved face, an empty sketch and a refused profile each get a reason", async (t) => {
  const app = await openApp(t);
  await app.load(documentOf({ id: "ball", shape: "sphere", radius: 20 }));
  await app.click("Sketch");
  await app.clickView();
  assert.match(await app.message(), /curved/);

  await app.load(boredPlate);
  await app.click("Sketch", "Top (XY)", "Extrude");
  assert.match(await app.message(), /closed shape/);

  await app.click("Polygon");
  const pen = await penFor(app);
  await pen.click([0, 0], [10, 0]);
  await pen.doubleClick([20, 0]);
  await app.click("Extrude");
  assert.match(await app.message(), /encloses nothing/);
  assert.ok(await app.page.getByRole("heading", { name: "Loop 1" }).isVisible());
});
