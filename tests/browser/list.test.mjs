import assert from "node:assert/strict";
import { test } from "node:test";
import { loadManifold } from "../api/manifold.mjs";
import { assertNear, box, documentOf, fixture } from "../api/support.mjs";
import { ManifoldHistory } from "../bench/manifold-history.mjs";
import { openApp } from "./app.mjs";

test("the third of 150 primitives is deleted, and that is undone", async (t) => {
  const model = JSON.parse(fixture("models/housing-150.kumiki.json"));
  const peer = new ManifoldHistory(await loadManifold(), model.primitives);
  const [whole, without] = [peer.volume, peer.tryEdit(2, null)()];
  assert.ok(whole - without > 100);

  const app = await openApp(t, { model });
  const ids = model.primitives.map(({ id }) => id);
  await app.click(ids[2]);
  await app.press("Delete");
  assert.deepEqual(await app.names(), ids.toSpliced(2, 1));
  assertNear((await app.reading("Volume"))[0], without, 1e-6);
  await app.press("Control+z");
  assert.deepEqual(await app.names(), ids);
  assertNear((await app.reading("Volume"))[0], whole, 1e-6);
});

test("rows are previewed, stepped through, renamed, and given a priority or a local reach", async (t) => {
  const slot = box("slot", [20, 2, 10], [0, 4, 0], { op: "subtract" });
  const model = documentOf(box("left", [10, 10, 10]), slot, box("right", [15, 10, 10], [5, 0, 0]));
  const app = await openApp(t, { model });
  await app.assertVolume(1900);

  await app.button("right").hover();
  await app.page.getByText("The model without right.").waitFor();
  await app.assertVolume(800);
  await app.button("New").hover();
  await app.idle();
  await app.assertVolume(1900);

  await app.page.getByRole("slider", { name: "Step back" }).focus();
  await app.press("ArrowLeft");
  await app.assertVolume(800);
  await app.press("ArrowLeft");
  await app.assertVolume(1000);
  await app.press("Escape");
  await app.assertVolume(1900);
  assert.ok(await app.button("Undo").isDisabled());

  await app.click("slot");
  await app.page.getByText("Priority and reach").click();
  await app.type({ Priority: 1 });
  await app.assertVolume(1600);
  await app.page.getByLabel("Act only on").selectOption("right");
  await app.idle();
  await app.assertVolume(2000 - 10 * 2 * 10);

  await app.button("slot").dblclick();
  await app.type({ "New name": "keep out" });
  assert.deepEqual(await app.names(), ["left", "keep out", "right"]);
  await app.press("Control+z");
  await app.click("Do not act on right");
  await app.assertSolid(1600);
});
