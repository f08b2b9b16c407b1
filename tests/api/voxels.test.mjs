import assert from "node:assert/strict";
import { test } from "node:test";
import { createKumiki } from "kumiki";
import { assertNear, boredPlate, boredPlateVolume, box, documentOf, fixture } from "./support.mjs";
import { isClosed, trianglesOf, volumeOf } from "./triangles.mjs";

const kumiki = await createKumiki();
const millimetres = { resolution: 100, span: 100 };
const block = (size, at = [0, 0, 0]) => ({ shape: "box", size, transform: [{ translate: at }] });
const volume = (voxels) => voxels.info().volume;

function made(...tools) {
  const voxels = kumiki.voxels(millimetres);
  for (const tool of tools) voxels.add(tool);
  return voxels;
}

test("a model becomes surface voxels, 512 to its longest side", () => {
  const voxels = kumiki.model(boredPlate).voxels();
  const info = voxels.info();
  assert.equal(info.resolution, 512);
  assert.equal(info.voxelSize, 60 / 512);
  assertNear(info.volume, boredPlateVolume(), 0.01);
  assert.ok(info.surfaceVoxels < info.solidVoxels / 20);
  assert.ok(voxels.contains([24.8, 20, 4]) && !voxels.contains([25.2, 20, 4]));
  const { point, normal } = voxels.pick([30, 20, 4], [1, 0, 0]);
  assertNear(point[0], 35, 0.004);
  assert.ok(normal[0] < -0.99);
});

test("the six shapes have the volumes of geometry", () => {
  const size = [30, 40, 50];
  for (const [shape, expected] of [
    [{ shape: "box", size }, 60_000],
    [{ shape: "wedge", size }, 30_000],
    [{ shape: "tetrahedron", size }, 10_000],
    [{ shape: "sphere", radius: 30 }, 36_000 * Math.PI],
    [{ shape: "cylinder", radius: 20, height: 30 }, 12_000 * Math.PI],
    [{ shape: "cone", radius: 20, topRadius: 10, height: 30 }, 7000 * Math.PI],
  ]) {
    assertNear(volume(made({ ...shape, transform: [{ rotate: [10, 20, 30] }] })), expected, 0.003);
  }
});

test("a tool may be a shape, other voxels, a model or a mesh", () => {
  const model = kumiki.model(documentOf(box("cube", [10, 10, 10])));
  const tools = [block([10, 10, 10]), model.voxels({ resolution: 40 }), model, model.mesh()];
  for (const tool of [...tools, made(tools[0])]) {
    for (const [op, expected] of Object.entries({ add: 8875, subtract: 7875, intersect: 125 })) {
      const voxels = made(block([20, 20, 20]));
      voxels[op](tool, { transform: [{ translate: [15, 15, 15] }] });
      assert.equal(volume(voxels), expected);
      assert.deepEqual(kumiki.openVoxels(voxels.history()).toBytes(), voxels.toBytes());
    }
  }
});

test("voxels may be their own tool", () => {
  const voxels = made(block([10, 10, 10], [5, 0, 0]));
  voxels.add(voxels, { transform: [{ mirror: [1, 0, 0] }] });
  assert.deepEqual(voxels.info().bounds, [
    [-15, 0, 0],
    [15, 10, 10],
  ]);
  voxels.subtract(voxels);
  assert.equal(voxels.info().bounds, null);
  assert.throws(() => voxels.toPrimitive("none"), { code: "no-solid" });
});

test("a matrix shears and enlarges without holes", () => {
  const voxels = made(block([10, 10, 10]));
  voxels.transform([{ matrix: [3, 1, 0, 0, 0, 3, 0, 0, 0, 0, 3, 7] }, { rotate: [15, 30, 45] }]);
  assertNear(volume(voxels), 27_000, 0.005);
  const model = kumiki.model(documentOf(voxels.toPrimitive("sheared")));
  assert.deepEqual(model.info().result.betti, [1, 0, 0]);
});

test("a mesh that the kernel refuses comes back as a primitive that it takes", () => {
  const { positions, indices } = kumiki.model(boredPlate).mesh();
  const faces = trianglesOf({ positions, indices })
    .filter((_, at) => at % 23 !== 5)
    .map((corners, at) => (at % 3 === 0 ? corners.toReversed() : corners));
  const broken = {
    id: "scan",
    shape: "mesh",
    vertices: faces.flat(),
    faces: faces.map((_, at) => [3 * at, 3 * at + 1, 3 * at + 2]),
  };
  assert.throws(() => kumiki.model(documentOf(broken)), { code: "invalid-shape" });

  const voxels = kumiki.voxelsFromMesh({ positions: faces.flat(2) }, { resolution: 120 });
  const mesh = voxels.mesh();
  assert.ok(isClosed(trianglesOf(mesh)));
  assertNear(volumeOf(trianglesOf(mesh)), boredPlateVolume(), 0.005);

  const primitive = voxels.toPrimitive("mended");
  const { precision } = primitive.attributes;
  assert.ok(precision >= mesh.precision && precision < 1);
  for (const [x, y, z] of primitive.vertices) {
    const gaps = [x, 60 - x, y, 40 - y, z, 8 - z, Math.hypot(x - 30, y - 20) - 5];
    assert.ok(Math.abs(Math.min(...gaps)) <= precision);
  }
  const model = kumiki.model(
    documentOf(primitive, box("half", [30, 40, 8], [0, 0, 0], { op: "intersect" })),
  );
  assertNear(model.measure().volume, boredPlateVolume() / 2, 0.005);
});

test("sheets count only in a model without solids", () => {
  const vertices = [
    [0, 0, 0],
    [30, 0, 0],
    [0, 30, 0],
    [0, 0, 30],
  ];
  const cup = {
    id: "cup",
    shape: "sheet",
    vertices,
    faces: [
      [0, 1, 2],
      [0, 1, 3],
      [0, 2, 3],
    ],
  };
  assertNear(volume(kumiki.model(documentOf(cup)).voxels(millimetres)), 4500, 0.01);
  const both = kumiki.model(documentOf(cup, box("cube", [5, 5, 5], [40, 0, 0])));
  assert.equal(volume(both.voxels(millimetres)), 125);
  assert.equal(volume(kumiki.model().voxels()), 0);
  const flat = { positions: vertices.slice(0, 3).flat() };
  assert.throws(() => kumiki.voxelsFromMesh(flat), { code: "no-solid" });
});

test("an edited history is replayed, and a bad line changes nothing", () => {
  const voxels = made(block([20, 20, 20]));
  voxels.subtract(block([5, 5, 5]));
  const history = voxels.history();
  assert.equal(history.split("\n")[3], "subtract box size 5 5 5 translate 0 0 0");
  assert.throws(() => voxels.replay(history.replace("size 5 5 5", "size 5 five 5")), {
    code: "bad-history",
    message: 'line 4: expected a number for "size", but found "five"',
  });
  assert.equal(voxels.history(), history);
  assert.equal(volume(voxels), 8000 - 125);
  voxels.replay(history.replace("size 5 5 5", "size 5 10 5"));
  assert.equal(volume(voxels), 8000 - 250);
});

test("the files of version 1 open whole", () => {
  // A block of 20 by 10 by 10 mm, less a mesh of 4 by 4 by 4 and voxels of 2 by 2 by 2.
  for (const name of ["version-1.kvox", "version-1.clay"]) {
    const info = kumiki.openVoxels(fixture(`voxels/${name}`), { name }).info();
    assert.deepEqual([info.resolution, info.voxelSize, info.volume], [40, 0.5, 2000 - 64 - 8]);
    assert.deepEqual(info.bounds, [
      [1, 2, 3],
      [21, 12, 13],
    ]);
  }
  const text = fixture("voxels/version-1.clay").toString().replaceAll("\n", "\r\n");
  assert.equal(volume(kumiki.openVoxels(Buffer.from(`\ufeff${text}`, "utf16le"))), 1928);
  assert.throws(
    () => kumiki.openVoxels(fixture("voxels/version-1.kvox").subarray(0, 80), { name: "a.kvox" }),
    {
      code: "bad-voxel-file",
      message: /^a\.kvox: .* cut short/,
    },
  );
});

test("a name stays one word of the history", () => {
  const voxels = made(block([4, 4, 4]));
  voxels.subtract(made(block([2, 2, 2])), { name: "蓋 #2\nadd sphere radius 9" });
  assert.equal(volume(kumiki.openVoxels(voxels.history())), 56);
  assert.match(voxels.history({ parts: false }), /\nsubtract part 蓋-2-add-sphere-radius-9\n$/);
});

test("points come coarse first, and stop at a limit", () => {
  const voxels = made(block([16, 16, 16], [3, 4, 5]));
  const all = voxels.points();
  assert.deepEqual(
    all.levels.map(({ count }) => count),
    [16 ** 3 - 14 ** 3, 8 ** 3 - 6 ** 3, 56, 8, 1],
  );
  assert.deepEqual(all.origin, [3, 4, 5]);
  const few = voxels.points({ limit: 100 });
  assert.deepEqual(few.levels[0], { width: 4, count: 56 });
  assert.deepEqual(few.cells, all.cells.subarray(0, 3 * 56));
});

test("a resolution past the limit is refused before the mesh is looked at", () => {
  const mesh = {
    get positions() {
      return assert.fail("the mesh was read");
    },
  };
  const refusal = { code: "limit-exceeded", message: /2048, not 2049/ };
  assert.throws(() => kumiki.voxelsFromMesh(mesh, { resolution: 2049 }), refusal);
  assert.throws(() => kumiki.model(boredPlate).voxels({ resolution: 2049 }), refusal);
  assert.throws(() => kumiki.openVoxels("kumiki-clay 1\ngrid resolution 2049 span 1"), refusal);
});

test("the highest resolution works", () => {
  const voxels = kumiki.model(documentOf(box("rod", [2048, 40, 40]))).voxels({ resolution: 2048 });
  voxels.transform([{ rotate: [0, 0, 45] }]);
  assertNear(volume(voxels), 2048 * 1600, 0.02);
});

test("bad arguments are named, and change nothing", async () => {
  const voxels = made(block([4, 4, 4]));
  const before = voxels.history();
  const foreign = (await createKumiki()).model(boredPlate);
  const triangle = [0, 0, 0, 1, 0, 0, 0, 1, 0];
  for (const [tool, code, message] of [
    [{ shape: "torus" }, "invalid-argument", /box, wedge/],
    [{ shape: "sphere", radius: "2" }, "invalid-argument", /^radius must be a finite number/],
    [{ shape: "sphere", radius: 0 }, "invalid-argument", /^radius must be greater than 0/],
    [{ shape: "sphere", radius: 1, at: [1, 2, 3] }, "invalid-argument", /"at"/],
    [block([1, 1]), "invalid-argument", /^size must be 3/],
    [{ ...block([1, 1, 1]), transform: [{ scale: [1, 0, 1] }] }, "invalid-argument", /flat/],
    [block([5000, 1, 1]), "limit-exceeded", /5000 voxels across/],
    [{ positions: triangle, indices: [0, 1, 3] }, "invalid-shape", /vertex 3/],
    [{ positions: triangle, indices: [0, 1, 1.5] }, "invalid-argument", /indices\[2\]/],
    [{ positions: triangle.with(4, Number.NaN) }, "invalid-shape", /finite/],
    [{ positions: triangle.slice(1) }, "invalid-argument", /multiple of 9/],
    [boredPlate, "invalid-argument", /a shape, voxels, a model or a mesh/],
    [foreign, "invalid-argument", /another/],
  ]) {
    assert.throws(() => voxels.add(tool), { code, message });
  }
  assert.equal(voxels.history(), before);
  voxels.dispose();
  assert.throws(() => voxels.info(), { code: "disposed" });
  assert.throws(() => made(voxels), { code: "disposed" });
});
