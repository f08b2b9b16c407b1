import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { createKumiki } from "kumiki";
import { assertNear, boredPlate, boredPlateVolume, box, documentOf, root } from "./support.mjs";

const kumiki = await createKumiki();
const volumeOf = (complex) => kumiki.model(complex.toDocument()).measure().volume;
const cube = () => kumiki.model(documentOf(box("cube", [10, 10, 10]))).complex();

const vertexAt = (complex, ...at) =>
  complex.vertices().find((vertex) => String(complex.position(vertex)) === String(at));

const edgeBetween = (complex, from, to) =>
  complex.coboundary(from).find((edge) => complex.boundary(edge).includes(to));

test("the manual's example builds a slanted prism", () => {
  const manual = readFileSync(join(root, "docs/euler-operators.md"), "utf8");
  const printed = [];
  new Function("kumiki", "console", manual.match(/```js\n(.*?)```/s)[1])(kumiki, {
    log: (value) => printed.push(value),
  });
  assert.equal(printed[0], 5);
  assertNear(printed[1], ((30 * 20) / 2) * 10);
});

test("every operator has an inverse that brings the counts back", () => {
  const complex = cube();
  const done = [];
  const apply = (make, args, kill, key) => {
    const before = complex.counts();
    const made = complex[make](...args);
    assert.notDeepEqual(complex.counts(), before);
    done.push({ kill, cell: key ? made[key] : made, before });
    return made;
  };
  const at = (...position) => vertexAt(complex, ...position);
  const loop = (...corners) =>
    corners.map((from, i) => edgeBetween(complex, from, corners[(i + 1) % corners.length]));
  const [a, b, c] = [at(0, 0, 0), at(10, 0, 0), at(0, 10, 0)];

  const inner = apply("makeVertexVolumeCavity", [[5, 8, 5]], "killVertexVolumeCavity");
  apply("makeEdgeKillVolumeCavity", [inner, a], "killEdgeMakeVolumeCavity");
  apply("makeEdgeVolumeHole", [inner, c], "killEdgeVolumeHole");
  apply("makeFaceKillVolumeHole", [loop(a, c, inner)], "killFaceMakeVolumeHole");
  const ring = apply("makeVertexRing", [[5, 5, 10]], "killVertexRing");
  apply("makeEdgeKillRing", [ring, at(0, 0, 10)], "killEdgeMakeRing");
  apply("splitEdge", [[10, 10, 4]], "mergeEdges", "vertex");
  apply("splitFace", [b, c], "mergeFaces", "edge");
  const tip = apply("makeVertexComplex", [[2, 2, -5]], "killVertexComplex");
  apply("makeEdgeVertex", [tip, [2, 2, -9]], "killEdgeVertex", "vertex");
  apply("makeEdgeKillComplex", [tip, a], "killEdgeMakeComplex");
  for (const end of [b, c]) apply("makeEdgeComplexHole", [tip, end], "killEdgeComplexHole");
  apply("makeFaceKillComplexHole", [loop(tip, a, b)], "killFaceMakeComplexHole");
  apply("makeFace", [loop(tip, b, c)], "killFace");
  const lid = apply("makeFaceComplexCavity", [loop(tip, c, a)], "killFaceComplexCavity");
  apply("makeVolumeKillComplexCavity", [lid], "killVolumeMakeComplexCavity");
  assertNear(volumeOf(complex), 1000 + (50 * 5) / 3);
  const low = at(10, 0, 10);
  apply("splitFace", [low, a], "mergeFaces", "edge");
  apply("splitFace", [low, at(10, 10, 0)], "mergeFaces", "edge");
  const cut = apply("splitEdge", [[5, 5, 0]], "mergeEdges", "vertex").vertex;
  apply("splitFace", [a, cut], "mergeFaces", "edge");
  apply("splitFace", [cut, at(10, 10, 0)], "mergeFaces", "edge");
  apply("splitVolume", [loop(a, cut, at(10, 10, 0), low)], "mergeVolumes", "face");

  for (const { kill, cell, before } of done.reverse()) {
    complex[kill](cell);
    assert.deepEqual(complex.counts(), before, kill);
  }
});

test("a model's complexes are independent copies with its counts", () => {
  const model = kumiki.model(boredPlate);
  const info = model.info();
  const [result, merged] = [model.complex("result"), model.complex("merged")];
  assert.deepEqual(merged.counts(), info.merged);
  assert.deepEqual(result.counts(), info.result);
  result.killVolume(result.volumes()[0]);
  assert.deepEqual(model.info(), info);
  model.dispose();
  result.makeVolume(result.faces()[0]);
  assertNear(volumeOf(result), boredPlateVolume());
  assertNear(volumeOf(merged), 60 * 40 * 8);
  const sizes = result.faces().map((face) => result.loops(face).map((one) => one.edges.length));
  assert.deepEqual(
    sizes.filter((loops) => loops.length > 1),
    [
      [4, 48],
      [4, 48],
    ],
  );
});

test("a radial cycle runs anticlockwise about its edge", () => {
  const complex = kumiki.complex();
  const { edge } = complex.makeEdgeVertex(complex.makeVertexComplex([0, 0, 0]), [0, 0, 5]);
  const fin = (x, y) => complex.lift([edge], [x, y, 0]).traces[0];
  const [east, west, south, north] = [fin(1, 0), fin(-1, 0), fin(0, -1), fin(0, 1)];
  assert.deepEqual(complex.radialCycle(edge), [east, north, west, south]);
  assert.deepEqual(complex.neighbours(east).sort(), [west, south, north]);
  assertNear(kumiki.model(complex.toDocument()).measure().area, 20);
});

test("shells list the outer wall and then each cavity", () => {
  const hollow = box("hollow", [2, 2, 2], [1, 1, 1], { op: "subtract" });
  const complex = kumiki.model(documentOf(box("cube", [10, 10, 10]), hollow)).complex();
  const speck = complex.makeVertexVolumeCavity([7, 7, 7]);
  const shells = complex.shells(complex.volumes()[0]);
  assert.deepEqual(
    shells.map((shell) => shell.sides.length),
    [6, 6, 0],
  );
  assert.ok(shells[0].vertices.includes(vertexAt(complex, 0, 0, 0)));
  assert.deepEqual(shells[2].vertices, [speck]);
  assertNear(volumeOf(complex), 992);
});

test("a refusal gives its reason and changes nothing", () => {
  const complex = cube();
  const corner = vertexAt(complex, 0, 0, 0);
  const gone = complex.makeVertexComplex([20, 0, 0]);
  const earlier = complex.copy();
  complex.killVertexComplex(gone);
  complex.makeVertexComplex([30, 0, 0]);
  const before = complex.toDocument();
  for (const [call, code, message] of [
    [() => complex.position(gone), "unknown-handle", /has been killed/],
    [() => complex.position("v999"), "unknown-handle", /no v999/],
    [() => complex.loops(corner), "invalid-argument", /face must be a handle/],
    [() => complex.makeFace("e1"), "invalid-argument", /must be a list/],
    [() => complex.makeFace([]), "open-loop", /three edges/],
    [() => complex.makeVertexRing([1, Number.NaN, 1]), "invalid-argument", /finite/],
    [() => complex.makeVertexRing([1, 1, 1]), "wrong-operator", /use makeVertexVolumeCavity/],
    [() => complex.makeEdgeVertex(corner, [5, 6, 20]), "obstructed", /through face f\d/],
    [() => complex.killFace("f1"), "in-use", /volume V1/],
    [
      () =>
        complex.sweep(
          [corner],
          [
            [-1, 0, 0],
            [1, 0, 0],
          ],
        ),
      "obstructed",
      /on vertex/,
    ],
  ]) {
    assert.throws(call, { name: "KumikiError", code, message });
  }
  assert.deepEqual(complex.toDocument(), before);
  complex.dispose();
  complex.dispose();
  assert.throws(() => complex.counts(), { code: "disposed" });
  assert.deepEqual(earlier.position(gone), [20, 0, 0]);
});
