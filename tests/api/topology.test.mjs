import assert from "node:assert/strict";
import { test } from "node:test";
import { createKumiki } from "../../dist/api/index.js";
import { assertNear, box, documentOf } from "./support.mjs";
import { trianglesOf, volumeOf } from "./triangles.mjs";

const kumiki = await createKumiki();
const cut = { op: "subtract" };

function complexOf(t, ...primitives) {
  const model = kumiki.model(documentOf(...primitives));
  const complex = model.complex();
  model.dispose();
  t.after(() => complex.dispose());
  return complex;
}

/** How many times a closed line goes around an upright one. */
function windings(loop, [x, y]) {
  const angles = loop.map((point) => Math.atan2(point[1] - y, point[0] - x));
  const turns = angles.map((angle, i) => (angles[(i + 1) % loop.length] - angle) / (2 * Math.PI));
  return Math.round(turns.reduce((sum, turn) => sum + turn - Math.round(turn), 0));
}

test("the loops go around every shaft of a plate, independently", (t) => {
  const shafts = [10, 30].map((x) => box(`at ${x}`, [10, 10, 5], [x, 10, 0], cut));
  const complex = complexOf(t, box("plate", [50, 30, 5]), ...shafts);
  for (const of of ["complex", "volumes"]) {
    const loops = complex.holeLoops(of);
    const [[a, b], [c, d]] = loops.map((loop) => [15, 35].map((x) => windings(loop, [x, 15])));
    assert.equal(loops.length, 2);
    assert.equal(Math.abs(a * d - b * c), 1);
    assert.equal(complex.holeLoops(of, 1).length, 1);
  }
  assert.throws(() => complex.holeLoops("faces"), { code: "invalid-argument" });
});

test("a hollow cube is a manifold of two shells, with its inner point in the wall", (t) => {
  const complex = complexOf(t, box("a", [10, 10, 10]), box("b", [8, 8, 8], [1, 1, 1], cut));
  const { form, shells, holes, parts, voids } = complex.anatomy();
  assert.deepEqual([form, shells, holes], ["manifold", 2, 0]);
  assert.deepEqual(
    [parts.map(({ length }) => length), voids.map(({ length }) => length)],
    [[16], [6]],
  );
  const reach = Math.max(...complex.pointIn(complex.volumes()[0]).map((x) => Math.abs(x - 5)));
  assert.ok(reach > 4 && reach < 5);
});

test("cubes that touch are no manifold at their common edge and corner", (t) => {
  const corners = [
    [0, 0, 0],
    [1, 1, 0],
    [-1, -1, 1],
  ];
  const complex = complexOf(t, ...corners.map((at) => box(`at ${at}`, [1, 1, 1], at)));
  const { form, branchingEdges, pinchedVertices } = complex.anatomy();
  const places = (vertices) => vertices.map((vertex) => complex.position(vertex).join()).sort();
  assert.equal(form, "general");
  assert.deepEqual(places(branchingEdges.flatMap((edge) => complex.boundary(edge))), [
    "1,1,0",
    "1,1,1",
  ]);
  assert.deepEqual(places(pinchedVertices), ["0,0,1"]);
});

test("each cell has a mesh of its own, and a removal merges nothing", (t) => {
  const model = kumiki.model(documentOf(box("a", [4, 2, 2]), box("b", [5, 2, 2], [3, 0, 0], cut)));
  t.after(() => model.dispose());
  const pieces = model.pieces().filter(({ cell }) => cell);
  pieces.sort((a, b) => a.cell.at[0] - b.cell.at[0]);
  assert.deepEqual(
    pieces.map(({ cell }) => cell.on),
    [true, false, false],
  );
  for (const [index, volume] of [12, 4, 16].entries()) {
    assertNear(volumeOf(trianglesOf(pieces[index].mesh)), volume, 1e-6);
  }
  model.remove("b");
  assert.equal(model.merges(), 2);
  model.add(box("c", [1, 1, 9]));
  assert.equal(model.merges(), 3);
});
