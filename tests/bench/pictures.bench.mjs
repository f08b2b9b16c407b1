// Times an A3 sheet from its file to its solid, each in a fresh process, as the command line runs.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createKumiki } from "kumiki";
import { assertNear } from "../api/support.mjs";
import { median, rounded } from "./figures.mjs";

const runs = 3;

async function measure(path) {
  const marks = [];
  const onProgress = () => marks.push(performance.now());
  const drawing = await (await createKumiki()).openDrawing(readFileSync(path), { onProgress });
  const read = performance.now();
  const [{ volume }] = drawing.solve({ onProgress, length: 120 }).solutions;
  onProgress();
  const silence = Math.max(...marks.slice(1).map((mark, i) => mark - marks[i]));
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  const processor = (userCPUTime + systemCPUTime) / 1000;
  return { volume, read, whole: performance.now(), processor, silence, memory: maxRSS / 1000 };
}

/** The peer: what jpeg-js and fast-png take merely to decode the same file. */
async function decode(path) {
  const library = await import(path.endsWith(".png") ? "fast-png" : "jpeg-js");
  library.decode(readFileSync(path));
  return { whole: performance.now(), memory: process.resourceUsage().maxRSS / 1000 };
}

async function sheets() {
  const { bracket } = await import("../pictures/bracket.mjs");
  const { pdfOf, pngOf, scannedPage, vectorPage } = await import("../pictures/files.mjs");
  const { printed } = await import("../pictures/raster.mjs");
  const { scanOf } = await import("../pictures/scans.mjs");
  const { papers, sheetOf } = await import("../pictures/sheet.mjs");
  const layout = { paper: papers.A3, scale: 2 };
  const sheet = sheetOf(bracket, layout);
  const clean = printed(sheet, { dpi: 200 });
  const scan = (dpi) =>
    scanOf(bracket, "bracket", { ...layout, dpi, style: "cad", turn: 1.5 }).bytes;
  const files = [
    ["PNG, 200 dpi", "png", pngOf(clean)],
    ["JPEG scan, 200 dpi", "jpg", scan(200)],
    ["JPEG scan, 300 dpi", "jpg", scan(300)],
    ["PDF of a JPEG, 200 dpi", "pdf", pdfOf([scannedPage(clean, 75)])],
    ["PDF of paths", "pdf", pdfOf([vectorPage(sheet)])],
  ];
  return { files, volume: 8 * bracket.volume };
}

function inFreshProcesses(task, path) {
  const all = Array.from({ length: runs }, () =>
    JSON.parse(execFileSync(process.execPath, [process.argv[1], task, path])),
  );
  const keys = Object.keys(all[0]);
  return Object.fromEntries(keys.map((key) => [key, median(all.map((one) => one[key]))]));
}

const [task, given] = process.argv.slice(2);
if (given) {
  console.log(JSON.stringify(await { measure, decode }[task](given)));
} else {
  const folder = mkdtempSync(join(tmpdir(), "kumiki-"));
  const { files, volume } = await sheets();
  console.log(
    "\n| A3 sheet | lines read | solid found | processor time | longest wait for progress | peak memory | decoding alone, by a library |",
  );
  console.log(`|---|${"--:|".repeat(6)}`);
  for (const [label, extension, bytes] of files) {
    const path = join(folder, `sheet.${extension}`);
    writeFileSync(path, bytes);
    const own = inFreshProcesses("measure", path);
    assertNear(own.volume, volume, 0.005);
    const peer = extension === "pdf" ? undefined : inFreshProcesses("decode", path);
    const times = [own.read, own.whole, own.processor, own.silence].map(
      (ms) => `${rounded(ms)} ms`,
    );
    const decoding = peer ? `${rounded(peer.whole)} ms, ${rounded(peer.memory)} MB` : "";
    console.log(`| ${label} | ${times.join(" | ")} | ${rounded(own.memory)} MB | ${decoding} |`);
  }
  rmSync(folder, { recursive: true });
}
