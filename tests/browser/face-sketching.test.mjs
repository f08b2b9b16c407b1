import assert from "node:assert/strict";
import { test } from "node:test";
import { fixture } from "../api/support.mjs";
import { openApp } from "./app.mjs";
import { penFor, statusOf } from "./pen.mjs";

const H = 10 * Math.sqrt(3);
const HEXAGON = [
  [0, 0],
  [20, 0],
  [30, H],
  [20, 2 * H],
  [0, 2 * H],
  [-10, H],
];
const at =
  (z) =>
  ([x, y]) => [x, y, z];

/** Draws the four walls of a rectangular ring to a height, each from straight in front. */
async function drawWalls(app, ring, from, to) {
  const pen = penFor(app);
  const [near, far] = [ring.map(at(from)), ring.map(at(to))];
  await app.press("1");
  await pen.click(near[0]);
  await pen.moveTo(far[0]);
  await pen.type(Math.abs(to - from));
  await pen.click(far[1], near[1]);
  await app.press("3");
  await pen.click(far[1], far[2], near[2]);
  await app.press("4");
  await pen.click(far[2], far[3], near[3]);
  await app.press("6");
  await pen.click(far[3], far[0]);
}

test("the paper's hexagonal prism with a through hole is sketched face by face", async (t) => {
  const app = await openApp(t);
  const pen = penFor(app);
  await app.click("New", "Draw faces");
  await app.screenshot("faces-1-empty");
  await pen.click([0, 0]);
  for (const angle of [0, 60, 120, 180, 240]) await pen.type(20, angle);
  await pen.click([0, 0]);
  assert.match(await statusOf(app, "Surface"), /open along 6 .* faces you/);

  const [top, low] = [HEXAGON.map(at(0)), HEXAGON.map(at(-30))];
  await app.press("1");
  await pen.click(top[0]);
  await pen.moveTo([0, 0, -20]);
  await pen.type(30);
  await pen.moveTo(low[1]);
  await app.screenshot("faces-2-wall");
  await app.assertAccessible("a line in hand");
  await pen.click(low[1], top[1]);
  assert.match(await statusOf(app, "Surface"), /hinged on one edge/);
  // From the front and the back every corner hides another, and the nearer is meant.
  await pen.click(low[1], low[2], top[2]);
  assert.match(await statusOf(app, "Surface"), /in the plane of the edges/);
  await pen.click(low[0], low[5], top[5]);
  await app.press("0");
  await app.screenshot("faces-3-half");

  await app.reload();
  await app.press("4");
  await pen.click(low[2], low[3], top[3], low[3], low[4], top[4], low[4], low[5]);
  const prism = 60 * H * 30;
  assert.match(await statusOf(app, "Surface"), /closed/);
  await app.assertVolume(prism);

  const ring = [
    [4, 12],
    [14, 12],
    [14, 22],
    [4, 22],
  ];
  await app.press("2");
  await app.field("X").focus();
  await pen.type(...ring[0]);
  for (const angle of [0, 90, 180, 270]) await pen.type(10, angle);
  await drawWalls(app, ring, 0, -30);
  assert.match(await statusOf(app, "Surface"), /closed.* broken through/);
  await app.press("0");
  await app.screenshot("faces-4-closed");
  assert.deepEqual(await app.page.locator("aside .mode dd").allInnerTexts(), [
    "20",
    "30",
    "12",
    "2",
    "1",
  ]);

  await app.press("Enter");
  assert.deepEqual(await app.names(), ["solid-1"]);
  await app.assertSolid(prism - 10 * 10 * 30);
});

test("a wall that would cut the solid and a skew edge are refused, and the drawing goes on", async (t) => {
  const app = await openApp(t);
  const pen = penFor(app);
  const vertices = [0, 10].flatMap((z) =>
    [
      [0, 0],
      [40, 0],
      [40, 40],
      [0, 40],
    ].map(at(z)),
  );
  const faces = [
    [3, 2, 1, 0],
    [4, 5, 6, 7],
    [0, 1, 5, 4],
    [1, 2, 6, 5],
    [2, 3, 7, 6],
    [3, 0, 4, 7],
  ];
  await app.load({
    kumiki: 1,
    primitives: [
      { id: "block", shape: "mesh", vertices, faces, transform: [{ translate: [0, 0, -10] }] },
    ],
  });
  await pen.doubleClick([20, 20, 0]);
  await app.press("2");
  const ring = [
    [10, 10],
    [30, 10],
    [30, 30],
    [10, 30],
  ];
  await pen.click(...ring, ring[0]);

  await app.press("1");
  await pen.click([10, 10, 0], [10, 10, -16], [30, 10, -16], [30, 10, 0]);
  assert.match(await app.message(), /would cut itself/);
  await app.screenshot("faces-5-refused");
  await app.press("Escape", "Escape", "5", "h");
  await pen.click(...ring, ring[0]);
  await app.press("0");
  await pen.click([10, 10, 0], [10, 10, -10]);
  await app.press("Escape");
  await pen.click([30, 10, 0], [30, 30, -10]);
  assert.match(await app.message(), /skew: one end lies [\d.]+ mm off/);

  await app.press("Escape", ...Array(5).fill("Control+z"));
  await drawWalls(app, ring, 0, 6);
  await app.click("Done");
  assert.deepEqual(await app.names(), ["block"]);
  await app.assertSolid(40 * 40 * 10 + 20 * 20 * 6);
});

test("shaky strokes of a finger and a pen are straightened into a block", async (t) => {
  const app = await openApp(t, {
    viewport: { width: 820, height: 1100 },
    hasTouch: true,
    isMobile: true,
    colorScheme: "dark",
  });
  const pen = penFor(app);
  await app.click("New", "Draw faces");
  const base = [
    [0, 0],
    [60, 0],
    [60, 40],
    [0, 40],
  ];
  const [top, low] = [base.map(at(0)), base.map(at(-20))];
  await pen.stroke("finger", ...top, top[0]);
  await app.click("Look square on");
  await pen.tap([30, 0, 0]);
  await pen.stroke("pen", top[0], low[0], low[1], top[1]);
  await app.click("3D");
  await pen.stroke("finger", low[1], low[2], top[2]);
  await app.screenshot("faces-6-tablet");
  await app.click("Back");
  await pen.stroke("pen", low[2], low[3], top[3]);
  await app.click("Left");
  await pen.stroke("finger", low[3], low[0]);
  await app.assertAccessible("a closed surface");
  await app.click("Done");
  await app.assertSolid(60 * 40 * 20);
});

test("the drafts that an autosave of version 1 holds are taken up again", async (t) => {
  const app = await openApp(t);
  const resume = async (draft) => {
    await app.page.evaluate(async ({ kind, data }) => {
      const { extensions } = document.querySelector("kumiki-app").workspace.shell;
      await extensions.find((it) => it.resume?.[kind]).resume[kind](data);
    }, draft);
    await app.idle();
  };
  const [profile, faces] = JSON.parse(fixture("sketches/drafts-1.json"));
  await app.click("New");
  await resume(profile);
  await app.click("Finish");
  await app.assertVolume(((30 * 20) / 2) * 4);
  await resume(faces);
  await app.click("Keep as a sheet");
  assert.deepEqual(await app.names(), ["extrude-1", "sheet-1"]);
  assert.deepEqual(await app.reading("Size"), [30, 9, 20]);
});
