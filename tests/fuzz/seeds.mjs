// Sound files for each parser to start from.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { createKumiki } from "../../dist/api/index.js";
import { box, documentOf, fixture, root } from "../api/support.mjs";

const part = documentOf(
  box("a", [4, 4, 2], [0, 0, 0], { color: "red" }),
  box("b", [1, 1, 3], [1, 1, 0], { op: "subtract" }),
);
const mixed = documentOf(...part.primitives, {
  id: "c",
  shape: "wire",
  points: [
    [5, 0, 0],
    [6, 0, 0],
    [6, 1, 0],
  ],
});

const kumiki = await createKumiki();
const written = async (document, format, options) =>
  (await kumiki.model(document).exportFile(format, options)).bytes;

/** Each top-level primitive of a model file as a model by itself, which is quick to build. */
const eachAlone = (file) =>
  JSON.parse(file).primitives.map((primitive) => JSON.stringify(documentOf(primitive)));

const inFolder = (folder, pattern) =>
  readdirSync(join(root, "tests/fixtures", folder))
    .filter((name) => pattern.test(name))
    .map((name) => fixture(`${folder}/${name}`));

/** For the group codes that the seeds use. */
function asBinaryDxf(file) {
  const lines = file.toString().trimEnd().split("\n");
  const groups = [];
  for (let at = 0; at < lines.length; at += 2) {
    const [code, value] = [Number(lines[at]), lines[at + 1]];
    let data = Buffer.from(`${value}\0`);
    if (code >= 10) data = Float64Array.of(Number(value));
    if (code >= 60 && code < 80) data = Int16Array.of(Number(value));
    if (code >= 90 && code < 100) data = Int32Array.of(Number(value));
    groups.push(
      Buffer.from(Int16Array.of(code).buffer),
      code < 10 ? data : Buffer.from(data.buffer),
    );
  }
  return Buffer.concat([Buffer.from("AutoCAD Binary DXF\r\n\x1A\0"), ...groups]);
}

const [dxf, svg] = [fixture("damage/every-entity.dxf"), fixture("damage/every-element.svg")];
const sketches = fixture("sketches/version-1.kumiki.json");
const history = fixture("voxels/version-1.clay");

export const seeds = {
  model: [...inFolder("models", /^version/), sketches].flatMap((file) => [
    file,
    ...eachAlone(file),
  ]),
  sketch: JSON.parse(sketches).primitives.map(({ sketch }) => JSON.stringify(sketch)),
  dxf: [dxf, asBinaryDxf(dxf)],
  svg: [svg],
  profile: [dxf, svg],
  solid: [svg, await written(part, "svg")],
  stl: [await written(part, "stl"), await written(part, "stl", { text: true })],
  obj: [await written(mixed, "obj")],
  "3mf": [unzipSync(await written(part, "3mf"))["3D/3dmodel.model"]],
  wrl: [await written(mixed, "wrl")],
  step: [await written(mixed, "step"), await written(part, "step", { faceted: true })],
  voxels: [...history.toString().matchAll(/^part \S+ (\S+)/gm)].map(([, data]) =>
    Buffer.from(data, "base64"),
  ),
  history: [history, history.toString().replace(/^.*\bpart\b.*\n/gm, "")],
};
