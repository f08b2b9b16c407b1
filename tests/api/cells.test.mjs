import assert from "node:assert/strict";
import { test } from "node:test";
import { createKumiki } from "kumiki";
import { assertNear, boredPlate, boredPlateVolume, box, documentOf } from "./support.mjs";

const kumiki = await createKumiki();
const cut = { op: "subtract" };
const modelOf = (...primitives) => kumiki.model(documentOf(...primitives));
const assertVolume = (model, volume) => assertNear(model.measure().volume, volume);

// biome-ignore format: one line of points
const knife = { id: "knife", shape: "sheet", faces: [[0, 1, 2, 3]],
  vertices: [[-5, -5, 3], [15, -5, 3], [15, 15, 3], [-5, 15, 3]] };

test("cells are listed with their volume and the primitives that contain them", () => {
  const model = modelOf(box("a", [10, 10, 10]), box("b", [10, 10, 10], [5, 5, 5], cut));
  const cells = model
    .cells()
    .map(({ primitives, volume, on }) => [primitives.join(), Math.round(volume), on]);
  assert.deepEqual(cells.sort(), [
    ["a", 875, true],
    ["a,b", 125, false],
    ["b", 875, false],
  ]);
});

test("a cell that a sheet cuts off can be switched, and the choice is saved", async () => {
  const model = modelOf(box("cube", [10, 10, 10]), { ...knife, ...cut });
  const upper = model.cells().find(({ volume }) => volume > 500);
  model.switchCell(upper.at, false);
  assertVolume(model, 300);
  assert.equal(model.info().result.faces, 6);
  assertVolume(kumiki.open((await model.exportFile("json")).bytes), 300);
  model.switchCell([1, 1, 9], null);
  assertVolume(model, 1000);
  assert.equal(model.toJSON().cells, undefined);
});

test("a switch follows its cell when a removal joins it to another", () => {
  const model = modelOf(box("a", [10, 10, 10]), box("b", [10, 10, 10], [5, 5, 5], cut), knife);
  model.switchCell([1, 1, 1], false);
  assertVolume(model, 575);
  model.remove("knife");
  assertVolume(model, 0);
  model.tidy();
  assertVolume(model, 0);
  model.switchCell([6, 6, 6], true);
  assertVolume(model, 125);
});

test("switching where no cell is gets a message", () => {
  const model = kumiki.model(boredPlate);
  assert.throws(() => model.switchCell([-1, 0, 0], true), { message: /no cell at \[-1/ });
  assert.throws(() => model.switchCell([1, 1, 1], "off"), { code: "invalid-argument" });
  assert.deepEqual(model.toJSON(), boredPlate);
});

test("rolling back gives the shape after any step and keeps the document", () => {
  const pair = [box("b", [1, 1, 1]), box("c", [1, 1, 1], [2, 0, 0])];
  const document = documentOf(
    box("a", [4, 4, 4]),
    { id: "g", shape: "group", primitives: pair, ...cut },
    box("d", [1, 1, 9], [9, 0, 0]),
  );
  const model = kumiki.model(document);
  for (const [id, volume] of [
    ["a", 64],
    ["b", 63],
    ["g", 62],
    ["d", 71],
    ["c", 62],
  ]) {
    model.rollBack(id);
    assertVolume(model, volume);
  }
  assert.throws(() => model.rollBack("z"), { code: "unknown-id" });
  assert.deepEqual(model.toJSON(), document);
  model.rollBack(null);
  assertVolume(model, 71);
});

test("flattening leaves one primitive with the same shape and true surfaces", () => {
  const model = kumiki.model(boredPlate);
  const { result } = model.info();
  model.flatten();
  const [body, ...others] = model.toJSON().primitives;
  assert.deepEqual([body.id, body.shape, others], ["body", "mesh", []]);
  assert.deepEqual(
    body.surfaces.map(({ type, radius }) => [type, radius]),
    [["cylinder", 5]],
  );
  assert.deepEqual(model.info().result, result);
  assertVolume(model, boredPlateVolume());
});

test("flattening keeps a free-form surface smooth", () => {
  const tent = {
    id: "tent",
    shape: "mesh",
    vertices: [
      [0, 0, 0],
      [9, 0, 0],
      [0, 9, 0],
      [3, 3, 1],
    ],
    faces: [
      [0, 2, 1],
      [0, 1, 3],
      [1, 2, 3],
      [2, 0, 3],
    ],
    surfaces: [{ type: "smooth" }],
    faceSurfaces: [null, 0, 0, 0],
  };
  const model = modelOf(tent);
  model.flatten();
  const [{ surfaces, faceSurfaces }] = model.toJSON().primitives;
  assert.deepEqual(surfaces, tent.surfaces);
  assert.deepEqual(faceSurfaces.toSorted(), [0, 0, 0, null]);
});

test("flattening keeps sheets beside solids", () => {
  const model = modelOf(box("cube", [10, 10, 10]), knife);
  const { result } = model.info();
  model.flatten("part");
  assert.deepEqual(
    model.toJSON().primitives[0].primitives.map(({ shape }) => shape),
    ["mesh", "sheet"],
  );
  assert.deepEqual(model.info().result, result);
});
