import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, box, documentOf, polygonArea } from "../api/support.mjs";
import { openApp } from "./app.mjs";
import { penFor, startSketch, statusOf } from "./pen.mjs";

const slab = documentOf(box("slab", [60, 40, 8]));

/** Types over the number that is written on the sketch. */
async function retype(app, name, value) {
  await app.page.getByRole("button", { name: new RegExp(`^${name}:`) }).click();
  await penFor(app).type(value);
}

test("a bracket is constrained, and then one dimension is changed", async (t) => {
  const app = await openApp(t);
  const pen = penFor(app, ([x, z]) => [x, 0, z]);
  await app.click("New", "Sketch");
  await app.screenshot("profile-1-plane");
  await app.assertAccessible("choosing a plane");
  await app.click("Front (XZ)");
  await app.screenshot("profile-2-empty");
  await app.press("l");
  await pen.click([0, 0], [50, 0], [50, 10], [12, 10]);
  await pen.moveTo([12, 30]);
  await app.screenshot("profile-3-line");
  await pen.type(22);
  await pen.click([0, 32], [0, 0]);
  assert.match(await statusOf(app, "Freedom"), /in 3 ways/);
  await app.screenshot("profile-4-free");

  await retype(app, "Length of line 1", 60);
  await retype(app, "Length of line 2", 8);
  await app.press("v");
  await pen.click([60, 3], [4, 30]);
  await app.screenshot("profile-5-selected");
  await app.assertAccessible("a selection");
  await app.click("Equal");
  assert.match(await statusOf(app, "Freedom"), /Fully constrained/);
  await app.type({ Thickness: 25 });
  await app.screenshot("profile-6-preview");
  await app.click("Finish");
  await app.assertSolid((60 * 8 + 8 * 22) * 25);
  await app.screenshot("profile-7-solid");

  await app.type({ "Length of line 2": 5 });
  await app.assertSolid((60 * 5 + 5 * 22) * 25);

  await penFor(app).doubleClick([50, -25, 2]);
  await retype(app, "Length of line 1", 80);
  await app.press("u");
  await pen.type(4);
  await pen.click([5, 5]);
  await app.reload();
  assert.match(await statusOf(app, "Freedom"), /Fully constrained/);
  await app.screenshot("profile-8-reopened");
  await app.click("Finish");
  await app.assertSolid((80 * 5 + 5 * 22 + 16 - polygonArea(4) / 4) * 25);
  assert.deepEqual(await app.names(), ["extrude-1"]);
});

test("constraints that conflict are named, and one can be taken away", async (t) => {
  const app = await openApp(t, { colorScheme: "dark" });
  const pen = penFor(app);
  await app.click("New");
  await startSketch(app, "Top (XY)");
  await pen.click([0, 0]);
  await pen.type(40, 20);
  await app.press("v");
  await pen.click([10, 0], [40, 6]);
  await app.click("Equal");
  const named = await app.page
    .getByRole("group", { name: "Conflict" })
    .getByRole("listitem")
    .allInnerTexts();
  assert.deepEqual(named, ["Length 40 line 1", "Length 20 line 2", "Equal line 1 and line 2"]);
  await app.screenshot("profile-9-conflict");
  await app.assertAccessible("a conflict");
  await app.click("Finish");
  assert.match(await app.message(), /conflict/);

  await app.button("Remove Length 20 (line 2)").first().click();
  await retype(app, "Length of line 1", "-3");
  assert.match(await app.message(), /greater than 0/);
  await app.press("Escape");
  await app.click("Finish");
  await app.assertSolid(40 * 40 * 10);
});

test("a hole is measured from a face's edges, and a slot and a polygon are cut beside it", async (t) => {
  const app = await openApp(t);
  const pen = penFor(app);
  await app.load(slab);
  await startSketch(app, [30, 20, 8]);
  await app.click("Cut", "Circle");
  await pen.click([14, 12]);
  await pen.type(6);
  await app.press("d");
  await pen.click([14, 12], [0, 30]);
  await pen.type(10);
  await pen.click([10, 12], [40, 0], [-5, 20]);
  await pen.type(9);
  assert.match(await statusOf(app, "Freedom"), /Fully constrained/);

  await app.press("o");
  await pen.click([14, 30], [34, 30]);
  await pen.type(8);
  await app.press("p");
  await pen.click([46, 14]);
  await pen.type(12, 0);
  await app.screenshot("profile-10-face");
  await app.press("Enter");
  const area = polygonArea(3) + 20 * 8 + polygonArea(4) + polygonArea(6, 6);
  await app.assertSolid((60 * 40 - area) * 8);
  const [, { sketch }] = (await app.saved()).primitives;
  assert.deepEqual(sketch.points[0], [10, 9]);
});

test("arcs are tangent, points drag, and a trimmed profile revolves about a line", async (t) => {
  const app = await openApp(t);
  const pen = penFor(app);
  await app.click("New");
  await startSketch(app, "Top (XY)");
  await app.press("l");
  await pen.click([40, 20], [10, 20], [10, 0], [40, 0]);
  await app.press("Escape", "a");
  await pen.click([40, 0], [40, 20], [49.5, 10]);
  await app.press("v");
  await pen.drag([10, 6], [0, 6]);
  await app.press("c");
  await pen.click([0, 10], [5, 10]);
  await app.press("t");
  await pen.click([-5, 10], [0, 12]);
  await app.screenshot("profile-11-arcs");
  await app.click("Finish");
  await app.assertSolid((40 * 20 + polygonArea(10) / 2 - polygonArea(5) / 2) * 10);
  const [{ sketch }] = (await app.saved()).primitives;
  assert.equal(sketch.constraints.filter(({ type }) => type === "tangent").length, 2);

  await app.click("New");
  await startSketch(app, "Top (XY)");
  await pen.drag([-10, 20], [20, 26]);
  await app.click("Revolve");
  assert.match(await app.page.locator(".fault").innerText(), /crosses the axis/);
  await app.press("n", "v");
  await pen.click([12, 20]);
  await app.click("Revolve about");
  await app.type({ Turn: 180 });
  await app.screenshot("profile-12-revolve");
  await app.click("Finish");
  await app.assertSolid((polygonArea(6) * 30) / 2);
  const [before] = (await app.saved()).primitives;
  await app.click("Edit sketch", "Finish");
  assert.deepEqual((await app.saved()).primitives, [before]);
  assert.deepEqual(await app.reading("Size"), [30, 12, 6]);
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
    await app.click("Top", "Sketch");
    await app.clickView();
    await app.clickView();
    await penFor(app).type(10, 6);
    await app.click(material);
    await app.type({ [sign > 0 ? "Thickness" : "Depth"]: 4 });
    await app.click("Finish");
    await app.assertSolid(volume + sign * 10 * 6 * 4);
    // The thinnest gap or skin would add two faces of 10 by 6.
    assertNear((await app.reading("Area"))[0], area + 2 * (10 + 6) * 4, 1e-6);
    await app.click("Undo");
  }
});

test("a profile is imported from SVG with its arcs and holes, and scaled", async (t) => {
  const app = await openApp(t);
  const [link, open] = app.write({
    "link.svg": `<svg xmlns="http://www.w3.org/2000/svg" width="100mm" height="100mm" viewBox="0 0 100 100">
      <path d="M20 10H60A10 10 0 0 1 60 30H20A10 10 0 0 1 20 10Z"/><circle cx="20" cy="20" r="4" fill="white"/></svg>`,
    "open.svg": `<svg xmlns="http://www.w3.org/2000/svg"><path d="M5 5H50V30" fill="none" stroke="red"/></svg>`,
  });
  await app.click("New");
  await app.drop(link);
  await app.click("Use as a profile");
  await app.screenshot("profile-13-import");
  await app.drop(open);
  assert.match(await app.message(), /open\.svg: .*no closed outline/);
  await app.type({ Width: 120 });
  await app.click("Finish");
  await app.assertSolid((80 * 40 + polygonArea(20) - polygonArea(8)) * 10);
});

test("undo, Esc and Cancel lose nothing, and what makes no solid gets a reason", async (t) => {
  const app = await openApp(t, {
    viewport: { width: 1024, height: 768 },
    hasTouch: true,
    isMobile: true,
  });
  const pen = penFor(app);
  await app.load(
    documentOf(...slab.primitives, {
      id: "ball",
      shape: "sphere",
      radius: 5,
      transform: [{ translate: [70, 20, 5] }],
    }),
  );
  const [before] = await app.reading("Volume");
  await app.click("Sketch");
  await pen.tap([70, 20, 5]);
  assert.match(await app.message(), /curved/);
  await app.click("Dismiss");
  await pen.tap([30, 20, 8]);
  await app.click("Finish");
  assert.match(await app.message(), /closed shape/);
  await app.click("Dismiss");

  await app.page.getByLabel("Snap to").selectOption("5 mm");
  await pen.tap([5, 5], [15, 15], [30, 20], [45, 35], [50, 5]);
  await app.screenshot("profile-14-tablet");
  await app.click("Undo", "Undo", "Undo", "Redo", "Cancel", "Bring it back");
  await app.press("Escape");
  await app.click("Cut", "Flip direction", "Finish");
  assert.match(await app.message(), /removes nothing/);
  // The cut went as far as the ball is high.
  await app.click("Edit sketch", "Add", "Finish");
  assertNear((await app.reading("Volume"))[0], before + 10 * 10 * 2, 1e-6);
});
