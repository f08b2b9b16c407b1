import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import { createKumiki, KumikiError } from "kumiki";
import { dice } from "../drawings/dice.mjs";
import { bracket, bracketPicture, bracketSheet } from "../pictures/bracket.mjs";
import { jpegOf, pngChunk, pngOf } from "../pictures/files.mjs";
import { printed, toPixels } from "../pictures/raster.mjs";
import { scanOf } from "../pictures/scans.mjs";
import { assertBracket } from "../pictures/support.mjs";
import { assertNear, folderWith, runKumiki } from "./support.mjs";

const kumiki = await createKumiki();
const { width, height, grey } = bracketPicture;
const png = pngOf(bracketPicture);
const screenshot = pngOf({ ...bracketPicture, dpi: undefined });

const greyRows = Array.from({ length: height }, (_, y) =>
  grey.subarray(y * width, (y + 1) * width),
);

/** The rows of the picture, with the bytes that `samples` gives for each grey. */
function rowsOf(samples) {
  const table = Array.from({ length: 256 }, (_, value) => samples(value));
  const size = table[0].length;
  return greyRows.map((row) =>
    new Uint8Array(size * width).map((_, i) => table[row[Math.floor(i / size)]][i % size]),
  );
}

function bitsOf(row) {
  const bytes = new Uint8Array(Math.ceil(row.length / 8));
  row.forEach((value, x) => {
    bytes[x >> 3] |= (value >> 7) << (7 - (x & 7));
  });
  return bytes;
}

/** A JPEG file with an EXIF directory of tags that hold one small number each. */
function withExif(jpeg, tags) {
  const words = Object.entries(tags).flatMap(([tag, value]) => [tag, 3, 0, 1, value, 0]);
  const tiff = [0x4d4d, 42, 0, 8, words.length / 6, ...words, 0, 0];
  const segment = [0xffe1, 8 + 2 * tiff.length, 0x4578, 0x6966, 0, ...tiff];
  const bytes = Buffer.from(Uint16Array.from(segment).buffer).swap16();
  return Buffer.concat([jpeg.subarray(0, 20), bytes, jpeg.subarray(20)]);
}

test("a PNG file gives its solid, at the size that its resolution says", async () => {
  const found = await kumiki.reconstruct(png, { name: "bracket.png" });
  assertBracket(found);
  assertNear(found.millimetresPerUnit, 25.4 / 150);
  assert.match(found.warnings.join(), /bracket\.png: the size comes from .* 150 dpi/);
});

for (const style of ["iso", "asme", "heavy", "plain"]) {
  test(`a turned and speckled JPEG scan in the ${style} style gives its solid`, async () => {
    assertBracket(
      await kumiki.reconstruct(scanOf(bracket, style, { style, dpi: 200, turn: -2 }).bytes),
    );
  });
}

const ramp = Array.from({ length: 768 }, (_, i) => 255 - Math.floor(i / 3));
const adam7 = ["0088", "4088", "0448", "2044", "0224", "1022", "0112"].map((p) =>
  [...p].map(Number),
);
const pngForms = {
  "yellow lines": () => ({ type: 2, rows: rowsOf((v) => [255, 255, v]) }),
  "white lines on blue": () => ({
    type: 2,
    rows: rowsOf((v) => [255 - v, 255 - v * 0.8, 255 - v * 0.4]),
  }),
  "a transparent background": () => ({ type: 6, rows: rowsOf((v) => [0, 0, 0, 255 - v]) }),
  "16 bits": () => ({ depth: 16, rows: rowsOf((v) => [v, 7]) }),
  "a palette": () => ({
    type: 3,
    rows: rowsOf((v) => [255 - v]),
    chunks: [pngChunk("PLTE", Buffer.from(ramp))],
  }),
  "one interlaced bit": () => ({
    depth: 1,
    interlace: 1,
    rows: adam7.flatMap(([left, top, across, down]) =>
      greyRows
        .filter((_, y) => y % down === top)
        .map((row) => bitsOf(row.filter((_, x) => x % across === left))),
    ),
  }),
};
for (const [form, options] of Object.entries(pngForms)) {
  test(`a PNG file with ${form} gives the same solid`, async () => {
    assertBracket(await kumiki.reconstruct(pngOf(bracketPicture, options())));
  });
}

test("a JPEG file is turned as its EXIF data say, and a camera's resolution is not believed", async () => {
  const stored = grey.map(
    (_, i) => grey[(i % height) * width + width - 1 - Math.floor(i / height)],
  );
  const jpeg = jpegOf({ width: height, height: width, grey: stored, dpi: 150 }, 90);
  const drawing = await kumiki.openDrawing(withExif(jpeg, { 274: 6, 37386: 35 }));
  assert.throws(() => drawing.solve(), { code: "unknown-scale" });
  const found = drawing.solve({ length: { x: 60 } });
  assertBracket(found);
  assert.ok(drawing.pictures[0].width > drawing.pictures[0].height);
});

test("a screenshot needs a known length, even if it states a screen's resolution", async () => {
  const picture = printed(bracketSheet, { dpi: 110 });
  for (const dpi of [undefined, 96, 144]) {
    const drawing = await kumiki.openDrawing(pngOf({ ...picture, dpi }), { name: "shot.png" });
    assert.throws(() => drawing.solve(), { code: "unknown-scale", message: /shot\.png.*length/ });
    assertBracket(drawing.solve({ length: 60 }));
  }
});

test("the strokes lie on the picture's ink, and the solid follows corrections to them", async () => {
  const drawing = await kumiki.openDrawing(png);
  const [{ area, ...picture }] = drawing.pictures;
  const { strokes } = drawing.solve().drawing;
  const greyAt = (point) => {
    const [x, y] = [picture.width, picture.height].map((side, k) =>
      Math.floor(((point[k] - area[0][k]) / (area[1][k] - area[0][k])) * side),
    );
    return picture.grey[y * picture.width + x];
  };
  const visible = strokes.filter(({ kind }) => kind === "visible");
  assert.equal(visible.length, 6 + 7 + 6);
  assert.ok(visible.every(({ points }) => points.every((p) => greyAt(p) < 128)));

  const ofHole = strokes.filter(
    ({ kind, points }) => kind === "hidden" || (kind === "visible" && points.length > 2),
  );
  assert.equal(ofHole.length, 5);
  const ignored = ofHole.map(({ points }) => ({ points, kind: "ignored" }));
  assertNear(drawing.solve({ lines: ignored }).solutions[0].volume, 30000, 0.002);
  const [flagged] = drawing.solve({ lines: ignored.slice(0, 1) }).solutions;
  assert.equal(flagged.assumed.length, 1);
});

test("lines that the picture lacks are flagged, and can be added", async () => {
  const lost = bracketSheet.lines.find(({ kind }) => kind === "hidden");
  const sheet = { ...bracketSheet, lines: bracketSheet.lines.filter((line) => line !== lost) };
  const drawing = await kumiki.openDrawing(pngOf(printed(sheet, { dpi: 150 })));
  assert.equal(drawing.solve().solutions[0].assumed.length, 1);
  const points = lost.points.map(toPixels(sheet, { dpi: 150 }));
  assertBracket(drawing.solve({ lines: [{ points, kind: "hidden" }] }));
});

test("progress rises through the stages, and what a listener throws comes back", async () => {
  const heard = [];
  await kumiki.openDrawing(png, { onProgress: (stage, share) => heard.push({ stage, share }) });
  assert.ok(new Set(heard.map(({ stage }) => stage)).size >= 4);
  assert.ok(heard.every(({ share }, i) => share < 1 && (i === 0 || share >= heard[i - 1].share)));
  const stop = new Error("stop");
  const onProgress = (_, share) => assert.ifError(share > 0.5 ? stop : null);
  await assert.rejects(kumiki.openDrawing(png, { onProgress }), { actual: stop });
});

test("what cannot be traced is refused with its cause", async () => {
  const made = (side, shade) => ({
    width: side,
    height: side,
    grey: new Uint8Array(side * side).map((_, i) => shade(i % side, Math.floor(i / side))),
  });
  const photograph = made(
    600,
    (x, y) => 128 + 70 * Math.sin(x / 9 + Math.sin(y / 7)) + ((x * y) % 40),
  );
  const header = (side) => pngOf({ width: side, height: side }, { rows: [] });
  const swollen = pngChunk("IDAT", deflateSync(Buffer.alloc(30e6)));
  const cases = [
    [jpegOf(photograph, 80), "not-a-drawing", /does not look like a line drawing/],
    [pngOf(made(600, () => 250)), "empty-drawing", /blank/],
    [pngOf(printed(bracketSheet, { dpi: 40 })), "too-coarse", /150 dpi or more/],
    [header(20000), "too-large", /20000 × 20000 pixels/],
    [
      pngOf({ width: 600, height: 600 }, { rows: [], chunks: [swollen] }),
      "bad-drawing",
      /more pixels/,
    ],
    [png.subarray(0, png.length / 2), "bad-drawing", /PNG file is damaged or cut off/],
    [jpegOf(photograph, 80).subarray(0, 9000), "bad-drawing", /JPEG file is damaged or cut off/],
    [Buffer.from("GIF89a\0\0\0\0\0\0\0"), "unsupported-format", /save it as PNG or JPEG/],
  ];
  for (const [bytes, code, cause] of cases) {
    const message = new RegExp(`^given: .*${cause.source}`);
    await assert.rejects(kumiki.reconstruct(bytes, { name: "given" }), { code, message });
  }
});

test("pictures with altered bytes are read or refused, and break nothing", async () => {
  const { whole } = dice("altered pictures");
  const small = { width: 420, height: 64, dpi: 200, grey: grey.slice(0, 420 * 64) };
  for (const file of [pngOf(small), withExif(jpegOf(small, 60), { 274: 3 })]) {
    for (let round = 0; round < 60; round++) {
      const bytes = Buffer.from(file);
      bytes[whole(4, round % 2 ? 60 : Math.min(700, bytes.length - 1))] = whole(0, 255);
      await assert.rejects(
        kumiki.reconstruct(bytes),
        (e) => e instanceof KumikiError && e.code !== "internal",
      );
    }
  }
});

test("the command line asks for a length, and writes nothing without one", (t) => {
  const folder = folderWith(t, { "shot.png": screenshot });
  const refused = runKumiki(folder, ["reconstruct", "shot.png", "-o", "part.stl"]);
  assert.equal(refused.status, 1);
  assert.match(refused.stderr, /shot\.png.*--length/);
  assert.ok(!existsSync(join(folder, "part.stl")));
  const { stdout } = runKumiki(folder, ["reconstruct", "shot.png", "--length", "z=30", "--json"]);
  assertBracket(JSON.parse(stdout));
});
