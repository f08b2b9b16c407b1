import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { assertNear, polygonArea, root } from "../api/support.mjs";
import { openApp } from "./app.mjs";
import { penFor, startSketch } from "./pen.mjs";

const disc = (radius) => Math.PI * radius ** 2;

/** From the dimensions in bracket.dxf: a foot with two rounds and two holes, a bored lug, a rib. */
const bracketVolume =
  (90 * 50 - 2 * (12 * 12 - disc(12) / 4) - 2 * disc(5)) * 10 +
  (44 * 30 + disc(22) / 2 - disc(12)) * 12 +
  ((30 * 14) / 2) * 8;

/** Cuts through the model from the face that is seen at a place from above. */
async function cutFromTop(app, place, tool, draw) {
  await app.click("Top");
  await startSketch(app, place);
  await app.click(tool, "Cut");
  await draw(penFor(app));
  await app.click("Finish", "3D");
}

test("a user sketches a plate, cuts holes, deletes one, and turns a drawing into a solid", async (t) => {
  const app = await openApp(t);
  await app.screenshot("story-1-start");

  const plate = 80 * 50 * 6;
  await app.click("New");
  await startSketch(app, "Top (XY)");
  await penFor(app).click([0, 0], [80, 50]);
  await app.type({ Thickness: 6 });
  await app.screenshot("story-2-sketch");
  await app.click("Finish");
  await app.assertSolid(plate);

  const holes = (polygonArea(5) + polygonArea(8)) * 6;
  await cutFromTop(app, [40, 25], "Circle", async (pen) => {
    await pen.click([15, 25], [20, 25], [60, 25]);
    await pen.moveTo([68, 25]);
    await app.screenshot("story-3-holes");
    await pen.click([68, 25]);
  });
  await app.assertSolid(plate - holes);

  const opening = 10 * 30 * 6;
  await cutFromTop(app, [40, 25], "Rectangle", (pen) => pen.drag([32, 10], [42, 40]));
  await app.assertSolid(plate - holes - opening);
  await app.screenshot("story-4-plate");

  await app.click("Remove cut-1");
  assert.deepEqual(await app.names(), ["extrude-1", "cut-2"]);
  await app.assertSolid(plate - opening);

  await app.drop(join(root, "examples/drawings/bracket.dxf"));
  assert.ok(await app.page.getByRole("img", { name: /^The drawing/ }).isVisible());
  assert.deepEqual(await app.reading("Size"), [90, 50, 62]);
  const [bracket] = await app.reading("Volume");
  // Facets stand for the circles.
  assertNear(bracket, bracketVolume, 1e-3);
  await app.assertSolid(bracket);
  await app.screenshot("story-5-drawing");

  await cutFromTop(app, [15, 25], "Rectangle", async (pen) => {
    await pen.click([12, 28]);
    await pen.type(10, 8);
  });
  await app.assertSolid(bracket - 10 * 8 * 10);
  await app.screenshot("story-6-edited");

  await app.click("Undo", "Undo");
  await app.assertSolid(plate - opening);
});
