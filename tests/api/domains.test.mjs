import assert from "node:assert/strict";
import { test } from "node:test";
import { createKumiki } from "kumiki";
import { assertNear, boredPlate, boredPlateVolume, box, documentOf } from "./support.mjs";

const kumiki = await createKumiki();
const cut = (...args) => ({ ...box(...args), op: "subtract" });
const block = box("a", [4, 4, 3]);
const pinches = [cut("b", [2, 2, 1], [0, 0, 1]), cut("c", [2, 2, 1], [2, 2, 1])];
const pocket = cut("d", [1, 1, 0.5], [1, 1, 0]);

const reportOf = (...primitives) => kumiki.model(documentOf(...primitives)).info().exchange;
const holders = ({ formats }) =>
  formats.filter(({ lossless }) => lossless).map(({ label }) => label);

test("models fall into the four domains", () => {
  const domains = [[block, ...pinches, pocket], [block, pocket], [block, ...pinches], [block]];
  assert.deepEqual(
    domains.map((primitives) => reportOf(...primitives).domain),
    [1, 2, 3, 4],
  );
});

test("with whole curved faces, a circle is a self-loop", () => {
  const rod = reportOf({ id: "a", shape: "cylinder", radius: 1, height: 1 });
  const cone = reportOf({ id: "a", shape: "cone", radius: 1, height: 1 });
  assert.deepEqual([rod.domain, rod.trueDomain, cone.trueDomain], [4, 1, 3]);
});

test("each format holds the domains of its class", () => {
  assert.equal(holders(reportOf(block)).length, 8);
  assert.deepEqual(holders(reportOf(block, pocket)), ["Kumiki", "STEP", "Faceted STEP"]);
  assert.deepEqual(holders(reportOf(...boredPlate.primitives)), ["Kumiki", "STEP"]);
  assert.deepEqual(holders(reportOf(block, ...pinches)), ["Kumiki"]);
  const { lacks } = reportOf(block, ...pinches, pocket).formats.find(
    ({ format }) => format === "3mf",
  );
  assert.deepEqual(
    lacks.map(({ what, count }) => `${count} ${what}`),
    ["1 non-manifold edges", "1 multiple edges", "1 rings"],
  );
});

test("a split edge leaves every edge of an indexed format with two faces", async () => {
  const { bytes } = await kumiki.model(documentOf(block, ...pinches)).exportFile("obj");
  const faces = String(Buffer.from(bytes))
    .match(/^f .*/gm)
    .map((line) => line.split(" ").slice(1));
  const sides = (step) =>
    faces.flatMap((f) => f.map((v, i) => `${v} ${f.at((i + step) % f.length)}`));
  assert.equal(new Set(sides(1)).size, sides(1).length);
  assert.deepEqual(sides(1).sort(), sides(-1).sort());
});

for (const form of ["winged-edge", "face-edge", "vertex-edge"]) {
  test(`${form} tables hold rings and multiple edges, and lead back to the complex`, async () => {
    for (const [document, volume] of [
      [boredPlate, boredPlateVolume()],
      [documentOf(block, ...pinches, pocket), 39.5],
    ]) {
      const model = kumiki.model(document);
      const tables = JSON.parse(JSON.stringify(model.edgeTables(form)));
      const back = kumiki.model(await kumiki.importTables(tables)).info();
      assertNear(back.volume, volume);
      assert.deepEqual(back.result, model.info().result);
    }
    const { vertices, edges, halfEdges, faces } = kumiki.model(boredPlate).edgeTables(form);
    const counts = [
      vertices.length,
      edges?.length ?? halfEdges.length / 2,
      faces.length,
      faces.flatMap(({ loops }) => loops).length,
    ];
    assert.deepEqual(counts, [8 + 96, 12 + 144, 6 + 48, 6 + 48 + 2]);
  });
}

test("tables whose links disagree are refused with the row", async () => {
  const tables = kumiki.model(documentOf(block)).edgeTables("face-edge");
  tables.halfEdges[3].mate = 7;
  await assert.rejects(kumiki.importTables(tables), {
    code: "invalid-argument",
    message: /halfEdges\[\d\]/,
  });
});

test("the paper's tetrahedron goes from VRML to a faceted B-rep and back, as in its tables", async () => {
  const points = ["0,0,0", "1000,0,0", "0,0,1000", "0,-1000,0"];
  const paper = ["124", "234", "314", "132"];
  const vrml = `#VRML V2.0 utf8
    Shape { geometry IndexedFaceSet { coord Coordinate { point [0 0 0, 1 0 0, 0 1 0, 0 0 1] }
      coordIndex [${paper.map((face) => `${[...face].map((v) => v - 1)} -1`)}] } }`;
  const convert = async (text, name, format, options) => {
    const { document } = await kumiki.importFile(Buffer.from(text), { name });
    const { bytes, notes } = await kumiki.model(document).exportFile(format, options);
    assert.deepEqual(notes, []);
    return String(Buffer.from(bytes));
  };
  const cycle = (face) => [0, 1, 2].map((k) => face.slice(k) + face.slice(0, k)).sort()[0];
  const assertFaces = (faces) => {
    const numbered = faces.map((face) =>
      face.map((at) => points.indexOf(at.map(Number).join()) + 1).join(""),
    );
    assert.deepEqual(numbered.map(cycle).sort(), paper.map(cycle).sort());
  };

  const step = await convert(vrml, "a.wrl", "step", { faceted: true });
  const count = (type) => step.split(`=${type}(`).length - 1;
  assert.deepEqual(
    ["FACETED_BREP", "CLOSED_SHELL", "FACE_SURFACE", "POLY_LOOP", "EDGE_CURVE"].map(count),
    [1, 1, 4, 4, 0],
  );
  const pointAt = (id) => step.match(`${id}=CARTESIAN_POINT\\('',\\((.*?)\\)`)[1].split(",");
  assertFaces(
    [...step.matchAll(/POLY_LOOP\('',\((.*?)\)/g)].map(([, ids]) => ids.split(",").map(pointAt)),
  );

  const back = await convert(step, "a.step", "wrl");
  const rows = (field) =>
    back
      .match(`${field} \\[([^\\]]*)`)[1]
      .trim()
      .split("\n")
      .map((row) => row.split(/[ ,]/).slice(0, 3));
  assertFaces(rows("coordIndex").map((face) => face.map((vertex) => rows("point")[vertex])));
});
