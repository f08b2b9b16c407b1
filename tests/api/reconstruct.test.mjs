import assert from "node:assert/strict";
import { test } from "node:test";
import { createKumiki, KumikiError } from "kumiki";
import { angleBlock, cutCube } from "./drawing.mjs";
import { assertNear, box, fixture, polygonArea } from "./support.mjs";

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

test("solutions come one at a time, and only the last is complete", async () => {
  const drawing = await kumiki.openDrawing(cutCube);
  const volumes = ({ solutions }) => solutions.map(({ volume }) => Math.round(volume));
  const first = drawing.solve();
  assert.deepEqual([volumes(first), first.complete], [[1440], false]);
  const all = drawing.more(10);
  assert.deepEqual([volumes(all).slice(0, 2), all.complete], [[1440, 1152], true]);
  drawing.dispose();
  assert.throws(() => drawing.more(), { code: "disposed" });
});

test("a dashed line in plain sight is a fault unless dashes are ignored", async () => {
  const lines = [{ kind: "hidden", points: angleBlock.ridge }];
  // In first angle that view would be from below, where the ridge is hidden.
  const faults = async (ignoreDashes) =>
    (await kumiki.reconstruct(angleBlock.sheet, { lines, projection: "third", ignoreDashes }))
      .solutions[0].unexplained.length;
  assert.equal(await faults(false), 1);
  assert.equal(await faults(true), 0);
});

test("one known length scales the part", async () => {
  const found = await kumiki.reconstruct(angleBlock.sheet, { length: { z: 60 } });
  assert.deepEqual([found.millimetresPerUnit, found.solutions[0].size], [2, [80, 40, 60]]);
});

test("each edge names the strokes that draw it", async () => {
  const { solutions, drawing } = await kumiki.reconstruct(angleBlock.sheet, { edges: true });
  const { edges } = solutions[0];
  assert.equal(edges.length, 18);
  const ridge = drawing.strokes.findIndex(
    ({ points }) => String(points) === String(angleBlock.ridge),
  );
  const drawn = edges.filter(({ strokes }) => strokes.includes(ridge));
  assert.deepEqual(drawn.map(({ points }) => [points[0][0], points[0][2]]).sort(), [
    [15, 10],
    [15, 30],
  ]);
});

test("a reconstructed hole can be removed", async () => {
  const [{ document }] = (await kumiki.reconstruct(fixture("drawings/holes-01.dxf"))).solutions;
  const { id, radius, height } = document.primitives.find(({ op }) => op === "subtract");
  const model = kumiki.model(document);
  const before = model.measure().volume;
  model.remove(id);
  assertNear(model.measure().volume - before, polygonArea(radius) * height, 1e-6);
});

test("a search that runs out of work gives its best so far, and says so", async () => {
  const drawing = await kumiki.openDrawing(angleBlock.withStray);
  const shares = [];
  let report;
  for (let budget = 1e-4; !report; budget *= 1.5) {
    try {
      report = drawing.solve({ budget, onProgress: (_, share) => shares.push(share) });
    } catch (error) {
      assert.equal(error.code, "too-complex");
    }
  }
  assert.deepEqual([report.cutShort, report.complete], [true, false]);
  assert.match(report.warnings.at(-1), /limit of work/);
  assert.ok(shares.some((share) => share > 0 && share < 1));
});
