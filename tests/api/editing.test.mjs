import assert from "node:assert/strict";
import { test } from "node:test";
import { createKumiki, KumikiError } from "kumiki";
import { assertNear, boredPlate, boredPlateVolume, box, documentOf } from "./support.mjs";
import { isClosed, trianglesOf, volumeOf } from "./triangles.mjs";

const kumiki = await createKumiki();

/** Keeps a model's chunks as a viewer would, and gives them after each update. */
function viewerOf(model) {
  const held = new Map();
  return () => {
    const { chunks, removed } = model.meshChanges();
    for (const id of removed) held.delete(id);
    for (const chunk of chunks) held.set(chunk.id, chunk);
    return [...held.values()];
  };
}

test("info gives the measures and topology of a bored plate", () => {
  const { volume, bounds, result, merged } = kumiki.model(boredPlate).info();
  assertNear(volume, boredPlateVolume());
  assert.deepEqual(bounds.flat(), [0, 0, 0, 60, 40, 8]);
  assert.deepEqual(result, {
    vertices: 8 + 96,
    edges: 12 + 144,
    faces: 6 + 48,
    rings: 2,
    volumes: 1,
    volumeHoles: 1,
    cavities: 0,
    betti: [1, 1, 0],
  });
  assert.equal(merged.volumes, 2);
});

test("an empty model has no bounds and no STL", async () => {
  const model = kumiki.model();
  assert.deepEqual(model.measure(), { volume: 0, area: 0, bounds: null, centroid: null });
  await assert.rejects(model.exportFile("stl"), { code: "no-solid" });
});

test("the whole mesh is closed, and lists wires and points", () => {
  const model = kumiki.model(boredPlate);
  model.add({
    id: "cable",
    shape: "wire",
    points: [
      [0, 0, 20],
      [5, 0, 20],
    ],
  });
  model.add({ id: "datum", shape: "point", at: [1, 2, 30] });
  const mesh = model.mesh();
  assert.ok(isClosed(trianglesOf(mesh)));
  assertNear(volumeOf(trianglesOf(mesh)), boredPlateVolume(), 1e-6);
  const heights = (indices) => [...indices].map((vertex) => mesh.positions[3 * vertex + 2]);
  assert.deepEqual([heights(mesh.wireIndices), heights(mesh.pointIndices)], [[20, 20], [30]]);
});

test("a viewer that applies each change always holds the result", () => {
  const model = kumiki.model(boredPlate);
  const view = viewerOf(model);
  const edits = [
    [() => {}, boredPlateVolume()],
    [() => model.update("bore", { radius: 6 }), boredPlateVolume(6)],
    [() => model.add(box("lug", [5, 5, 5], [0, 0, 8])), boredPlateVolume(6) + 125],
    [() => model.move("bore", 0), 19325],
    [() => model.remove("plate"), 125],
    [() => model.tidy(), 125],
    [() => model.set(boredPlate), boredPlateVolume()],
    [() => model.update("bore", { suppressed: true }), 19200],
    [() => model.update("bore", { suppressed: null }), boredPlateVolume()],
    [() => model.set(documentOf()), 0],
  ];
  for (const [edit, volume] of edits) {
    edit();
    assertNear(volumeOf(view().flatMap(trianglesOf)), volume, 1e-6);
    assert.deepEqual(model.meshChanges(), { chunks: [], removed: [] });
  }
});

test("chunks name the primitive behind each triangle, after a new id too", () => {
  const model = kumiki.model(boredPlate);
  const view = viewerOf(model);
  const owners = () => view().flatMap((chunk) => [...chunk.owners].map((i) => chunk.primitives[i]));
  assert.equal(owners().filter((id) => id === "bore").length, 96);
  model.update("bore", { id: "hole" });
  assert.deepEqual(new Set(owners()), new Set(["plate", "hole"]));
});

test("a ray finds the face that it meets first", () => {
  const model = kumiki.model(boredPlate);
  const top = { point: [5, 6, 8], normal: [0, 0, 1], flat: true, face: "top", primitive: "plate" };
  assert.deepEqual(model.pick([5, 6, 50], [0, 0, -2]), top);
  assert.equal(model.pick([30, 20, 50], [0, 0, -1]), undefined);
  const { flat, primitive } = model.pick([30, 20, 4], [1, 0.01, 0]);
  assert.deepEqual([flat, primitive], [false, "bore"]);
});

test("a refused edit names its cause and leaves the model as it was", () => {
  const model = kumiki.model(boredPlate);
  const before = model.info();
  model.meshChanges();
  const circular = box("loop", [1, 1, 1]);
  circular.attributes = circular;
  const refusals = [
    [() => model.update("bore", { radius: -1 }), "invalid-value", /"bore": radius .* not -1/],
    [() => model.update("bore", { segments: Number.NaN }), "invalid-value", /segments .*NaN/],
    [() => model.update("bore", { height: 1 / 0 }), "invalid-value", /height .*Infinity/],
    [() => model.update("bore", { height: null }), "missing-key", /"height"/],
    [() => model.update("bore", { height: 2e5 }), "out-of-range", /"bore": it reaches 200000/],
    [() => model.update("bore"), "invalid-argument", /changes must be an object/],
    [() => model.add(box("plate", [1, 1, 1])), "duplicate-id", /"plate"/],
    [() => model.add(box("a", [1, 1, 1]), { parent: "plate" }), "invalid-argument", /not a group/],
    [() => model.add(circular), "invalid-argument", /circular/],
    [() => model.remove("bor"), "unknown-id", /did you mean "bore"/],
    [() => model.remove(1), "invalid-argument", /id must be a string/],
    [() => model.move("bore", 2), "invalid-argument", /from 0 to 1/],
    [() => model.move("bore", 0.5), "invalid-argument", /whole number/],
    [() => model.set({ kumiki: 2 }), "unsupported-version", /version 2/],
    [() => model.pick([0, 0], [0, 0, 1]), "invalid-argument", /origin/],
  ];
  for (const [edit, code, message] of refusals) {
    assert.throws(edit, { constructor: KumikiError, code, message });
  }
  assert.deepEqual(model.meshChanges(), { chunks: [], removed: [] });
  assert.deepEqual(model.toJSON(), boredPlate);
  assert.deepEqual(model.info(), before);
});

test("the centre of mass of an L-section is the weighted mean of its two bars", () => {
  const { centroid } = kumiki
    .model({ kumiki: 1, primitives: [box("foot", [10, 2, 2]), box("leg", [2, 2, 6])] })
    .measure();
  const expected = [(40 * 5 + 16 * 1) / 56, 1, (40 * 1 + 16 * 4) / 56];
  for (const axis of [0, 1, 2]) assert.ok(Math.abs(centroid[axis] - expected[axis]) < 1e-9);
});

test("a disposed model refuses calls, and others go on", () => {
  const [gone, kept] = [kumiki.model(boredPlate), kumiki.model(boredPlate)];
  gone.dispose();
  gone.dispose();
  assert.throws(() => gone.info(), { code: "disposed" });
  assertNear(kept.measure().volume, boredPlateVolume());
});
