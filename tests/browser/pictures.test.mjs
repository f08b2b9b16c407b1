import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, boredPlate, boredPlateVolume } from "../api/support.mjs";
import { bracket, bracketPicture, bracketSheet } from "../pictures/bracket.mjs";
import { coverPage, lockedPdf, pdfOf, pngOf, scannedPage, vectorPage } from "../pictures/files.mjs";
import { toPixels } from "../pictures/raster.mjs";
import { scanOf } from "../pictures/scans.mjs";
import { sheetOf } from "../pictures/sheet.mjs";
import { between } from "../pictures/strokes.mjs";
import { openApp } from "./app.mjs";

const findings = (app) => app.page.getByRole("list", { name: "Findings" }).textContent();
const assertVolume = async (app, expected) =>
  assertNear((await app.reading("Volume"))[0], expected, 0.01);

/** Clicks a point of the bracket's sheet, by where the app shows the picture. */
async function clickOnPicture(app, point) {
  const { x, y, width, height } = await app.page.locator("kumiki-sheet image").boundingBox();
  const [u, v] = toPixels(bracketSheet, bracketPicture)(point);
  await app.page.mouse.click(
    x + (u / bracketPicture.width) * width,
    y + (v / bracketPicture.height) * height,
  );
  await app.idle();
}

test("a pasted screenshot asks for a length, and its strokes can be corrected", async (t) => {
  const app = await openApp(t, { model: boredPlate, permissions: ["clipboard-write"] });
  await app.page.evaluate(
    (bytes) => {
      const picture = new Blob([new Uint8Array(bytes)], { type: "image/png" });
      return navigator.clipboard.write([new ClipboardItem({ "image/png": picture })]);
    },
    [...pngOf({ ...bracketPicture, dpi: undefined })],
  );
  await app.press("Control+V");
  await app.field("Longest side of the part").waitFor();
  await app.assertVolume(boredPlateVolume());
  await app.screenshot("picture-length");
  await app.type({ "Longest side of the part": 60 });
  await assertVolume(app, bracket.volume);
  assert.match(await findings(app), /matches every line/);

  const { points } = bracketSheet.lines.find(({ kind }) => kind === "hidden");
  await clickOnPicture(app, between(...points, 0.5));
  await app.press("Delete");
  assert.match(await findings(app), /but not drawn \(1\)/);
  await app.click("Add a line");
  for (const point of points) await clickOnPicture(app, point);
  assert.match(await findings(app), /not on the solid \(1\)/);
  await app.screenshot("picture-correcting");
  await app.click("Hidden");
  assert.match(await findings(app), /matches every line/);
  await assertVolume(app, bracket.volume);
});

test("a PDF file offers its pages, and a scan shows under its strokes", async (t) => {
  const app = await openApp(t, { model: boredPlate, colorScheme: "dark" });
  assert.ok(!app.requests.some((request) => /pdf/i.test(request.url())), "pdf.js loads on demand");
  const doubled = vectorPage({ ...sheetOf(bracket, { scale: 2 }), texts: [] });
  await app.drop(
    ...app.write({ "set.pdf": pdfOf([coverPage, doubled, scannedPage(bracketPicture, 80)]) }),
  );
  await assertVolume(app, 8 * bracket.volume);
  await app.page.getByLabel("Page", { exact: true }).selectOption("3");
  await app.page.locator("kumiki-sheet image").waitFor();
  await app.idle();
  await assertVolume(app, bracket.volume);

  const { bytes } = scanOf(bracket, "bracket", { dpi: 200, turn: 2, style: "asme" });
  await app.drop(...app.write({ "scan.jpg": bytes }));
  await app.page.getByRole("heading", { name: "scan.jpg" }).waitFor();
  await assertVolume(app, bracket.volume);
  await app.screenshot("picture-scan");

  await app.drop(...app.write({ "locked.pdf": lockedPdf }));
  assert.match(await app.message(), /locked\.pdf.*encrypted/i);
  await assertVolume(app, bracket.volume);
});
