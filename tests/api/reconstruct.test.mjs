import assert from "node:assert/strict";
import { test } from "node:test";
import { createKumiki, KumikiError } from "kumiki";
import { angleBlock } from "./drawing.mjs";
import { assertNear, box } from "./support.mjs";

const kumiki = await createKumiki();

test("a drawing becomes a model that can be edited", async () => {
  const found = await kumiki.reconstruct(angleBlock.sheet, { name: "angle.dxf" });
  assert.equal(found.projection, "third");
  assert.deepEqual(found.views, ["front", "top", "right"]);
  assert.deepEqual(new Set(found.drawing.strokes.map(({ view }) => view)), new Set(found.views));
  const [{ document, volume, size, unexplained }] = found.solutions;
  assertNear(volume, angleBlock.volume);
  assert.deepEqual([size, unexplained], [[40, 20, 30], []]);
  const model = kumiki.model(document);
  model.add(box("nick", [2, 2, 2], model.measure().bounds[0], { op: "subtract" }));
  assertNear(model.measure().volume, angleBlock.volume - 8);
});

test("each view may have its own file", async () => {
  const files = Object.entries(angleBlock.views).map(([name, bytes]) => ({ name, bytes }));
  assertNear((await kumiki.reconstruct(files)).solutions[0].volume, angleBlock.volume);
});

test("a single view is refused with the file's name", async () => {
  await assert.rejects(kumiki.reconstruct(angleBlock.views["front.dxf"], { name: "one.dxf" }), {
    constructor: KumikiError,
    message: /one\.dxf.*one view/,
  });
});

test("wrong arguments are refused", async () => {
  const refusal = { code: "invalid-argument" };
  await assert.rejects(kumiki.reconstruct("angle.dxf"), refusal);
  await assert.rejects(kumiki.reconstruct([]), refusal);
  await assert.rejects(kumiki.reconstruct(angleBlock.sheet, { solutions: 0 }), refusal);
});
