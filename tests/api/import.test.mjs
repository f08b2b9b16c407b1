import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { strToU8, zipSync } from "fflate";
import { createKumiki } from "kumiki";
import { assertNear, boredPlate, box, documentOf, folderWith, runKumiki } from "./support.mjs";

const kumiki = await createKumiki();
const brick = kumiki.model(documentOf(box("brick", [2, 3, 4])));
const written = async (format, options) =>
  Buffer.from((await brick.exportFile(format, options)).bytes);

const files = {
  "binary.stl": await written("stl"),
  "text.stl": await written("stl", { text: true }),
  "a.obj": await written("obj"),
  "a.wrl": await written("wrl"),
  "a.step": await written("step", { faceted: true }),
  "advanced.stp": await written("step"),
  "a.3mf": await written("3mf"),
};

const read = (name, content, options) =>
  kumiki.importFile(Buffer.from(content), { name, ...options });
const volumeIn = async (...args) => kumiki.model((await read(...args)).document).measure().volume;

const corners = "v 0 0 0\nv 6 0 0\nv 0 1 0\nv 0 0 1\n";
const packageOf = (model) =>
  zipSync({ "3D/3dmodel.model": typeof model === "string" ? strToU8(model) : model });
const tetrahedron3mf = (unit, last = 3, rest = '<item objectid="1"/>') =>
  packageOf(`<model unit="${unit}"><resources><object id="1"><mesh><vertices>
    <vertex x="0" y="0" z="0"/><vertex x="6" y="0" z="0"/><vertex x="0" y="1" z="0"/><vertex x="0" y="0" z="1"/>
    </vertices><triangles><triangle v1="0" v2="2" v3="1"/><triangle v1="0" v2="1" v3="3"/>
    <triangle v1="0" v2="3" v3="2"/><triangle v1="1" v2="2" v3="${last}"/></triangles></mesh></object>
    <object id="2"><components><component objectid="2"/></components></object>
    </resources><build>${rest}</build></model>`);

test("text files open as Windows saves them, under upper-case names", async () => {
  for (const name of ["text.stl", "a.obj", "a.wrl", "a.step", "advanced.stp"]) {
    const text = `\ufeff${files[name]}`.replaceAll("\n", "\r\n");
    assertNear(await volumeIn(name.toUpperCase(), text), 24);
    assertNear(await volumeIn(name, Buffer.from(text, "utf16le")), 24);
  }
});

test('a binary STL file may start with "solid"', async () => {
  const bytes = Buffer.from(files["binary.stl"]);
  bytes.write("solid part\nfacet normal");
  assertNear(await volumeIn("a.stl", bytes), 24);
});

test("OBJ indices may count backward, and name textures and normals", async () => {
  assertNear(
    await volumeIn(
      "a.obj",
      `${corners}f -4 -2 -3\nf 1/1 2/1 4/1\nf 1//1 4//1 3//1\nf -3/1/1 -2/1/1 -1/1/1\n`,
    ),
    1,
  );
});

test("a stated unit counts, and the user's overrules it", async () => {
  assertNear(await volumeIn("a.3mf", tetrahedron3mf("inch")), 25.4 ** 3);
  assertNear(await volumeIn("a.3mf", tetrahedron3mf("inch"), { unit: "cm" }), 1000);
  assertNear(
    await volumeIn("a.step", String(files["a.step"]).replace(".MILLI.", ".CENTI.")),
    24_000,
  );
});

test("a mesh that is inside out, or has a face turned or doubled, is mended with a note", async () => {
  for (const [faces, note] of [
    ["f 1 2 3\nf 1 4 2\nf 1 3 4\nf 2 4 3\n", /inside out/],
    ["f 1 2 3\nf 1 2 4\nf 1 4 3\nf 2 3 4\n", /Turned 1 face/],
    ["f 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\nf 2 3 4\n", /Dropped 1 face/],
  ]) {
    const { document, notes } = await read("a.obj", corners + faces);
    assertNear(kumiki.model(document).measure().volume, 1);
    assert.match(notes.join(), note);
  }
});

test("an STL file with a hole is refused with the place, or taken as sheets", async () => {
  const holed = String(files["text.stl"]).replace(/facet normal.*?endfacet/s, "");
  await assert.rejects(read("a.stl", holed), {
    code: "open-mesh",
    message: /3 open edges, one at \(/,
  });
  const { document } = await read("a.stl", holed, { sheets: true });
  assert.equal(document.primitives[0].shape, "sheet");
});

test("a cut-off file is refused as such", async () => {
  for (const [name, bytes] of Object.entries(files)) {
    for (const share of [0.3, 0.55, 0.8, 0.95]) {
      await assert.rejects(
        read(name, bytes.subarray(0, share * bytes.length)),
        { message: /^\w+\.\w+: .*cut off/ },
        `${name} at ${share}`,
      );
    }
  }
});

test("faults are named, with their place", async () => {
  const huge = Buffer.alloc(84 + 50 * 2_000_001);
  huge.writeUInt32LE(2_000_001, 80);
  const faults = [
    ["a.obj", `${corners}f 1 2 5\n`, "bad-file", /line 5: the index "5" is out of range/],
    ["a.obj", `${corners}f 1 2 -5\n`, "bad-file", /line 5: .* out of range/],
    ["a.obj", "v 0 0 1e9\n", "out-of-range", /check the unit/],
    ["a.3mf", tetrahedron3mf("meter", 4), "bad-file", /line 4: the index "4" is out of range/],
    [
      "a.3mf",
      tetrahedron3mf("meter", 3, '<item objectid="2"/>'),
      "limit-exceeded",
      /hold themselves/,
    ],
    [
      "a.wrl",
      String(files["a.wrl"]).replace("coordIndex [", "coordIndex [ 99"),
      "bad-file",
      /"99" is out of range/,
    ],
    [
      "a.step",
      String(files["a.step"]).replace("POLY_LOOP('',(#", "POLY_LOOP('',(#999"),
      "bad-file",
      /line \d+: .* is no instance/,
    ],
    [
      "a.step",
      (await kumiki.model(boredPlate).exportFile("step")).bytes,
      "curved-step",
      /curved geometry.*as STL or 3MF/,
    ],
    ["a.stl", huge, "limit-exceeded", /2000001 triangles/],
    ["a.stl", "", "bad-file", /empty/],
    ["a.stl", "<!DOCTYPE html>", "unsupported-format", /web page/],
    ["a.glb", "glTF", "unsupported-format", /can be imported/],
  ];
  for (const [name, content, code, message] of faults)
    await assert.rejects(read(name, content), { code, message });
});

test("a zip bomb is refused, whether it states its size or lies", async () => {
  const archive = Buffer.from(
    packageOf(createHash("shake256", { outputLength: 400_000 }).digest()),
  );
  const stating = (size) => {
    archive.writeUInt32LE(size, 22);
    archive.writeUInt32LE(size, archive.lastIndexOf("PK\x01\x02") + 24);
    return archive;
  };
  await assert.rejects(read("a.3mf", stating(300e6)), {
    code: "limit-exceeded",
    message: /unpack to 300 MB/,
  });
  await assert.rejects(read("a.3mf", stating(1000)), {
    code: "bad-file",
    message: /more than it states/,
  });
});

test("the command line converts between formats, tells what it did, and names what holds a model", (t) => {
  const red = documentOf({ ...boredPlate.primitives[0], color: "red" }, boredPlate.primitives[1]);
  const folder = folderWith(t, { "m.json": red });
  const run = (line) => runKumiki(folder, line.split(" "));
  assert.match(run("convert m.json m.OBJ").stderr, /m\.OBJ: OBJ has no rings: 2 rings bridged/);
  assert.equal(run("convert m.OBJ m.dxf --angle first").status, 0);
  assert.equal(run("convert m.json m.stl --faceted").status, 2);
  assert.deepEqual(readdirSync(folder).sort(), ["m.OBJ", "m.dxf", "m.json", "m.mtl"]);
  assert.match(
    run("info m.OBJ").stdout,
    /^Faceted STEP +b +holds it without loss\nOBJ +d +lacks rings \(2\)$/m,
  );
});
