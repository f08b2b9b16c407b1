import assert from "node:assert/strict";
import { test } from "node:test";
import { createKumiki } from "kumiki";
import { assertNear, boredPlate, box, documentOf, polygonArea } from "./support.mjs";

const kumiki = await createKumiki();
const DOWN = [0, 0, -1];

function assertPoint(actual, expected) {
  assert.ok(
    Math.hypot(...actual.map((x, axis) => x - expected[axis])) < 1e-7,
    `${actual} is not ${expected}`,
  );
}

const cornersOf = (floats) =>
  Array.from({ length: floats.length / 3 }, (_, i) => floats.slice(3 * i, 3 * i + 3));

function lengthOf(segments) {
  const ends = cornersOf(segments);
  const way = (i) => Math.hypot(...ends[i].map((x, axis) => x - ends[i - 1][axis]));
  return ends.reduce((sum, _, i) => sum + (i % 2 ? way(i) : 0), 0);
}

function areaOf(triangles) {
  const corners = cornersOf(triangles);
  let sum = 0;
  for (let i = 0; i < corners.length; i += 3) {
    const [u, v] = [1, 2].map((k) => corners[i + k].map((x, axis) => x - corners[i][axis]));
    sum += Math.hypot(
      u[1] * v[2] - u[2] * v[1],
      u[2] * v[0] - u[0] * v[2],
      u[0] * v[1] - u[1] * v[0],
    );
  }
  return sum / 2;
}

const rim = 48 * 2 * 5 * Math.sin(Math.PI / 48);

test("a cutter's ghost is its whole shape, with its two rims and no facet lines", () => {
  const model = kumiki.model(boredPlate);
  model.update("bore", { height: 20 });
  const ghost = model.ghost("bore");
  assertNear(areaOf(ghost.triangles), 2 * polygonArea(5) + 20 * rim, 1e-5);
  assertNear(lengthOf(ghost.segments), 2 * rim, 1e-5);
  assertPoint(ghost.bounds[1], [35, 25, 20]);
  assertPoint(ghost.ownBounds[0], [-5, -5, 0]);
});

test("a suppressed group's ghost is the result of its members", () => {
  const primitives = [
    box("a", [10, 10, 10]),
    box("b", [20, 20, 20], [4, -5, -5], { op: "subtract" }),
  ];
  const transform = [{ rotate: [0, 0, 30] }];
  const model = kumiki.model(
    documentOf({ id: "g", shape: "group", suppressed: true, transform, primitives }),
  );
  const ghost = model.ghost("g");
  assertNear(areaOf(ghost.triangles), 2 * 100 + 4 * 40, 1e-5);
  assertNear(lengthOf(ghost.segments), 4 * 24, 1e-5);
  assertPoint(ghost.ownBounds[1], [4, 10, 10]);
});

test("wires, sheets and points have ghosts, and are snapped to", () => {
  const vertices = [
    [0, 10, 0],
    [4, 10, 0],
    [0, 13, 0],
  ];
  const model = kumiki.model(
    documentOf(
      {
        id: "wire",
        shape: "wire",
        points: [
          [0, 0, 0],
          [3, 4, 0],
        ],
      },
      { id: "sheet", shape: "sheet", vertices, faces: [[0, 1, 2]] },
      { id: "dot", shape: "point", at: [9, 9, 9] },
    ),
  );
  assertNear(lengthOf(model.ghost("wire").segments), 5);
  assertNear(areaOf(model.ghost("sheet").triangles), 6);
  assert.deepEqual([...model.ghost("dot").points], [9, 9, 9]);
  const met = [
    [0.8, 1, 50],
    [1, 11, 50],
    [9.1, 9, 50],
  ].map((from) => model.snap(from, DOWN, 0.3));
  assert.deepEqual(
    met.map(({ primitive, kind, loose }) => [primitive, kind, loose]),
    [
      ["wire", "edge", true],
      ["sheet", "face", false],
      ["dot", "vertex", true],
    ],
  );
});

test("a ray snaps to the corner, midpoint or edge in sight, or else to the face", () => {
  const model = kumiki.model(boredPlate);
  // Buried in the plate's side, it splits the edge in the complex and nowhere else.
  model.add(box("buried", [5, 5, 8], [10, 0, 0]));
  for (const [from, kind, point] of [
    [[59.6, 39.7], "vertex", [60, 40, 8]],
    [[30.4, 0.5], "midpoint", [30, 0, 8]],
    [[10.2, 0.5], "edge", [10.2, 0, 8]],
    [[20, 10], "face", [20, 10, 8]],
  ]) {
    const snap = model.snap([...from, 50], DOWN, 1);
    assert.equal(snap.kind, kind);
    assertPoint(snap.point, point);
  }
  assertNear(model.snap([10.2, 0.5, 50], DOWN, 1).length, 60);
  assert.equal(model.snap([70, 0, 50], DOWN, 1), undefined);
});

test("an edge behind the model is not snapped to", () => {
  const model = kumiki.model(
    documentOf(box("top", [20, 20, 2], [0, 0, 5]), box("under", [5, 5, 5], [5, 5, 0])),
  );
  assert.equal(model.snap([5, 5, 50], DOWN, 1).kind, "face");
  assert.equal(model.snap([5, 5, -50], [0, 0, 1], 1).kind, "vertex");
});

test("a rim is one edge, with the true circle's centre, radius and length", () => {
  const model = kumiki.model(boredPlate);
  const whole = model.snap([35.3, 20, 50], DOWN, 1);
  assert.equal(whole.kind, "edge");
  assertPoint(whole.centre, [30, 20, 8]);
  assertNear(whole.radius, 5);
  assertNear(whole.length, 10 * Math.PI);

  model.add(box("half", [30, 40, 8], [0, 0, 0], { op: "subtract" }));
  assertNear(model.snap([35.3, 20, 50], DOWN, 1).length, 5 * Math.PI);
});

test("a ray picks each cell that it passes through, whatever removed primitives left", () => {
  const cutter = box("b", [10, 10, 10], [6, 0, 0], { op: "subtract" });
  const model = kumiki.model(
    documentOf(box("a", [10, 10, 10]), cutter, box("gone", [2, 20, 20], [2, -5, -5])),
  );
  model.remove("gone");
  const cells = model.pickCells([-50, 5, 5], [1, 0, 0]);
  assert.deepEqual(
    cells.map(({ primitives, volume, on }) => [primitives.join(), Math.round(volume), on]),
    [
      ["a", 600, true],
      ["a,b", 400, false],
      ["b", 600, false],
    ],
  );
  assertNear(areaOf(model.ghost(cells[0].at).triangles), 2 * 100 + 4 * 60, 1e-5);
  assert.equal(model.ghost([50, 50, 50]).bounds, null);
});

test("levels are the flat faces across a direction, and the axes of round ones", () => {
  const model = kumiki.model(boredPlate);
  assert.deepEqual(model.levels([2, 0, 0]), [0, 30, 60]);
  assert.deepEqual(model.levels([0, 0, 1]), [0, 8]);
  assert.deepEqual(model.levels([0, 1, 0], ["bore"]), [0, 40]);
});

test("bad arguments are refused by name", () => {
  const model = kumiki.model(boredPlate);
  assert.throws(() => model.ghost("nothing"), { code: "unknown-id" });
  assert.throws(() => model.snap([0, 0, 0], [0, 0, 0], 1), /direction/);
  assert.throws(() => model.snap([0, 0, 0], DOWN, Number.NaN), /reach/);
  assert.throws(() => model.levels(DOWN, "bore"), /without/);
});
