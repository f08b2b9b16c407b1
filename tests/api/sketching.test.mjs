import assert from "node:assert/strict";
import { test } from "node:test";
import { createKumiki } from "kumiki";
import { assertNear, boredPlate, documentOf, fixture, polygonArea } from "./support.mjs";

const kumiki = await createKumiki();
const sketcher = await kumiki.sketcher();
const stored = JSON.parse(fixture("sketches/version-1.kumiki.json"));
const tab = stored.primitives[0].sketch;

const TOP = { right: [1, 0, 0], up: [0, 1, 0] };
const FRONT = { right: [1, 0, 0], up: [0, 0, 1] };

function volumeOf(shape) {
  const model = kumiki.model(documentOf({ id: "part", ...shape }));
  const { volume } = model.measure();
  model.dispose();
  return volume;
}

const areaOf = (profile) => volumeOf({ shape: "extrude", height: 1, profile });

const withValues = (sketch, values) => ({
  ...sketch,
  constraints: sketch.constraints.map((it, index) =>
    index in values ? { ...it, value: values[index] } : it,
  ),
});

/** Gives numbers in [0, 1), the same ones in each run. */
function seeded(seed) {
  return () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
}

test("a stored sketch of version 1 opens, is kept whole, and draws its profile", () => {
  const model = kumiki.model(stored);
  assertNear(
    model.measure().volume,
    2 * (800 + polygonArea(10) / 2 - polygonArea(4)) + 3 * polygonArea(5),
  );
  assert.deepEqual(model.toJSON(), stored);
  model.dispose();
  for (const { sketch, profile } of stored.primitives) {
    assert.deepEqual(sketcher.solve(sketch).sketch, sketch);
    assert.ok(sketcher.draws(sketch, profile));
  }
  assert.equal(sketcher.solve(tab).freedom, 0);
  assert.ok(!sketcher.draws(tab, stored.primitives[1].profile));
});

test("dimensions can change a hundredfold, either way, without the sketch turning over", () => {
  const random = seeded(11);
  for (let round = 0; round < 30; round++) {
    const [length, height] = [0, 1].map(() => 30 * 100 ** (2 * random() - 1));
    const radius = Math.min(length, height) / 4;
    const { conflict, sketch } = sketcher.solve(
      withValues(tab, { 0: length, 7: height, 9: radius }),
    );
    assert.deepEqual(conflict, [], `${length} by ${height}`);
    assertNear(sketch.points[2][0], length, 1e-6);
    assertNear(sketch.points[2][1], height, 1e-6);
  }
});

test("a conflict names constraints that need each other to fail", () => {
  const constraints = [...tab.constraints, { type: "radius", curves: [1], value: 12 }];
  const { conflict } = sketcher.solve({ ...tab, constraints });
  assert.ok(conflict.includes(7) && conflict.includes(14), `${conflict}`);
  const only = (indices) =>
    sketcher.solve({ ...tab, constraints: indices.map((at) => constraints[at]) });
  assert.notDeepEqual(only(conflict).conflict, []);
  for (const at of conflict.keys()) assert.deepEqual(only(conflict.toSpliced(at, 1)).conflict, []);
});

test("trimming, rounding and erasing at random leave sketches whose constraints hold unmoved", () => {
  const random = seeded(3);
  const whole = (most) => Math.floor(random() * most);
  let changes = 0;
  for (let round = 0; round < 25; round++) {
    const loops = [0, 1, 2, 3].map((kind) => {
      const [x, y, w, h] = [whole(6), whole(6), 2 + whole(5), 2 + whole(5)].map((it) => 5 * it);
      return kind % 2
        ? [
            [x, y, 1],
            [x + w, y, 1],
          ]
        : [
            [x, y],
            [x + w, y],
            [x + w, y + h],
            [x, y + h],
          ];
    });
    let sketch = sketcher.sketchOf(loops);
    for (let step = 0; step < 8 && sketch.curves.length > 0; step++) {
      const [curve, point] = [whole(sketch.curves.length), whole(sketch.points.length)];
      try {
        if (step % 4 === 3) sketch = sketcher.erase(sketch, { points: [point] });
        else if (step % 4 === 1) sketch = sketcher.roundCorners(sketch, [point], 2);
        else sketch = sketcher.trim(sketch, curve, [50 * random(), 50 * random()]);
      } catch (error) {
        assert.equal(error.code, "invalid-shape", error.message);
        continue;
      }
      const solved = sketcher.solve(sketch);
      assert.deepEqual(solved.conflict, []);
      const moves = sketch.points.map(([x, y], at) =>
        Math.hypot(x - solved.sketch.points[at][0], y - solved.sketch.points[at][1]),
      );
      assert.ok(Math.max(0, ...moves) < 1e-6, `round ${round}, step ${step}`);
      changes++;
    }
  }
  assert.ok(changes > 150);
});

test("the pointer snaps to the model's bore, and level with a point of the sketch", () => {
  const model = kumiki.model(boredPlate);
  const guides = model.sketchGuides({ origin: [0, 0, 8], x: [1, 0, 0], y: [0, 1, 0] });
  model.dispose();
  const { sketch } = stored.primitives[1];
  const snap = (at) => sketcher.snap(sketch, at, { reach: 1, grid: 5, guides });
  assert.deepEqual(snap([30.4, 19.7]), {
    at: [30, 20],
    kind: "point",
    guide: true,
    curves: [],
    levelWith: [],
  });
  assert.deepEqual(snap([16, 9.2]), {
    at: [15, 9],
    kind: "grid",
    guide: false,
    curves: [],
    levelWith: [2],
  });
});

test("a profile is read from a file, and errors start with its name", async () => {
  const svg = (body) =>
    new TextEncoder().encode(
      `<svg xmlns="http://www.w3.org/2000/svg" width="2in" viewBox="0 0 2 2">${body}</svg>`,
    );
  const { profile, warnings } = await kumiki.readProfile(
    svg('<rect width="2" height="1"/><circle cx="1" cy=".5" r=".25" fill="#fff"/>'),
  );
  assertNear(areaOf(profile), 2 * 25.4 ** 2 - polygonArea(6.35));
  assert.deepEqual(warnings, []);
  await assert.rejects(kumiki.readProfile(svg(""), { name: "blank.svg" }), {
    code: "no-profile",
    message: /^blank\.svg: /,
  });
});

test("a tetrahedron is drawn in three strokes, and a copy is left as it was", () => {
  const solid = sketcher.solid();
  assert.deepEqual(
    solid.draw(TOP, [
      [0, 0, 0],
      [9, 0, 0],
      [0, 9, 0],
      [0, 0, 0],
    ]).loops,
    ["facing"],
  );
  const first = solid.copy();
  const { pen } = solid.draw(
    FRONT,
    [
      [0, 0, 0],
      [0, 0, -1],
    ],
    { length: 6 },
  );
  assert.deepEqual(solid.draw(FRONT, [pen, [9, 0, 0]]).loops, ["hinged"]);
  solid.draw({ right: [0, -1, 0], up: [0, 0, 1] }, [pen, [0, 9, 0]]);
  assertNear(volumeOf(solid.toShape()), (9 * 9 * 6) / 6);
  assert.equal(first.toShape().shape, "sheet");
  for (const it of [solid, first]) it.dispose();
  assert.throws(() => solid.state(), { code: "disposed" });
});

test("wrong arguments are refused by name", () => {
  const refusals = [
    [() => sketcher.solve({ ...tab, version: 2 }), "unsupported-version", /later Kumiki/],
    [() => sketcher.solve(withValues(tab, { 0: -1 })), "invalid-value", /value/],
    [
      () => sketcher.solve({ ...tab, constraints: [{ type: "tangent", curves: [0, 2] }] }),
      "invalid-value",
      /needs a line and a round curve/,
    ],
    [() => sketcher.solve(tab, [{ point: 7, to: [0, 0] }]), "invalid-argument", /pull's point/],
    [() => sketcher.trim(tab, 6, [0, 0]), "invalid-argument", /a curve/],
    [() => sketcher.roundCorners(tab, [0], Number.NaN), "invalid-argument", /radius/],
    [() => sketcher.roundCorners(tab, [0], 25), "invalid-shape", /too short/],
    [
      () =>
        sketcher.solid({
          vertices: [
            [0, 0, 0],
            [1, 0, 0],
            [0, 1, 0],
          ],
          faces: [[0, 1, 2]],
        }),
      "invalid-shape",
      /./,
    ],
  ];
  for (const [call, code, message] of refusals) assert.throws(call, { code, message });
});
