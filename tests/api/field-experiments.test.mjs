// The experiments of Tokumasu 5.1, from examples/field.
import assert from "node:assert/strict";
import { test } from "node:test";
import { createKumiki } from "kumiki";
import {
  ball,
  clearance,
  concaveVolume,
  convexVolume,
  example,
  offsetDeviation,
  offsetVolume,
  samplesOn,
  seat,
  VOLUME,
} from "./cube-and-ball.mjs";
import { assertNear, documentOf } from "./support.mjs";
import { isClosed, trianglesOf } from "./triangles.mjs";

const kumiki = await createKumiki();
const TOLERANCE = 0.003;

function build(t, document) {
  const model = kumiki.model(document);
  t.after(() => model.dispose());
  const triangles = trianglesOf(model.mesh());
  assert.ok(isClosed(triangles));
  assert.deepEqual(model.warnings(), []);
  const { volume, result } = model.info();
  return { model, triangles, volume, betti: result.betti };
}

const minus = (a, b) => a.map((x, k) => x - b[k]);
const along = (point, way, length) => point.map((x, k) => x + way[k] * length);
const unit = (way) => way.map((x) => x / Math.hypot(...way));

function areaOf([a, b, c]) {
  const [u, v] = [minus(b, a), minus(c, a)];
  return [0, 1, 2].map(
    (k) => (u[(k + 1) % 3] * v[(k + 2) % 3] - u[(k + 2) % 3] * v[(k + 1) % 3]) / 2,
  );
}

/** The length of the edges whose two triangles are more than 30° apart, slivers of 0.1 mm aside. */
function sharpLength(triangles) {
  const normals = new Map();
  let length = 0;
  for (const triangle of triangles) {
    const normal = unit(areaOf(triangle));
    for (const [k, from] of triangle.entries()) {
      const to = triangle[(k + 1) % 3];
      const edge = Math.hypot(...minus(to, from));
      if (2 * Math.hypot(...areaOf(triangle)) < 0.1 * edge) continue;
      const other = normals.get(`${to} ${from}`);
      normals.set(`${from} ${to}`, normal);
      if (other && Math.hypot(...minus(normal, other)) > 0.52) length += edge;
    }
  }
  return length;
}

/** How far a point is from the nearest place where the centre of a ball outside the shape can be. */
function distanceToFreeCentre(point, radius) {
  const reach = (way) => {
    let length = 0;
    for (let step = 0; step < 14; step++) length += radius - clearance(along(point, way, length));
    return clearance(along(point, way, length)) > radius - 1e-3 ? length : Number.POSITIVE_INFINITY;
  };
  let best = { way: [0, 0, 0], length: Number.POSITIVE_INFINITY };
  for (let turn = 0; turn < 900; turn++) {
    const shake = [0.8192, 0.671, 0.5497].map((rate) => ((turn * rate) % 1) - 0.5);
    const way = unit(along(best.way, shake, turn < 100 ? 9 : 0.993 ** turn * 2));
    const length = reach(way);
    if (length < best.length) best = { way, length };
  }
  return best.length;
}

test("the shape is a cube and seven eighths of a ball", (t) => {
  const { volume, triangles } = build(t, example("cube-and-ball"));
  assertNear(volume, VOLUME, 0.004);
  assert.ok(sharpLength(triangles) > 102);
});

test("its offset by 2 lies within a stated tolerance of the true one", (t) => {
  const { primitives } = example("cube-and-ball");
  const { triangles, volume } = build(
    t,
    documentOf({ id: "o", shape: "offset", distance: 2, tolerance: 0.02, primitives }),
  );
  assert.ok(offsetDeviation(triangles, 2) <= 0.02);
  assertNear(volume, offsetVolume(2), TOLERANCE);
});

test("its skin of 2 is hollow, until it is cut open", (t) => {
  const { model, betti } = build(t, example("skin"));
  assert.deepEqual(betti, [1, 0, 0]);
  const inside = (point) => model.distance(point).inside;
  assert.deepEqual(
    [
      [-6, 0, 0],
      [-4, 0, 0],
      [6, -2, -2],
    ].map(inside),
    [true, false, false],
  );
  model.remove("window");
  assert.deepEqual(model.info().result.betti, [1, 0, 1]);
  assertNear(model.measure().volume, offsetVolume(2) - VOLUME, TOLERANCE);
  assert.ok(inside([6, -2, -2]));
});

test("a ball of radius 20 can touch its hull everywhere, and enter it nowhere", (t) => {
  const { triangles, betti, volume } = build(t, example("hull"));
  assert.deepEqual(betti, [1, 0, 0]);
  assert.ok(volume > VOLUME + ball(3));
  const spans = samplesOn(triangles).filter((point) => clearance(point) > 0.3);
  assert.ok(spans.length > 100);
  for (let i = 0; i < 40; i++) {
    const point = spans[Math.floor((i * spans.length) / 40)];
    assertNear(distanceToFreeCentre(point, 20), 20, 0.05 / 20);
  }
});

for (const r of [2, 3]) {
  test(`its fillet (${r}, ${r}) is smooth, and keeps the cube's faces in their planes`, (t) => {
    const { triangles, betti, volume, model } = build(t, example(`fillet-${r}`));
    assert.deepEqual(betti, [1, 0, 0]);
    assert.equal(sharpLength(triangles), 0);
    // The three edges fade out somewhere between the ball and the rim of its fillet.
    const [least, most] = [6, seat(r)].map(
      (buried) => VOLUME + concaveVolume(r) - convexVolume(r, buried),
    );
    assert.ok(
      volume > least * (1 - TOLERANCE) && volume < most * (1 + TOLERANCE),
      `${least} < ${volume} < ${most}`,
    );
    assert.deepEqual(model.distance([1, -1, -9]).nearest, [1, -1, -5]);
    assertNear(model.distance([-9, -9, 0]).distance, Math.SQRT2 * (4 + r) - r, 0.005);
  });
}

test("its concave residual at 1 is one ring round the ball", (t) => {
  const { volume, betti } = build(t, example("concave-residual"));
  assert.deepEqual(betti, [1, 1, 0]);
  assertNear(volume, concaveVolume(1), 0.01);
});

test("its convex residual at 1 is the cube's edges, less the buried corner", (t) => {
  const { volume, betti } = build(t, example("convex-residual"));
  assert.deepEqual(betti, [1, 3, 0]);
  assertNear(volume, convexVolume(1, 6), 0.01);
});
