import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { angleBlock, cutCube } from "./drawing.mjs";
import {
  assertNear,
  boredPlate,
  boredPlateVolume,
  box,
  documentOf,
  folderWith,
  root,
  runKumiki,
} from "./support.mjs";
import { isClosed, readStl, volumeOf } from "./triangles.mjs";

function succeed(folder, line) {
  const { status, stdout, stderr } = runKumiki(folder, line.split(" "));
  assert.equal(status, 0, stderr);
  return stdout;
}

const stlIn = (folder, name) => readStl(readFileSync(join(folder, name)));

test("info prints for people, or one JSON object", (t) => {
  const folder = folderWith(t, { "PLATE.JSON": boredPlate });
  assertNear(JSON.parse(succeed(folder, "info PLATE.JSON --json")).volume, boredPlateVolume());
  assert.match(succeed(folder, "info PLATE.JSON --without bore"), /^volume +19200 mm³$/m);
});

test("--without reaches into groups, in any order", (t) => {
  const primitives = [box("a", [1, 1, 1], [5, 0, 0]), box("b", [1, 1, 2], [7, 0, 0])];
  const model = documentOf(box("base", [2, 2, 2]), { id: "pair", shape: "group", primitives });
  const folder = folderWith(t, { "m.json": model });
  const volume = (options) => JSON.parse(succeed(folder, `info m.json --json ${options}`)).volume;
  assertNear(volume("--without a"), 10);
  assertNear(volume("--without pair --without a --without a"), 8);
});

test("convert writes a closed STL, or the model file less what was removed", (t) => {
  const folder = folderWith(t, { "m.json": boredPlate });
  succeed(folder, "convert m.json m.STL");
  assert.ok(isClosed(stlIn(folder, "m.STL")));
  assertNear(volumeOf(stlIn(folder, "m.STL")), boredPlateVolume(), 1e-6);
  succeed(folder, "convert m.json m.json --without bore");
  assert.deepEqual(
    JSON.parse(readFileSync(join(folder, "m.json"))),
    documentOf(boredPlate.primitives[0]),
  );
});

test("reconstruct writes the solid and reports it", (t) => {
  const folder = folderWith(t, angleBlock.views);
  const line = "reconstruct front.dxf top.dxf right.dxf -o part.stl";
  const [solution] = JSON.parse(succeed(folder, `${line} --json`)).solutions;
  assert.deepEqual(Object.keys(solution).sort(), [
    "assumed",
    "file",
    "size",
    "unexplained",
    "volume",
  ]);
  assertNear(volumeOf(stlIn(folder, solution.file)), angleBlock.volume);
  assert.match(succeed(folder, line), /40 × 20 × 30 mm, 14000 mm³, written to part\.stl/);
});

test("later solutions are numbered before the extension", (t) => {
  const folder = folderWith(t, { "d.dxf": cutCube });
  succeed(folder, "reconstruct d.dxf -o part.kumiki.json --solutions 2");
  assert.deepEqual(readdirSync(folder).sort(), ["d.dxf", "part-2.kumiki.json", "part.kumiki.json"]);
});

test("bad input exits with 1, names the cause, and touches no file", (t) => {
  const files = {
    "m.json": boredPlate,
    "cut.json": '{"kumiki": 1,\n',
    "old.stl": "earlier",
    ...angleBlock.views,
  };
  const folder = folderWith(t, files);
  mkdirSync(join(folder, "folder.stl"));
  const failures = {
    "convert cut.json old.stl": /cut\.json: line 1, column 14: not valid JSON/,
    "convert absent.json old.stl": /cannot read absent\.json: no such file/,
    "convert m.json old.stl --without plat": /m\.json: no primitive has the id "plat"/,
    "convert m.json old.stl --without plate": /m\.json: the result has no faces/,
    "convert m.json absent/new.stl": /cannot write absent\/new\.stl/,
    "convert m.json folder.stl": /cannot write folder\.stl: it is a folder/,
    "info front.dxf": /use kumiki reconstruct/,
    "reconstruct front.dxf -o old.stl": /front\.dxf.*one view/,
  };
  for (const [line, message] of Object.entries(failures)) {
    const { status, stdout, stderr } = runKumiki(folder, line.split(" "));
    assert.deepEqual([status, stdout], [1, ""], line);
    assert.match(stderr, message);
    assert.equal(stderr.trim().split("\n").length, 1);
  }
  assert.deepEqual(readdirSync(folder).sort(), [...Object.keys(files), "folder.stl"].sort());
  assert.equal(readFileSync(join(folder, "old.stl"), "utf8"), "earlier");
});

test("with --json, bad input gives its code as the one object", (t) => {
  const { status, stdout } = runKumiki(folderWith(t, { "m.json": [] }), [
    "info",
    "m.json",
    "--json",
  ]);
  assert.deepEqual([status, JSON.parse(stdout).error.code], [1, "not-a-model"]);
});

test("wrong usage exits with 2", (t) => {
  const folder = folderWith(t, { "m.json": boredPlate });
  const lines = [
    "",
    "mend m.json",
    "info",
    "info m.json m.json",
    "info m.json --jsn",
    "info m.json --without",
    "convert m.json",
    "convert m.json m.txt",
    "reconstruct",
    "reconstruct d.dxf --solutions 0",
    "serve --port http",
  ];
  for (const line of lines) {
    const { status, stdout, stderr } = runKumiki(folder, line.split(" ").filter(Boolean));
    assert.deepEqual([status, stdout], [2, ""], line);
    assert.match(stderr, /--help/);
  }
});

test("--help and --version answer on standard output", () => {
  assert.match(succeed(root, "convert --help"), /kumiki convert IN OUT/);
  const { version } = JSON.parse(readFileSync(join(root, "package.json")));
  assert.equal(succeed(root, "--version"), `${version}\n`);
});
