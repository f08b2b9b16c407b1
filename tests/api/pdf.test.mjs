import assert from "node:assert/strict";
import { test } from "node:test";
import { createKumiki, KumikiError } from "kumiki";
import { dice } from "../drawings/dice.mjs";
import { bracket, bracketPicture, bracketSheet } from "../pictures/bracket.mjs";
import { coverPage, lockedPdf, pdfOf, scannedPage, vectorPage } from "../pictures/files.mjs";
import { sheetOf } from "../pictures/sheet.mjs";
import { dashed } from "../pictures/strokes.mjs";
import { assertBracket } from "../pictures/support.mjs";
import { folderWith, runKumiki } from "./support.mjs";

const kumiki = await createKumiki();
const page = vectorPage(bracketSheet);
const [width, height] = page.size;
const read = (pages, options) => kumiki.reconstruct(pdfOf(pages, options), { name: "part.pdf" });

test("paths give the solid, with hidden lines by their dashes and a true bore", async () => {
  const found = await read([page]);
  assertBracket(found);
  assert.deepEqual(found.warnings, []);
  assert.equal(found.drawing.strokes.filter(({ kind }) => kind === "hidden").length, 4);
  const [, hole] = found.solutions[0].document.primitives;
  assert.deepEqual([hole.shape, hole.radius], ["cylinder", 6]);
});

test("dimensions give the scale, and without them the title block does", async () => {
  const enlarged = sheetOf(bracket, { scale: 2 });
  const title = enlarged.texts.filter(({ text }) => text.startsWith("SCALE"));
  const figures = enlarged.texts.filter((text) => !title.includes(text));
  for (const texts of [figures, title])
    assertBracket(await read([vectorPage({ ...enlarged, texts })]));
  const bare = await read([vectorPage({ ...enlarged, texts: [] })]);
  assertBracket(bare, 2);
  assert.match(bare.warnings.join(), /read as printed/);
});

test("a page is read as it is shown, whatever its rotation, unit and forms", async () => {
  const placed = (matrix) => `${matrix} cm\n${page.content}`;
  const form = {
    entries: `/Subtype /Form /BBox [0 0 ${width} ${height}] /Matrix [2 0 0 2 0 0]`,
    data: page.content,
  };
  const shown = await read([page]);
  for (const other of [
    { size: [height, width], content: placed(`0 1 -1 0 ${height} 0`), entries: "/Rotate 90" },
    { size: [width / 2, height / 2], content: placed(".5 0 0 .5 0 0"), entries: "/UserUnit 2" },
    { size: page.size, content: ".5 0 0 .5 0 0 cm /X Do", object: form },
  ]) {
    const found = await read([other]);
    assertBracket(found);
    const corners = ({ drawing }) =>
      drawing.outlines.flatMap(({ area }) => area.flat().map(Math.round));
    assert.deepEqual(corners(found), corners(shown));
  }
});

test("dashes that are drawn one by one make hidden lines", async () => {
  const lines = bracketSheet.lines.flatMap((line) =>
    line.kind
      ? dashed(line.points, line.dashes).map((points) => ({ ...line, points, dashes: [] }))
      : line,
  );
  assertBracket(await read([vectorPage({ ...bracketSheet, lines })]));
});

test("lines that are white, clipped away or on a layer that is off are left out", async () => {
  const stray = "1 w [] 0 d 91 114 m 147 198 l S";
  const layer = {
    extra: ["<< /Type /OCG /Name (Sketch) >>"],
    catalogue: "/OCProperties << /OCGs [3 0 R] /D << /OFF [3 0 R] >> >>",
    resources: "/Properties << /L 3 0 R >>",
  };
  const withMore = (more) => read([{ ...page, content: `${page.content}\n${more}` }], layer);
  assert.equal((await withMore(stray)).solutions[0].unexplained.length > 0, true);
  assertBracket(
    await withMore(`q 1 G ${stray} Q q 0 0 9 9 re W n ${stray} Q /OC /L BDC ${stray} EMC`),
  );
});

test("the first page with a drawing is read, unless another is chosen", async () => {
  const bytes = pdfOf([
    coverPage,
    page,
    vectorPage({ ...sheetOf(bracket, { scale: 2 }), texts: [] }),
  ]);
  const drawing = await kumiki.openDrawing(bytes, { name: "set.pdf" });
  assert.deepEqual([drawing.page, drawing.pages, drawing.pictures], [2, 3, []]);
  assert.deepEqual(drawing.solve().warnings, ["set.pdf: page 2 of 3 was read"]);
  assertBracket(await kumiki.reconstruct(bytes, { page: 3 }), 2);
  await assert.rejects(kumiki.reconstruct(bytes, { page: 4 }), { message: /page.* 1 to 3/ });
  await assert.rejects(kumiki.reconstruct(bytes, { page: 1 }), { message: /page 1 of 3/ });
});

test("a scanned page is traced, and a picture that is pasted on a page needs a length", async () => {
  const scan = scannedPage(bracketPicture, 85);
  const drawing = await kumiki.openDrawing(pdfOf([scan]));
  assert.equal(drawing.pictures.length, 1);
  assertBracket(drawing.solve());
  const pasted = await kumiki.openDrawing(
    pdfOf([{ ...scannedPage(bracketPicture), size: [842, 1191] }]),
  );
  assert.throws(() => pasted.solve(), { code: "unknown-scale" });
  assertBracket(pasted.solve({ length: 60 }));
});

test("an encrypted, a damaged and an oversized file are refused with their causes", async () => {
  const refuses = (bytes, code, message) =>
    assert.rejects(kumiki.reconstruct(bytes, { name: "part.pdf" }), { code, message });
  await refuses(lockedPdf, "encrypted", /part\.pdf: this PDF file is encrypted/);
  await refuses(pdfOf([page]).subarray(0, 900), "bad-drawing", /part\.pdf: .*damaged or cut off/);
  const vast = scannedPage({ width: 20000, height: 20000, dpi: 600, grey: new Uint8Array(9) });
  await refuses(pdfOf([vast]), "too-large", /20000 × 20000 pixels/);
});

test("pages with altered operators are read or refused, and break nothing", async () => {
  const { whole, pick } = dice("altered pages");
  for (let round = 0; round < 25; round++) {
    const words = page.content.split(" ");
    for (let i = 0; i < 4; i++) {
      words[whole(0, words.length - 1)] = pick(
        "0",
        "-1",
        "9".repeat(40),
        "re",
        "c",
        "W",
        "Q",
        "cm",
        "f",
      );
    }
    await kumiki.openDrawing(pdfOf([{ ...page, content: words.join(" ") }])).then(
      (drawing) => assert.ok(drawing.sheet().strokes.length > 0),
      (error) => assert.ok(error instanceof KumikiError && error.code !== "internal", error),
    );
  }
});

test("the command line reads a chosen page, and prints nothing but its report", (t) => {
  const folder = folderWith(t, { "set.pdf": pdfOf([coverPage, page]) });
  const { stdout, stderr } = runKumiki(folder, ["reconstruct", "set.pdf", "--page", "2", "--json"]);
  assertBracket(JSON.parse(stdout));
  assert.doesNotMatch(stderr, /warning/i);
});
