import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { angleBlock, cutCube } from "../api/drawing.mjs";
import { assertNear, boredPlate, boredPlateVolume, root } from "../api/support.mjs";
import { openApp } from "./app.mjs";

const findings = (app) => app.page.getByRole("list", { name: "Findings" }).textContent();
const lengthOf = (app, layer) =>
  app.page.locator(`path.${layer}`).evaluate((path) => path.getTotalLength());

/** Moves the pointer to a point of the angle block's sheet, whose lines span 80 by 70. */
async function pointAt(app, x, y) {
  const place = await app.page
    .locator("path.visible")
    .evaluate(
      (path, point) => new DOMPoint(...point).matrixTransform(path.getScreenCTM()).toJSON(),
      [x, 70 - y],
    );
  await app.page.mouse.move(place.x, place.y);
  await app.idle();
}

async function clickAt(app, x, y) {
  await pointAt(app, x, y);
  await app.page.mouse.down();
  await app.page.mouse.up();
  await app.idle();
}

test("a user finds a stray line, corrects the reading, and the solid follows", async (t) => {
  const app = await openApp(t, { model: boredPlate });
  await app.drop(...app.write({ "stray.dxf": angleBlock.withStray }));
  await app.assertVolume(angleBlock.volume);
  assert.match(await findings(app), /not on the solid \(1\)/);
  assertNear(await lengthOf(app, "unexplained"), Math.hypot(13, 12), 1e-3);
  await app.click("Show the next unexplained line");
  await app.screenshot("drawing-stray");
  await app.assertAccessible("a drawing");
  await app.click("Ignored");
  assert.match(await findings(app), /matches every line/);

  await clickAt(app, 70, 10);
  await app.click("Ignored");
  assert.match(await findings(app), /but not drawn \(1\)/);
  assertNear(await lengthOf(app, "assumed"), 20, 1e-3);

  await clickAt(app, 25, 0);
  await app.type({ "Length of the line": 80 });
  await app.assertVolume(8 * angleBlock.volume);
  await app.click("Undo");
  await app.assertVolume(angleBlock.volume);

  await app.click("First angle");
  assert.equal(await app.button("First angle").getAttribute("aria-pressed"), "true");
  await app.click("Clear corrections");
  await app.page.getByLabel("The right view").selectOption("");
  await app.idle();
  assert.match(await findings(app), /two views/);
});

test("pointing at a line lights its edges, and the reverse", async (t) => {
  const app = await openApp(t, { model: boredPlate, colorScheme: "dark" });
  const views = Object.entries(angleBlock.views).reverse();
  await app.drop(...app.write(Object.fromEntries(views)));
  await app.assertVolume(angleBlock.volume);

  await app.drop(...app.write({ "angle.dxf": angleBlock.sheet }));
  const unlit = await app.canvas.screenshot();
  await pointAt(app, 15, 60);
  assert.ok(!unlit.equals(await app.canvas.screenshot()), "the solid shows the edges");
  await app.screenshot("drawing-pointing");

  // A column of the view crosses some edge of the solid.
  const { x, y, width, height } = await app.canvas.boundingBox();
  await app.page.mouse.move(x + width / 2, y + height - 2);
  await app.idle();
  assert.equal(await lengthOf(app, "lit"), 0);
  for (let down = height / 2; (await lengthOf(app, "lit")) === 0; down -= 9) {
    assert.ok(down > 0, "no line was lit");
    await app.page.mouse.move(x + width / 2, y + down);
    await app.idle();
  }
});

test("the solutions of an ambiguous drawing are thumbnails to choose from", async (t) => {
  const app = await openApp(t, {
    model: boredPlate,
    viewport: { width: 820, height: 1180 },
    hasTouch: true,
  });
  await app.drop(...app.write({ "cube.dxf": cutCube }));
  await app.assertVolume(12 ** 3 * (5 / 6));
  await app.click("Solution 2");
  await app.assertVolume(12 ** 3 * (4 / 6));
  await app.screenshot("drawing-solutions");
});

test("each kind of bad drawing has its own message, and work can be stopped", async (t) => {
  const app = await openApp(t, { model: boredPlate });
  const cases = [
    ["part.dwg", "AC1027\0\0\0\0\0", /DWG/],
    ["page.dxf", "<!DOCTYPE html><html></html>", /HTML page/],
    ["short.dxf", angleBlock.sheet.subarray(0, 200), /cut off/],
    ["empty.dxf", "0\nSECTION\n2\nENTITIES\n0\nENDSEC\n0\nEOF\n", /sheet is empty/],
    ["front.dxf", angleBlock.views["front.dxf"], /one view/],
  ];
  for (const [name, content, cause] of cases) {
    await app.drop(...app.write({ [name]: content }));
    await app.page
      .getByRole("alert")
      .filter({ hasText: name })
      .filter({ hasText: cause })
      .waitFor();
  }
  await app.screenshot("drawing-refused");

  // The worker that would reconstruct never gets its engine.
  await app.page.context().route("**/*.wasm", () => {}, { times: 1 });
  await (await app.startDrop(...app.write({ "angle.dxf": angleBlock.sheet })))();
  await app.page.getByText("Finding the solid in angle.dxf").waitFor();
  await app.click("Stop");
  await app.assertVolume(boredPlateVolume());
});

test("every sample drawing gives a solid that explains all its lines", async (t) => {
  const app = await openApp(t, { model: boredPlate });
  const folder = join(root, "examples/drawings");
  for (const name of readdirSync(folder).filter((file) => file.endsWith(".dxf"))) {
    await app.drop(join(folder, name));
    await app.page.getByRole("heading", { name }).waitFor();
    assert.match(await findings(app), /matches every line/, name);
  }
  await app.screenshot("drawing-sample");

  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="99mm" height="99mm" viewBox="0 0 99 99">
    <path fill="none" stroke="black" d="M0 0h40v20H0zM15 0v20M0 70h40V60H15V40H0z"/></svg>`;
  await app.drop(...app.write({ "angle.svg": svg }));
  await app.assertVolume(angleBlock.volume);
  // As in the file, the line across the plan begins at the top of the sheet.
  assert.match(await app.page.locator("path.visible").getAttribute("d"), /M15,0L15,20/);
});
