import assert from "node:assert/strict";
import { test } from "node:test";
import { createKumiki } from "kumiki";
import { ball, concaveVolume, grownCube, offsetVolume, VOLUME } from "./cube-and-ball.mjs";
import { assertNear, boredPlate, box, documentOf, fixture } from "./support.mjs";

const kumiki = await createKumiki();
const cube = kumiki.field(box("cube", [10, 10, 10], [-5, -5, -5]));
const sphere = kumiki.field({ shape: "sphere", radius: 6, transform: [{ translate: [5, 5, 5] }] });
const rounded = (convex) => ({
  id: "r",
  shape: "round",
  convex,
  primitives: [box("b", [10, 10, 10])],
});

function assertMass(field, volume, options, within = 0.01) {
  const mass = field.massProperties(options);
  assert.ok(Math.abs(mass.volume - volume) <= mass.volumeError);
  assertNear(mass.volume, volume, within);
}

test("a model gives exact distances, and follows edits", () => {
  const model = kumiki.model(boredPlate);
  assert.deepEqual(model.distance([10, 10, 11]), {
    inside: false,
    distance: 3,
    nearest: [10, 10, 8],
    exact: true,
  });
  assert.deepEqual(model.distance([10, 1, 4]), {
    inside: true,
    distance: 1,
    nearest: [10, 0, 4],
    exact: true,
  });
  assertNear(model.distance([30, 20, 4]).distance, 5 * Math.cos(Math.PI / 48));
  const before = model.field();
  model.remove("bore");
  assert.equal(model.distance([30, 20, 4]).inside, true);
  assert.equal(before.at([30, 20, 4]).inside, false);
  model.remove("plate");
  assert.deepEqual(model.distance([0, 0, 0]), {
    inside: false,
    distance: Number.POSITIVE_INFINITY,
    nearest: null,
    exact: true,
  });
});

test("fields combine, and their masses lie within their error bounds", () => {
  const shape = cube.union(sphere);
  assertMass(shape, VOLUME, { depth: 5 });
  assertMass(shape.offset(2), offsetVolume(2), { depth: 5 });
  assertMass(cube.intersect(sphere), ball(6) / 8, { depth: 5 });
  assertMass(cube.fillet(2, 0), grownCube(6, 2), { depth: 5 });
  assertMass(shape.hull(3), VOLUME + concaveVolume(3), { depth: 5 });
  assertMass(cube.offsetBy({ box: [2, 4, 6] }), 12 * 14 * 16, { depth: 4 }, 0.1);
  assert.deepEqual([...cube.complement().distances([0, 0, 0, 0, 0, 9])], [5, -4]);
});

test("a field in the plane takes and gives pairs", () => {
  const ring = kumiki.field({ shape: "circle", radius: 5, centre: [1, 0] }).skin(1);
  assert.deepEqual(ring.at([9, 0]), { inside: false, distance: 2, nearest: [7, 0], exact: true });
  assertMass(ring, 11 * Math.PI, { depth: 7 });
  const { centres, sizes, kinds } = ring.octree({ depth: 4 });
  assert.equal(centres.length, 2 * kinds.length);
  assertNear(
    sizes.reduce((sum, size) => sum + size ** 2, 0),
    144,
  );
});

test("a ball's radius can vary with position", () => {
  const wire = kumiki.field({
    shape: "wire",
    points: [
      [0, 0],
      [10, 0],
    ],
  });
  const horn = wire.offsetBy({ radius: ([x]) => 1 + x / 10, max: 2, slope: 0.1 });
  assert.deepEqual(
    [
      [0, 1.2],
      [10, 1.9],
      [-0.9, 0],
      [12.1, 0],
    ].map((point) => horn.at(point).inside),
    [false, true, true, false],
  );
  const failing = wire.offsetBy({ radius: () => assert.fail("no radius"), max: 2 });
  assert.throws(() => failing.at([5, 1]), /no radius/);
});

test("what is not finite, or does not fit, is refused", () => {
  const model = kumiki.model(documentOf(rounded(2)));
  for (const convex of [Number.NaN, Number.POSITIVE_INFINITY, -1]) {
    assert.throws(() => model.update("r", { convex }), { name: "KumikiError", message: /convex/ });
  }
  assert.deepEqual(model.toJSON(), documentOf(rounded(2)));
  const plane = kumiki.field({ shape: "halfSpace", normal: [0, 1] });
  for (const call of [
    () => model.distance([0, Number.NaN, 0]),
    () => model.choices("b"),
    () => cube.offset(Number.NaN),
    () => cube.fillet(1, Number.POSITIVE_INFINITY),
    () => cube.at([1, 2]),
    () => cube.union(plane),
    () => plane.massProperties(),
  ]) {
    assert.throws(call, { code: "invalid-argument" });
  }
});

test("a radius that consumes the body says so", () => {
  const model = kumiki.model(documentOf(rounded(6)));
  assert.equal(model.measure().volume, 0);
  assert.deepEqual(model.warnings(), [
    {
      id: "r",
      code: "empty-result",
      message: 'primitive "r": it is empty, as the radius consumes the whole body',
    },
  ]);
  model.update("r", { convex: 5 });
  assert.deepEqual(model.warnings(), []);
});

test("progress rises to one, and a listener can cancel", () => {
  const model = kumiki.model(documentOf(rounded(1)));
  const reports = [];
  model.onProgress((done) => reports.push(done));
  model.update("r", { convex: 4 });
  assert.ok(reports.length > 2 && reports.at(-1) === 1);
  assert.deepEqual(
    reports,
    reports.toSorted((a, b) => a - b),
  );
  model.onProgress((done) => done < 0.2);
  assert.throws(() => model.update("r", { convex: 3 }), { code: "cancelled" });
  assert.equal(model.toJSON().primitives[0].convex, 4);
  assertNear(model.measure().volume, grownCube(2, 4), 0.003);
});

test("the choices of a round are names that it accepts", () => {
  const model = kumiki.model(documentOf(rounded(2)));
  const { faces, edges } = model.choices("r");
  assert.deepEqual([faces.length, edges.length], [6, 12]);
  const edge = edges.find(({ name }) => name === "b:front/b:top");
  assert.deepEqual(
    [...edge.positions].toSorted((a, b) => a - b),
    [0, 0, 0, 10, 10, 10],
  );
  model.update("r", { edges: [edge.name] });
  assertNear(model.measure().volume, 1000 - 10 * (4 - Math.PI), 0.001);
});

test("the derived shapes of version 1 keep their meaning", () => {
  const file = fixture("models/version-1-derived.kumiki.json");
  const model = kumiki.open(file);
  const corner = 1 - Math.PI / 4;
  const volumes = {
    shrunk: 512,
    tray: 1000 - 8 * 8 * 9,
    skin: grownCube(10, 1) - 1000,
    edge: 1000 - 10 * 16 * corner,
    stretch: 1000 - 4 * 9 * corner,
    filled: 1000,
    rims: 1000 - grownCube(6, 2),
  };
  for (const [id, volume] of Object.entries(volumes)) {
    assertNear(model.feature(id).remaining, volume, 0.003);
  }
  assert.deepEqual(model.toJSON(), JSON.parse(file));
});
