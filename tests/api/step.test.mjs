import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { createKumiki } from "kumiki";
import loadImporter from "occt-import-js";
import { mixedModel } from "./random-models.mjs";
import { inspectStep } from "./step.mjs";
import { assertNear, boredPlate, box, documentOf, root } from "./support.mjs";

const kumiki = await createKumiki();
const { PI, sqrt } = Math;

const example = (name) => JSON.parse(readFileSync(join(root, `examples/${name}.kumiki.json`)));
const cut = (primitive) => ({ ...primitive, op: "subtract" });
const placed = (at, rotate = [0, 0, 0]) => ({ transform: [{ rotate }, { translate: at }] });
const rod = (id, radius, height, at = [0, 0, 0], rotate) => ({
  id,
  shape: "cylinder",
  radius,
  height,
  ...placed(at, rotate),
});
const ball = (id, radius, at = [0, 0, 0]) => ({ id, shape: "sphere", radius, ...placed(at) });

async function exported(document, options) {
  const model = kumiki.model(document);
  const file = await model.exportFile("step", options);
  model.dispose();
  return file;
}

/** The integral of `f` from `from` to `to`, by the midpoint rule. */
function integral(from, to, f, steps = 4000) {
  const width = (to - from) / steps;
  return (
    Array.from({ length: steps }, (_, i) => f(from + (i + 0.5) * width)).reduce((a, b) => a + b) *
    width
  );
}

const frustum = (a, b, height) => (PI * height * (a * a + a * b + b * b)) / 3;

/** What a drill of radius `r` takes from a rod of radius `R`, across its axis. */
const crossHole = (R, r) => integral(-r, r, (y) => 4 * sqrt(r * r - y * y) * sqrt(R * R - y * y));

const solids = {
  "the bracket": {
    document: example("bracket"),
    faces: { plane: 9, cylinder: 7 },
    volume:
      50 * (70 * 8 + 8 * 32 + 36 - 9 * PI) + 8 * PI * (625 / 2 - 100) - 2 * PI * (16 * 5 + 49 * 3),
  },
  "the flange": {
    document: example("flange"),
    faces: { plane: 3, cylinder: 9, cone: 1, torus: 1 },
    volume:
      PI * (3600 * 12 + 26 ** 2 * 19 - 15 ** 2 * 34 - 6 * 25 * 12) -
      frustum(15, 17, 2) +
      integral(0, 5, (z) => PI * (31 - sqrt(25 - z * z)) ** 2),
  },
  "the shaft": {
    document: example("shaft"),
    faces: { plane: 5, cylinder: 6, cone: 2, sphere: 1 },

    volume:
      frustum(9, 10, 1) +
      PI * (100 * 39 + 196 * 30 + 64 * 34 + (2 / 3) * 512) +
      frustum(14, 8, 6) -
      crossHole(8, 2.5) -
      integral(-3, 3, (y) => (16 + 2 * sqrt(9 - y * y)) * (sqrt(100 - y * y) - 7)),
  },
  "a drilled plate": {
    document: boredPlate,
    faces: { plane: 6, cylinder: 1 },
    curves: ["circle", "line"],
    volume: (2400 - 25 * PI) * 8,
  },
  "a ball": { document: documentOf(ball("a", 5)), faces: { sphere: 1 }, volume: (500 / 3) * PI },
  "a ring": {
    document: documentOf({ id: "a", shape: "torus", radius: 9, tubeRadius: 2 }),
    faces: { torus: 1 },
    volume: 72 * PI * PI,
  },
  "a pointed cone": {
    document: documentOf({ id: "a", shape: "cone", radius: 3, height: 7 }),
    faces: { plane: 1, cone: 1 },
    volume: 21 * PI,
  },
  "a block with a round cavity": {
    document: documentOf(box("a", [10, 10, 10]), cut(ball("b", 3, [5, 5, 5]))),
    faces: { plane: 6, sphere: 1 },
    shells: 2,
    volume: 1000 - 36 * PI,
  },
  "a rod that is cut at a slant": {
    document: documentOf(
      rod("a", 5, 30),
      cut({
        id: "b",
        shape: "box",
        size: [40, 40, 40],
        transform: [
          { translate: [-20, -20, 0] },
          { rotate: [30, 0, 17] },
          { translate: [0, 0, 20] },
        ],
      }),
    ),
    faces: { plane: 2, cylinder: 1 },
    curves: ["circle", "ellipse", "line"],
    volume: 500 * PI,
  },
  "a tee of equal rods": {
    document: documentOf(rod("a", 5, 40), rod("b", 5, 20, [0, 0, 20], [0, 90, 0])),
    faces: { plane: 3, cylinder: 2 },
    curves: ["circle", "ellipse", "line"],
    volume: 25 * PI * 60 - (8 / 3) * 125,
  },
  "stacked rods whose facets do not match": {
    document: documentOf(rod("a", 5, 10), {
      ...rod("b", 5, 10, [0, 0, 10], [0, 0, 3]),
      segments: 20,
    }),
    faces: { plane: 2, cylinder: 1 },
    volume: 500 * PI,
  },
  "a bar that is tangent to a rod between its corners": {
    document: documentOf(rod("a", 5, 4), {
      id: "b",
      shape: "box",
      size: [20, 10, 4],
      transform: [{ translate: [0, -5, 0] }, { rotate: [0, 0, 20] }],
    }),
    faces: { plane: 5, cylinder: 1 },
    volume: 800 + 50 * PI,
  },
  "a rod with a ball on its end whose facets do not match": {
    document: documentOf(rod("a", 5, 20, [0, 0, 0], [0, 0, 2]), ball("b", 5, [0, 0, 20])),
    faces: { plane: 1, cylinder: 1, sphere: 1 },
    volume: 500 * PI + (250 / 3) * PI,
  },
  "a rod whose end is rounded by more than half its radius": {
    document: documentOf({
      id: "a",
      shape: "revolve",
      profile: [
        [
          [0, 0],
          [5, 0],
          [5, 6, Math.tan(PI / 8)],
          [1, 10],
          [0, 10],
        ],
      ],
    }),
    faces: { plane: 2, cylinder: 1, torus: 1 },
    volume: 150 * PI + integral(0, 4, (z) => PI * (1 + sqrt(16 - z * z)) ** 2),
  },
  "a barrel": {
    document: documentOf({
      id: "a",
      shape: "revolve",
      profile: [
        [
          [0, -5],
          [4, -5, 0.2],
          [4, 5],
          [0, 5],
        ],
      ],
    }),
    faces: { plane: 2, revolution: 1 },
    volume: integral(-5, 5, (z) => PI * (sqrt(169 - z * z) - 8) ** 2),
  },
  "a quarter of a pipe bend": {
    document: documentOf({
      id: "a",
      shape: "revolve",
      angle: 90,
      profile: [
        [
          [14, 0, 1],
          [6, 0, 1],
        ],
        [
          [13, 0, 1],
          [7, 0, 1],
        ],
      ],
    }),
    faces: { plane: 2, torus: 2 },
    volume: 7 * PI * 5 * PI,
  },
};

for (const [name, { document, faces, curves, volume, shells = 1 }] of Object.entries(solids)) {
  test(`Open CASCADE finds the true surfaces and volume of ${name}`, async () => {
    const { bytes, notes } = await exported(document);
    const found = inspectStep(bytes);
    assert.deepEqual(notes, []);
    assert.deepEqual(
      [found.valid, found.solids, found.shells, found.faces],
      [true, 1, shells, faces],
    );
    assertNear(found.volume, volume, 1e-5);
    assert.ok(found.tolerance < 1e-3, `a gap of ${found.tolerance} mm`);
    if (curves) assert.deepEqual(Object.keys(found.edges).sort(), curves);
  });
}

/** Facets fall short by the square of their angle, so two sizes of them tell the limit. */
function limitVolume({ primitives }) {
  const [coarse, fine] = [24, 48].map(
    (segments) =>
      kumiki.model(documentOf(...primitives.map((it) => ({ ...it, segments })))).measure().volume,
  );
  return fine + (fine - coarse) / 3;
}

test("random models are valid, and have the volumes that ever finer facets approach", async () => {
  for (let seed = 0; seed < Number(process.env.KUMIKI_MODELS ?? 6); seed++) {
    const document = mixedModel(seed, { slanted: seed % 3 === 2 });
    const { bytes, notes } = await exported(document);
    const found = inspectStep(bytes);
    assert.ok(found.valid, `seed ${seed}`);
    assertNear(found.volume, limitVolume(document), /as facets/.test(notes) ? 1e-2 : 3e-4);
  }
});

test("a face without a formula is written as facets, with a note, beside true ones", async () => {
  const oval = {
    ...rod("oval", 3, 8),
    op: "subtract",
    segments: 16,
    transform: [{ scale: [2, 1, 1] }, { translate: [12, 20, 0] }],
  };
  const { bytes, notes } = await exported(documentOf(...boredPlate.primitives, oval));
  const found = inspectStep(bytes);
  assert.match(notes.join(), /1 free-form surface written as facets/);
  assert.deepEqual([found.valid, found.faces], [true, { plane: 22, cylinder: 1 }]);
  assertNear(found.volume, (2400 - 25 * PI - 144 * Math.sin(PI / 8)) * 8);
});

test("a bore that would break through a wall which its facets spare stays facets", async () => {
  const bore = { ...cut(rod("b", 5, 4, [4.8, 10, 0])), segments: 9 };
  const { bytes, notes } = await exported(documentOf(box("a", [20, 20, 4]), bore));
  const found = inspectStep(bytes);
  assert.match(notes.join(), /1 curved face written as facets/);
  assert.deepEqual([found.valid, found.faces], [true, { plane: 15 }]);
});

test("a hexagon that is a cylinder of six segments comes out round, and says so", async () => {
  const { notes } = await exported(documentOf({ ...rod("a", 5, 4), segments: 6 }));
  assert.match(notes.join(), /came out round/);
});

test("solids that share an edge are two valid ones", async () => {
  const { bytes, notes } = await exported(
    documentOf(box("a", [1, 1, 1]), box("b", [1, 1, 1], [1, 1, 0])),
  );
  const { valid, solids: count, volume } = inspectStep(bytes);
  assert.deepEqual([valid, count], [true, 2]);
  assertNear(volume, 2);
  assert.match(notes.join(), /1 non-manifold edge split/);
});

test("a faceted B-rep keeps rings and cavities", async () => {
  const hollow = documentOf(
    box("a", [9, 9, 9]),
    cut(box("b", [1, 1, 9], [1, 1, 0])),
    cut(box("c", [2, 2, 2], [5, 5, 5])),
  );
  const { bytes, notes } = await exported(hollow, { faceted: true });
  const found = inspectStep(bytes);
  assert.deepEqual([notes, found.valid, found.shells, found.faces], [[], true, 2, { plane: 16 }]);
  assertNear(found.volume, 729 - 9 - 8);
});

test("another build of Open CASCADE reads the name, the colours and the unit", async () => {
  const name = "it's \\ 組 '),#1;";
  const [plate, bore] = boredPlate.primitives;
  const { bytes } = await exported({
    ...documentOf({ ...plate, color: "red" }, { ...bore, color: "#00f" }),
    name,
  });
  const { root: top, meshes } = (await loadImporter()).ReadStepFile(bytes, {
    linearUnit: "centimeter",
  });
  assert.equal(top.children[0].name, name);
  assert.deepEqual(meshes[0].brep_faces.map(({ color }) => String(color)).sort(), [
    "0,0,1",
    ...Array(6).fill("1,0,0"),
  ]);
  assertNear(Math.max(...meshes[0].attributes.position.array), 6);
});
