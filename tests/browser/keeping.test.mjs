// The user's work outlives reloads, other tabs, a dead engine and a lost server.
import assert from "node:assert/strict";
import { test } from "node:test";
import { boredPlate, boredPlateVolume, fixture } from "../api/support.mjs";
import { openApp } from "./app.mjs";

test("a reload in mid-edit keeps the model, its history and the work in hand", async (t) => {
  const app = await openApp(t, { model: boredPlate });
  await app.click("bore");
  await app.type({ "File name": "lid", Radius: 8 });
  await app.pull(await app.handle("Move along X"), [30, 0, 0]);
  await app.assertVolume((boredPlateVolume(8) + boredPlateVolume(0)) / 2);
  await app.reload();
  await app.release();
  await app.assertVolume(boredPlateVolume(8));
  assert.equal(await app.page.title(), "• lid – Kumiki");

  await app.click("Add wire");
  await app.clickAt([0, 0, 8], [10, -8, 0]);
  await app.reload();
  await app.click("Finish");
  const wire = (await app.saved()).primitives[2];
  assert.deepEqual(wire.points, [
    [0, 0, 8],
    [10, -8, 0],
  ]);

  await app.click("Undo", "Undo");
  await app.reload();
  await app.assertVolume(boredPlateVolume());
  await app.click("Redo");
  await app.assertSolid(boredPlateVolume(8));
});

test("two tabs keep their own models, and one that is closed or replaced can be had again", async (t) => {
  const first = await openApp(t, { model: boredPlate });
  await first.click("bore");
  await first.type({ "File name": "first", Radius: 8 });

  const second = await first.openTab();
  await second.click("Gallery");
  await second.page.getByRole("button", { name: /^first/ }).click();
  await second.click("bore");
  await second.type({ "File name": "second", Radius: 3 });
  await second.reload();
  await second.assertVolume(boredPlateVolume(3));
  await first.reload();
  await first.assertVolume(boredPlateVolume(8));

  await second.click("Gallery", "Delete first", "Delete for good");
  await second.page.getByText("Open in another tab").waitFor();
  await second.page.close();
  await first.click("New", "Gallery");
  const kept = first.page.getByRole("list", { name: /^Your unsaved/ }).locator(".clipped");
  await kept.first().waitFor();
  assert.deepEqual((await kept.allTextContents()).sort(), ["first", "second"]);
  await first.click("Delete first", "Delete for good");
  await kept.getByText("first").waitFor({ state: "detached" });
  await kept.click();
  await first.button("bore").waitFor();
  await first.assertVolume(boredPlateVolume(3));
});

test("a share link opens in a fresh profile, and a damaged one says so", async (t) => {
  const sender = await openApp(t, { model: boredPlate });
  await sender.click("bore");
  await sender.type({ "File name": "蓋 & lid #2", Radius: 7 });
  await sender.click("Copy link");
  const { hash } = new URL(await sender.field("Link").inputValue());

  const app = await openApp(t, { fragment: hash });
  await app.assertSolid(boredPlateVolume(7));
  assert.equal(await app.field("File name").inputValue(), "蓋 & lid #2");
  await app.click("Remove bore");
  await app.reload();
  await app.assertVolume(boredPlateVolume(0));

  await app.page.goto(app.address + hash.slice(0, 60));
  assert.match(await app.message(), /damaged/);
  await app.assertVolume(boredPlateVolume(0));
  await app.page.goto(app.address + String(fixture("app/link-1.txt")).trim());
  await app.button("bore").waitFor();
  await app.assertVolume(boredPlateVolume());
});

test("an autosave of version 1 opens whole", async (t) => {
  const app = await openApp(t, { model: boredPlate });
  const record = JSON.parse(fixture("app/autosave-1.json"));
  await app.page.evaluate(async (record) => {
    const request = indexedDB.open("kumiki", 1);
    await new Promise((resolve) => request.addEventListener("success", resolve));
    const change = request.result.transaction(["models", "summaries"], "readwrite");
    const { id, name, time, unsaved } = record;
    change.objectStore("models").put(record);
    change.objectStore("summaries").put({ id, name, time, unsaved });
    await new Promise((resolve) => change.addEventListener("complete", resolve));
  }, record);
  const tab = await app.openTab();
  await tab.click("Finish");
  await tab.assertVolume(boredPlateVolume(8));
  assert.deepEqual(await tab.names(), ["plate", "bore", "wire-1"]);
  await tab.click("Undo", "Undo");
  await tab.assertVolume(boredPlateVolume());
});

test("the model outlives a worker that fails, ends without a word, or runs out of memory", async (t) => {
  const app = await openApp(t, { model: boredPlate });
  await app.click("bore");
  const deaths = [() => self.reportError(new Error("made to fail")), () => self.close()];
  for (const [index, die] of deaths.entries()) {
    const worker = app.page.workers().at(-1);
    const closed = new Promise((resolve) => worker.once("close", resolve));
    await worker.evaluate(`void setTimeout(${die})`);
    await closed;
    await app.type({ Radius: 6 + index });
    await app.assertVolume(boredPlateVolume(6 + index));
  }
  app.faults = app.faults.filter((fault) => !fault.includes("made to fail"));

  // The engine's memory may not grow, and a sphere of this many sides needs it to.
  await app.click("Add sphere");
  const [before] = await app.reading("Volume");
  await app.page
    .workers()
    .at(-1)
    .evaluate(() => {
      WebAssembly.Memory.prototype.grow = () => {
        throw new RangeError("Maximum memory size exceeded");
      };
    });
  await app.type({ Sides: 400 });
  assert.match(await app.message(), /ran out of memory/);
  await app.assertVolume(before);
  await app.press("Escape");
  await app.click("Undo");
  await app.assertSolid(boredPlateVolume(7));
});

test("after one visit the app works without its server", async (t) => {
  const app = await openApp(t, { model: boredPlate, serviceWorkers: "allow" });
  await app.page.waitForFunction(() => navigator.serviceWorker.controller);
  await app.stopServer();
  await app.reload();
  await app.click("bore");
  await app.type({ Radius: 8 });
  await app.assertSolid(boredPlateVolume(8));
});

test("where the browser keeps nothing, the page says so and asks before it is left", async (t) => {
  const app = await openApp(t, { model: boredPlate });
  await app.page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await app.click("Remove bore");
  await app.page.getByText("Not autosaved").waitFor();
  const asked = app.page.waitForEvent("dialog");
  await app.page.close({ runBeforeUnload: true });
  await (await asked).dismiss();
  await app.assertVolume(boredPlateVolume(0));
});
