import assert from "node:assert/strict";
import { test } from "node:test";
import { grownCube } from "../api/cube-and-ball.mjs";
import { assertNear, box, documentOf } from "../api/support.mjs";
import { openApp } from "./app.mjs";

const cube = documentOf(box("cube", [20, 20, 20]));
const volumeIn = async (app) => (await app.reading("Volume"))[0];

test("a round is previewed by its slider, applied, changed and taken off", async (t) => {
  const app = await openApp(t, { model: cube });
  await app.click("Round");
  await app.page.getByRole("slider", { name: "Convex slider" }).fill("4");
  await app.idle();
  assertNear(await volumeIn(app), grownCube(12, 4), 0.02);
  await app.assertAccessible("rounding");
  await app.screenshot("round-preview");
  await app.click("Apply");
  assertNear(await volumeIn(app), grownCube(12, 4), 0.003);
  await app.screenshot("round");

  await app.type({ Convex: 11 });
  await app.page.getByText("consumes the whole body").first().waitFor();
  await app.screenshot("round-empty");
  await app.click("Take the round off");
  await app.assertVolume(8000);
});

test("a clicked edge is rounded alone, and a clicked face leaves a shell open", async (t) => {
  const app = await openApp(t, { model: cube });
  await app.click("Round");
  await app.type({ Convex: 5 });
  await app.clickAt([10, 0, 20]);
  await app.screenshot("round-edge");
  await app.click("Apply");
  assertNear(await volumeIn(app), 8000 - 20 * 25 * (1 - Math.PI / 4), 0.001);

  await app.click("Undo", "Shell");
  await app.type({ Thickness: 2 });
  await app.clickAt([10, 10, 20]);
  await app.click("Apply");
  await app.screenshot("shell");
  await app.assertSolid(8000 - 16 * 16 * 18);
});

test("a long refinement can be stopped, and the model stays", async (t) => {
  const ring = { id: "ring", shape: "torus", radius: 20, tubeRadius: 5 };
  const app = await openApp(t, {
    model: documentOf({ id: "skin", shape: "offset", distance: 1, primitives: [ring] }),
  });
  const before = await app.saved();
  await app.click("skin");
  await app.field("Tolerance").fill("0.001");
  await app.page.keyboard.press("Enter");
  await app.page.getByRole("progressbar").waitFor();
  await app.screenshot("refining");
  await app.click("Stop");
  assert.deepEqual(await app.saved(), before);
});

test("the probe, the distance map and the residuals tell of the model", async (t) => {
  const fin = box("fin", [1, 20, 10], [9, 0, 20]);
  const app = await openApp(t, { model: documentOf(...cube.primitives, fin) });
  await app.click("Probe");
  await app.type({ "At X": 23, "At Y": 24, "At Z": 5 });
  assert.equal(await app.fact("Distance"), "5 mm");
  assert.equal(await app.fact("Nearest"), "20, 20, 5 mm");
  await app.screenshot("probe");

  await app.click("Done", "Distance map");
  await app.page.getByText(/^(10|9\.9\d*) mm inside$/).waitFor();
  await app.assertAccessible("the distance map");
  await app.screenshot("distance-map");

  const refined = async () => {
    await app.page
      .getByRole("definition")
      .getByText(/^[\d.]+ mm³$/)
      .waitFor();
    return Number.parseFloat(await app.fact("Volume"));
  };
  await app.reload();
  await app.click("Thin walls");
  await app.type({ Thickness: 1.2 });
  await app.page.getByText("thinner than 1.2 mm").waitFor();
  // The fin, and a sliver along each of the cube's twelve edges.
  assertNear(await refined(), 200 + 12 * 20 * 0.36 * (1 - Math.PI / 4), 0.05);
  await app.screenshot("thin-walls");

  await app.click("Close Thin walls", "Cutter reach");
  await app.type({ Radius: 3 });
  await app.page.getByText("radius 3 mm cannot reach").waitFor();
  // A fillet on each side of the fin. It dips a little at its ends.
  assertNear(await refined(), 2 * 20 * 9 * (1 - Math.PI / 4), 0.15);
  await app.screenshot("cutter-reach");
});
