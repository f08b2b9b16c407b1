// Editing in the view, with the pointer: handles, dropped shapes, patterns and the inspecting tools.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertNear,
  boredPlate,
  boredPlateVolume,
  box,
  documentOf,
  polygonArea,
} from "../api/support.mjs";
import { openApp } from "./app.mjs";

const valuesOf = async (app, ...names) =>
  Promise.all(names.map(async (name) => Number(await app.field(name).inputValue())));
const positionOf = (app) => valuesOf(app, "Position X", "Position Y", "Position Z");

async function typeAtHandle(app, name, value) {
  await app.page.mouse.click(...(await app.handle(name)));
  await app.type({ [`${name}, exactly`]: value });
}

test("handles move, resize and turn, with the result following the drag", async (t) => {
  const pocket = box("pocket", [10, 20, 5], [10, 10, 5], { op: "subtract" });
  const app = await openApp(t, { model: documentOf(box("block", [60.3, 40, 10]), pocket) });
  const block = 60.3 * 40 * 10;
  await app.clickAt([14, 25, 5]);
  assert.equal(await app.selection(), "pocket");

  // Half of it leaves the block. Its middle catches on the block's end, which no round step meets.
  await app.pull(await app.handle("Move along X"), [45, 0, 0]);
  await app.assertVolume(block - 500);
  await app.press("Escape");
  await app.release();
  await app.assertVolume(block - 1000);
  assert.ok(await app.button("Undo").isDisabled());

  await app.pull(await app.handle("Size X", 1), [6.1, 0, 0]);
  await app.release();
  await app.assertVolume(block - 16 * 20 * 5);
  await app.pull(await app.pixelOf([14, 20, 10]), [4.1, -2, 0]);
  await app.release();
  assert.deepEqual(await positionOf(app), [14, 8, 5]);

  await typeAtHandle(app, "Turn about Z", 90);
  assert.deepEqual(await positionOf(app), [32, 10, 5]);
  await typeAtHandle(app, "Size Y", -2);
  assert.match(await app.message(), /Size Y must be greater than 0/);
  const [field, refusal] = await Promise.all(
    [app.field("Size Y, exactly"), app.page.getByRole("alert")].map((it) => it.boundingBox()),
  );
  assert.ok(Math.abs(refusal.y - field.y) < 80, "the refusal stands beside the field");
  await app.press("Escape", "Shift+PageUp");
  await app.assertSolid(block - 16 * 20 * 4);
});

test("shapes are dropped on faces, holes drilled, and copies follow their original", async (t) => {
  const app = await openApp(t, { model: documentOf(box("plate", [60, 40, 8])) });
  const plate = 60 * 40 * 8;
  await app.button("Add box").hover();
  await app.page.mouse.down();
  await app.page.mouse.move(...(await app.pixelOf([46, 30, 8])), { steps: 2 });
  await app.release();
  await app.button("box-1").waitFor();
  assert.deepEqual(await positionOf(app), [41, 25, 8]);
  await app.press("Control+d");
  await app.assertVolume(plate + 2000);
  await app.button("box-1").click({ modifiers: ["Shift"] });
  await app.press("Control+g", "Control+x");
  await app.assertVolume(plate);
  await app.press("Control+v");
  await app.click("Ungroup");
  await app.assertVolume(plate + 2000);
  await app.press("Delete", "f", "h");

  await app.clickAt([16, 20, 8]);
  await app.type({ Radius: 2 });
  const hole = polygonArea(2) * 8;
  await app.click("Polar pattern");
  await app.type({ Count: 5 });
  await app.assertVolume(plate - 5 * hole);
  await app.click("Undo", "Undo", "hole-1", "Linear pattern");
  await app.type({ Count: 4, "Step X": 7, Rows: 2, "Row step Y": 10 });
  await app.assertVolume(plate - 8 * hole);
  await app.click("Members of pattern-1", "hole-1");
  await app.type({ Radius: 3 });
  await app.assertVolume(plate - 8 * polygonArea(3) * 8);
  await app.button("pattern-1").last().click();
  await app.click("Remove", "plate", "Mirror");
  await app.type({ "Plane at": 70 });
  await app.assertSolid(2 * plate);
  assert.deepEqual(await app.reading("Size"), [140, 40, 8]);
});

test("the model is measured, cut open and weighed, and seen from the cube", async (t) => {
  const app = await openApp(t, { model: boredPlate });
  await app.press("m");
  await app.clickAt([30, 25, 8]);
  assert.equal(await app.fact("Diameter"), "10 mm");
  await app.clickAt([0, 0, 8]);
  assertNear(Number.parseFloat(await app.fact("Distance")), Math.hypot(30, 20), 1e-5);
  await app.clickAt([10, 0, 4], [10, 20, 8]);
  assert.equal(await app.fact("Angle"), "90°");
  await app.click("Done", "bore");

  await app.type({ "Position X": 10 });
  await app.press("Escape");
  await app.click("Mass properties");
  const [x, y, z] = (await app.fact("Centre")).split(", ").map(Number.parseFloat);
  assertNear(x, (2400 * 30 - polygonArea(5) * 10) / (2400 - polygonArea(5)), 1e-4);
  assert.deepEqual([y, z], [20, 4]);
  assertNear(Number.parseFloat(await app.fact("Mass")), (boredPlateVolume() * 1.24) / 1000, 1e-3);
  await app.click("Close Mass properties");

  const top = await app.page.locator("kumiki-view-cube").getByText("Top").boundingBox();
  await app.page.mouse.click(top.x + top.width / 2, top.y + top.height / 2);
  await app.idle();
  const [low, high] = [await app.pixelOf([0, 0, 0]), await app.pixelOf([0, 0, 50])];
  assert.ok(Math.hypot(low[0] - high[0], low[1] - high[1]) < 0.1, "the view is along Z");
  assert.notEqual(await app.hueInMiddle(), "red");
  await app.click("Section");
  assert.equal(await app.hueInMiddle(), "red", "the cut is capped");
});

test("wires, sheets and single cells are made and picked", async (t) => {
  const app = await openApp(t, {
    model: documentOf(box("a", [20, 20, 10]), box("b", [20, 20, 10], [10, 0, 0])),
  });
  await app.click("Cells");
  await app.clickAt([15, 10, 10]);
  assert.equal(await app.fact("Inside"), "a, b");
  await app.click("Out");
  await app.assertVolume(4000);
  await app.click("Copy as a primitive", "Suppress a", "Suppress b", "Undo", "Undo");
  assert.deepEqual(await app.names(), ["a", "b", "cell-1"]);
  await app.click("Undo");

  await app.click("Add sheet");
  await app.clickAt([10, 0, 10], [20, 0, 10], [20, -6, 0]);
  await app.press("Enter");
  assertNear((await app.reading("Area"))[0], 2 * 1000 + (10 * Math.hypot(6, 10)) / 2, 1e-5);
  await app.click("Add wire");
  await app.clickAt([30, 0, 0], [30, -6, 0]);
  await app.press("Enter", "Escape");
  await app.clickAt([17, -1.5, 7.5]);
  assert.equal(await app.selection(), "sheet-1");
  await app.clickAt([30, -4, 0]);
  assert.equal(await app.selection(), "wire-1");
});

test("a finger selects, drags a handle, and pinches", async (t) => {
  const app = await openApp(t, { model: boredPlate, hasTouch: true, isMobile: true });
  const devtools = await app.page.context().newCDPSession(app.page);
  async function swipe(from, to) {
    for (const [type, pixels] of Object.entries({
      touchStart: from,
      touchMove: to,
      touchEnd: [],
    })) {
      const touchPoints = pixels.map(([x, y], id) => ({ x, y, id }));
      await devtools.send("Input.dispatchTouchEvent", { type, touchPoints });
      await app.idle();
    }
  }
  await app.page.touchscreen.tap(...(await app.pixelOf([10, 30, 8])));
  await app.idle();
  assert.equal(await app.selection(), "plate");
  await swipe([await app.pixelOf([60, 20, 4])], [await app.pixelOf([70, 20, 4])]);
  await app.assertVolume(boredPlateVolume() + 10 * 40 * 8);

  const span = async () => (await app.pixelOf([10, 0, 0]))[0] - (await app.pixelOf([0, 0, 0]))[0];
  const before = await span();
  const fingers = (gap) => [600 - gap, 600 + gap].map((x) => [x, 160]);
  await swipe(fingers(100), fingers(50));
  assertNear(await span(), before / 2, 0.01);
});
