import assert from "node:assert/strict";
import { test } from "node:test";
import { boredPlate, boredPlateVolume, box, documentOf, polygonArea } from "../api/support.mjs";
import { openApp } from "./app.mjs";

test("every solid shape can be added, and its numbers edited", async (t) => {
  const app = await openApp(t, { model: documentOf() });
  const size = { "Size X": 10, "Size Y": 20, "Size Z": 30 };
  // With four sides to a circle, round shapes are square ones that stand on a corner.
  const cases = [
    ["box", size, 6000],
    ["wedge", size, 3000],
    ["tetrahedron", size, 1000],
    ["cylinder", { Radius: 4, Height: 9 }, polygonArea(4) * 9],
    ["cone", { Radius: 6, "Top radius": 3, Height: 9 }, (polygonArea(1) * (36 + 18 + 9) * 9) / 3],
    ["sphere", { Radius: 6, Sides: 4 }, (4 * 6 ** 3) / 3],
    ["torus", { Radius: 12, "Tube radius": 3, Sides: 4 }, 4 * 12 * polygonArea(3, 4)],
    ["revolve", { Angle: 90 }, (polygonArea(1) * ((100 - 16) * 4 + (36 - 16) * 16)) / 4],
    ["mesh", { "Vertex 5 Z": 40 }, (polygonArea(10, 4) * (40 + 10)) / 3],
  ];
  for (const [shape, numbers, volume] of cases) {
    await app.click("New", `Add ${shape}`);
    await app.type(numbers);
    await app.assertVolume(volume);
  }
});

test("a new shape is put beside the model, not inside it", async (t) => {
  const app = await openApp(t, { model: boredPlate });
  await app.click("Add box");
  const side = Number(await app.field("Size X").inputValue());
  await app.assertSolid(boredPlateVolume() + side ** 3);
});

test("clicking a face selects the primitive that made it, and dragging orbits", async (t) => {
  const pocket = box("pocket", [20, 20, 5], [20, 10, 5], { op: "subtract" });
  const app = await openApp(t, { model: documentOf(box("block", [60, 40, 10]), pocket) });
  await app.click("Top");
  await app.clickView(0.5, 0.5);
  assert.equal(await app.selection(), "pocket");
  await app.clickView(0.02, 0.5);
  assert.equal(await app.selection(), undefined);

  // Dragging up by half the view's height turns the model over.
  const { x, y, width, height } = await app.canvas.boundingBox();
  await app.page.mouse.move(x + width / 2, y + 0.75 * height);
  await app.page.mouse.down();
  await app.page.mouse.move(x + width / 2, y + 0.25 * height, { steps: 4 });
  await app.page.mouse.up();
  assert.equal(await app.selection(), undefined);
  await app.clickView(0.5, 0.5);
  assert.equal(await app.selection(), "block");
});

test("the picture shows each primitive's colour, and follows edits", async (t) => {
  const cap = {
    id: "cap",
    shape: "group",
    color: "red",
    primitives: [box("lid", [20, 20, 5], [10, 10, 5])],
  };
  const app = await openApp(t, {
    model: documentOf(box("base", [40, 40, 5], [0, 0, 0], { color: "#00ff00" }), cap),
  });
  await app.click("Top");
  assert.equal(await app.hueInMiddle(), "red");
  await app.click("Remove cap");
  assert.equal(await app.hueInMiddle(), "green");
});

test("position and rotation are edited after a hand-written transform, which stays", async (t) => {
  const written = [{ scale: [2, 1, 1] }, { translate: [30, 0, 0] }, { rotate: [0, 0, 45] }];
  const app = await openApp(t, {
    model: documentOf({ id: "arm", shape: "box", size: [5, 4, 3], transform: written }),
  });
  await app.click("arm");
  await app.page.getByText("Steps before these: scale, translate").click();
  await app.type({ "Position Z": 7, "Rotation Z": 0, "1. Scale X": 3 });
  await app.type({ "Rotation Z": 90 });
  assert.deepEqual((await app.saved()).primitives[0].transform, [
    { scale: [3, 1, 1] },
    { translate: [30, 0, 0] },
    { rotate: [0, 0, 90] },
    { translate: [0, 0, 7] },
  ]);
  assert.deepEqual(await app.reading("Size"), [4, 15, 3]);
});

test("a primitive inside a group can be switched, suppressed, moved and removed", async (t) => {
  const members = [box("left", [20, 10, 10]), box("right", [30, 10, 10], [15, 0, 0])];
  const app = await openApp(t, {
    model: documentOf({ id: "pair", shape: "group", primitives: members }),
  });
  await app.assertVolume(4500);
  await app.setOperator("right", "Intersect");
  await app.assertVolume(500);
  await app.setOperator("right", "Subtract");
  await app.assertVolume(1500);
  await app.click("Suppress right");
  await app.assertVolume(2000);
  await app.click("Restore right");
  await app.assertVolume(1500);

  await app.button("right").dragTo(app.button("left"));
  await app.idle();
  assert.deepEqual(await app.names(), ["pair", "right", "left"]);
  await app.assertVolume(2000);
  await app.click("right", "Move down", "Remove right");
  assert.deepEqual(await app.names(), ["pair", "left"]);
  await app.assertVolume(2000);
});

test("undo and redo go through every edit, and through opening a file", async (t) => {
  const first = documentOf(box("first", [1, 2, 3], [4, 5, 6]));
  const app = await openApp(t, { model: first });
  await app.load(boredPlate);
  await app.click("bore");
  await app.type({ Radius: 8 });
  await app.press("Control+z");
  await app.assertVolume(boredPlateVolume());
  assert.equal(await app.field("Radius").inputValue(), "5");

  await app.press("Control+z");
  assert.deepEqual(await app.saved(), first);
  assert.ok(await app.button("Undo").isDisabled());
  await app.press("Control+Shift+z", "Control+y");
  await app.assertSolid(boredPlateVolume(8));

  await app.click("Undo", "Remove bore");
  assert.ok(await app.button("Redo").isDisabled());
});

test("numbers typed in quick succession all count, as do sums and units", async (t) => {
  const app = await openApp(t, { model: documentOf() });
  await app.click("Add box");
  await app.field("Size X").focus();
  for (const key of ["3", "Tab", "5", "Tab", "7", "Enter"]) await app.page.keyboard.press(key);
  await app.press("ArrowUp");
  await app.assertVolume(3 * 5 * 8);
  await app.type({ "Size X": "(60 - 8) / 2 + -1,5", "Size Y": "3/8 in", "Size Z": "2cm + 1" });
  assert.deepEqual(await app.reading("Size"), [24.5, 9.525, 21]);
});

test("the list works from the keyboard, and keeps the focus", async (t) => {
  const cubes = ["a", "b", "c"].map((id, index) => box(id, [1, 1, 1], [2 * index, 0, 0]));
  const app = await openApp(t, { model: documentOf(...cubes) });
  await app.button("a").focus();
  await app.press("ArrowDown", "Alt+ArrowDown");
  assert.deepEqual(await app.names(), ["a", "c", "b"]);
  await app.press("ArrowUp", "Delete", "Enter");
  assert.deepEqual(await app.names(), ["a", "b"]);
  assert.equal(await app.selection(), "b");
});
