import assert from "node:assert/strict";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { createKumiki } from "kumiki";
import { Mesh, Vector3 } from "three";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import { MTLLoader } from "three/addons/loaders/MTLLoader.js";
import { OBJLoader } from "three/addons/loaders/OBJLoader.js";
import { STLLoader } from "three/addons/loaders/STLLoader.js";
import { VRMLLoader } from "three/addons/loaders/VRMLLoader.js";
import { assertNear, boredPlate, boredPlateVolume, box, documentOf } from "./support.mjs";
import { isClosed, volumeOf } from "./triangles.mjs";

const kumiki = await createKumiki();
const text = (bytes) => new TextDecoder().decode(bytes);
const exported = (document, format, options) => kumiki.model(document).exportFile(format, options);

// The loader of 3MF needs a browser, so tests/browser/exchange.test.mjs has its test.
const loaders = {
  stl: (bytes) => new Mesh(new STLLoader().parse(bytes.buffer)),
  obj: (bytes) => new OBJLoader().parse(text(bytes)),
  wrl: (bytes) => new VRMLLoader().parse(text(bytes), ""),
  glb: async (bytes) => (await new GLTFLoader().parseAsync(bytes.buffer, "")).scene,
};

function objectsOf(scene, kind) {
  const found = [];
  scene.updateMatrixWorld();
  scene.traverse((object) => object[kind] && found.push(object));
  return found;
}

/** In millimetres with Z up. VRML and glTF prescribe metres with Y up. */
function trianglesIn(scene, format) {
  return objectsOf(scene, "isMesh").flatMap(({ geometry, matrixWorld }) => {
    const { position } = (geometry.index ? geometry.toNonIndexed() : geometry).attributes;
    const corner = (i) => {
      const { x, y, z } = new Vector3().fromBufferAttribute(position, i).applyMatrix4(matrixWorld);
      return ["wrl", "glb"].includes(format) ? [1000 * x, -1000 * z, 1000 * y] : [x, y, z];
    };
    return Array.from({ length: position.count / 3 }, (_, t) =>
      [0, 1, 2].map((k) => corner(3 * t + k)),
    );
  });
}

const cut = (...args) => ({ ...box(...args), op: "subtract" });
const shapes = {
  "rings and a curved face": [boredPlate, boredPlateVolume()],
  "a cavity and a concave face": [
    documentOf(box("a", [9, 9, 9]), cut("b", [3, 5, 9], [3, 0, 0]), cut("c", [1, 1, 1], [1, 7, 1])),
    729 - 135 - 1,
  ],
  "solids that share an edge and a corner": [
    documentOf(box("a", [1, 1, 1]), box("b", [1, 1, 1], [1, 1, 0]), box("c", [1, 1, 1], [2, 2, 1])),
    3,
  ],
  "an edge at which one solid touches itself": [
    documentOf(box("a", [4, 4, 3]), cut("b", [2, 2, 1], [0, 0, 1]), cut("c", [2, 2, 1], [2, 2, 1])),
    40,
  ],
};

for (const [name, [document, volume]] of Object.entries(shapes)) {
  test(`three.js finds each format closed, with ${name}`, async () => {
    for (const [format, options] of [["stl"], ["stl", { text: true }], ["obj"], ["wrl"], ["glb"]]) {
      const triangles = trianglesIn(
        await loaders[format]((await exported(document, format, options)).bytes),
        format,
      );
      assert.ok(isClosed(triangles), format);
      assertNear(volumeOf(triangles), volume, 1e-5);
      assert.ok(
        triangles.flat(2).every((x) => x > -1e-4),
        `${format} keeps its place`,
      );
    }
  });

  test(`each format comes back with its flat faces, with ${name}`, async () => {
    const { result } = kumiki.model(document).info();
    for (const [format, options] of [
      ["stl"],
      ["stl", { text: true }],
      ["obj"],
      ["obj", { wholeFaces: true }],
      ["wrl"],
      ["3mf"],
      ["step", { faceted: true }],
    ]) {
      const { bytes } = await exported(document, format, options);
      const imported = await kumiki.importFile(bytes, { name: `part.${format}` });
      const info = kumiki.model(imported.document).info();
      assert.deepEqual([info.result, imported.notes], [result, []], format);
      assertNear(info.volume, volume, 1e-6);
    }
  });
}

test("a turned part gets its flat faces back from single precision, and can be cut", async () => {
  const turned = documentOf({
    id: "all",
    shape: "group",
    primitives: boredPlate.primitives,
    transform: [{ rotate: [11, 23, 37] }],
  });
  const { document } = await kumiki.importFile((await exported(turned, "stl")).bytes, {
    name: "a.stl",
  });
  const model = kumiki.model(document);
  assert.equal(model.info().result.faces, 6 + 48);
  model.add({
    id: "slot",
    op: "subtract",
    shape: "box",
    size: [5, 60, 20],
    transform: [{ translate: [5, -5, -5] }, { rotate: [11, 23, 37] }],
  });
  assertNear(model.measure().volume, boredPlateVolume() - 5 * 40 * 8, 1e-6);
});

test("wires and points are lines and points where the format has them", async () => {
  const loose = documentOf(
    box("a", [1, 1, 1]),
    {
      id: "w",
      shape: "wire",
      points: [
        [2, 0, 0],
        [3, 0, 0],
        [3, 4, 0],
      ],
    },
    { id: "p", shape: "point", at: [7, 7, 7] },
  );
  for (const format of ["obj", "wrl", "glb"]) {
    const scene = await loaders[format]((await exported(loose, format)).bytes);
    const count = (kind) => objectsOf(scene, kind)[0].geometry.attributes.position.count;
    assert.deepEqual([count("isLine"), count("isPoints")], [4, 1], format);
  }
  for (const format of ["obj", "wrl", "step"]) {
    const { document } = await kumiki.importFile((await exported(loose, format)).bytes, {
      name: `a.${format}`,
    });
    assert.deepEqual(
      kumiki.model(document).info().result,
      kumiki.model(loose).info().result,
      format,
    );
  }
  assert.match((await exported(loose, "3mf")).notes.join(), /2 wires left out.*1 point left out/);
});

const awkward = `<b>"a'\\ &amp; 組 endsolid %%d #1; }`;
const painted = documentOf(
  box("a", [1, 1, 1], [0, 0, 0], { name: awkward, color: "#336699" }),
  box("b", [1, 1, 1], [2, 0, 0], { name: "two\nf 1 2 3", color: "red" }),
);

test("names and colours come back, and stay text", async () => {
  for (const format of ["obj", "wrl", "3mf", "step"]) {
    const { bytes, companions } = await exported(painted, format);
    const { document } = await kumiki.importFile(bytes, {
      name: `a.${format}`,
      materials: companions[0]?.bytes,
    });
    assert.deepEqual(
      document.primitives.map(({ name, color }) => [name, color]),
      [
        [awkward, "#336699"],
        ["two f 1 2 3", "#FF0000"],
      ],
      format,
    );
  }
  const { bytes } = await exported({ ...painted, name: "x\nendsolid facet normal" }, "stl", {
    text: true,
  });
  assertNear(volumeOf(trianglesIn(loaders.stl(bytes))), 2);
  const model = strFromU8(unzipSync((await exported(painted, "3mf")).bytes)["3D/3dmodel.model"]);
  assert.doesNotMatch(model, /<b>/);
});

test("three.js reads the colours and names", async () => {
  const { bytes, companions } = await exported(painted, "obj");
  const materials = new MTLLoader().parse(text(companions[0].bytes), "");
  const scenes = {
    obj: new OBJLoader().setMaterials(materials).parse(text(bytes)),
    wrl: loaders.wrl((await exported(painted, "wrl")).bytes),
    glb: await loaders.glb((await exported(painted, "glb")).bytes),
  };
  for (const [format, scene] of Object.entries(scenes)) {
    assert.deepEqual(
      objectsOf(scene, "isMesh").map(({ material }) => material.color.getHexString()),
      ["336699", "ff0000"],
      format,
    );
  }
  assert.equal(scenes.obj.children[0].name, awkward);
  assert.equal(scenes.glb.children[0].userData.name, awkward);
});
