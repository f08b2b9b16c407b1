import assert from "node:assert/strict";
import { test } from "node:test";
import { createKumiki } from "kumiki";
import { assertNear, boredPlate, box, documentOf, polygonArea } from "./support.mjs";

const kumiki = await createKumiki();
const cut = { op: "subtract" };
const modelOf = (...primitives) => kumiki.model(documentOf(...primitives));

/** A feature's sizes, without rounding noise. */
function fate(model, id, element) {
  const { size, remaining, lost } = model.feature(id, element);
  const tidy = (value) => Number(value.toFixed(6));
  const losses = Object.fromEntries(lost.map((loss) => [loss.by, tidy(loss.size)]));
  return [tidy(size), tidy(remaining), losses];
}

test("a primitive's faces and edges have names that resizing does not change", () => {
  const model = kumiki.model(boredPlate);
  const names = ["side", "bottom", "top", "side/bottom", "side/top"];
  assert.deepEqual(model.elements("bore"), names);
  model.update("bore", { radius: 7, segments: 9 });
  assert.deepEqual(model.elements("bore"), names);
  assert.equal(model.elements("plate").length, 6 + 12);
});

test("each name is the face that it says", () => {
  const model = modelOf(box("b", [2, 2, 2], [-1, -1, -1]));
  const faces = { right: 0, back: 1, top: 2, left: 3, front: 4, bottom: 5 };
  for (const [name, index] of Object.entries(faces)) {
    const outward = [0, 1, 2].map((axis) => (axis === index % 3 ? Math.sign(2.5 - index) : 0));
    assert.equal(model.pick([0, 0, 0], outward).face, name);
  }
  // biome-ignore format: one loop
  const profile = [[[0, 0], [4, 0], [4, 3]]];
  model.set(documentOf({ id: "e", shape: "extrude", profile, height: 2 }));
  const areas = ["side-0", "side-1", "side-2", "side"].map((name) => fate(model, "e", name)[0]);
  assert.deepEqual(areas, [8, 6, 10, 24]);
});

test("a face tells what shows of it, what buries it and what cuts it away", () => {
  const model = modelOf(
    box("plate", [10, 10, 2]),
    box("boss", [2, 3, 1], [1, 1, 2]),
    box("notch", [2, 2, 9], [8, 4, -1], cut),
  );
  assert.deepEqual(fate(model, "plate", "top"), [100, 90, { boss: 6, notch: 4 }]);
  assert.deepEqual(fate(model, "plate", "top/right"), [10, 8, { notch: 2 }]);
  assert.deepEqual(fate(model, "plate"), [200, 192, { notch: 8 }]);
  assert.deepEqual(fate(model, "notch", "left"), [18, 4, { null: 14 }]);
  model.remove("notch");
  assert.deepEqual(fate(model, "plate", "top"), [100, 94, { boss: 6 }]);
  model.add(box("trim", [5, 20, 9], [0, -5, -1], { op: "intersect" }));
  assert.deepEqual(fate(model, "plate"), [200, 100, { trim: 100 }]);
});

test("a counterbored hole is one feature, and knows what has filled it", () => {
  const rod = (id, radius, height, z) => {
    return { id, shape: "cylinder", radius, height, transform: [{ translate: [10, 10, z] }] };
  };
  const primitives = [rod("drill", 2, 10, 0), rod("counterbore", 4, 3, 7)];
  const hole = { id: "hole", shape: "group", primitives, ...cut };
  const model = modelOf(box("block", [20, 20, 10]), hole, box("plug", [20, 20, 1]));
  const { dimension, size, remaining, lost } = model.feature("hole");
  assert.equal(dimension, 3);
  assertNear(size, 7 * polygonArea(2) + 3 * polygonArea(4));
  assertNear(remaining, size - polygonArea(2));
  assert.deepEqual(
    lost.map(({ by }) => by),
    ["plug"],
  );
  assertNear(model.feature("counterbore", "bottom").remaining, polygonArea(4) - polygonArea(2));
});

test("sheets and wires are face and line features", () => {
  // biome-ignore format: one line of points
  const wire = { id: "w", shape: "wire", points: [[-2, 1, 1], [12, 1, 1]] };
  const model = modelOf(wire, box("a", [3, 2, 2]), box("b", [4, 2, 2], [5, 0, 0], cut));
  assert.equal(model.feature("w").dimension, 1);
  assert.deepEqual(fate(model, "w"), [14, 7, { a: 3, b: 4 }]);
});

test("attributes on faces and edges outlast splitting, burial, removal and saving", async () => {
  const elements = { top: { finish: "ground" }, "front/top": { chamfer: 1 } };
  const attributes = { finish: "cast", alloy: "6061" };
  const model = modelOf(box("plate", [10, 10, 2], [0, 0, 0], { attributes, elements }));
  model.add(box("slot", [2, 10, 2], [4, 0, 1], cut));
  model.add(box("lid", [10, 10, 1], [0, 0, 2]));
  assert.equal(model.feature("plate", "top").remaining, 0);
  model.remove("lid");
  const reopened = kumiki.open((await model.exportFile("json")).bytes);
  for (const x of [1, 9]) {
    const { primitive, face } = reopened.pick([x, 5, 9], [0, 0, -1]);
    const ground = { finish: "ground", alloy: "6061" };
    assert.deepEqual(reopened.feature(primitive, face).attributes, ground);
  }
  assert.deepEqual(reopened.feature("plate", "bottom").attributes, attributes);
  assert.equal(reopened.feature("plate", "top/front").attributes.chamfer, 1);
});

test("a name that the primitive lacks is refused, and nothing changes", () => {
  const model = kumiki.model(boredPlate);
  const refusal = { code: "unknown-element", message: /primitive "bore".*"sied".*"side"/ };
  assert.throws(() => model.update("bore", { radius: 9, elements: { sied: {} } }), refusal);
  assert.throws(() => model.feature("bore", "sied"), refusal);
  assert.throws(() => model.feature("bore", "top/bottom"), { code: "unknown-element" });
  assert.deepEqual(model.toJSON(), boredPlate);
});

test("interference tells overlap from contact by a face, an edge or a point", () => {
  const cases = [
    [[3, 2, 1], { kind: "volume", volume: 6 }],
    [[4, 2, 1], { kind: "face", area: 6 }],
    [[4, 4, 1], { kind: "edge", length: 3 }],
    [[4, 4, 4], { kind: "point", points: 1 }],
    [[4.001, 0, 0], { kind: "none" }],
  ];
  const turn = { rotate: [10, 20, 30] };
  for (const [at, expected] of cases) {
    const pair = [box("a", [4, 4, 4]), box("b", [4, 4, 4], at, { ...cut, suppressed: true })];
    for (const { transform } of pair) transform.push(turn);
    const { kind, ...sizes } = modelOf(...pair).interference("a", "b");
    assert.equal(kind, expected.kind);
    for (const [key, size] of Object.entries(sizes)) assertNear(size, expected[key] ?? 0);
  }
});
