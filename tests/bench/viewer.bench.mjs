// <kumiki-viewer> beside <model-viewer>, which is given the same part as a GLB file.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { root, runKumiki } from "../api/support.mjs";
import { serve } from "../browser/packed/file-host.mjs";
import { median, rounded } from "./figures.mjs";

/** It wants an older three.js than ours, so it is fetched here and is no dependency. */
const PEER = "@google/model-viewer@4.4.0";

const KUMIKI = { tag: "kumiki-viewer", script: "kumiki-viewer.js", src: "part.json" };
const MODEL_VIEWER = {
  tag: "model-viewer",
  script: "package/dist/model-viewer.min.js",
  src: "part.glb",
};

function prepare(folder) {
  for (const name of ["kumiki-viewer.js", "kumiki-viewer"]) {
    cpSync(join(root, "dist", name), join(folder, name), { recursive: true });
  }
  cpSync(join(root, "examples/bearing-block.kumiki.json"), join(folder, "part.json"));
  runKumiki(folder, ["convert", "part.json", "part.glb"]);
  const run = (program, ...args) => String(execFileSync(program, args, { cwd: folder })).trim();
  run("tar", "xzf", run("npm", "pack", "--silent", PEER));
}

/** Opens a page of viewers in a fresh browser, and waits until all have loaded. */
async function measure(folder, { tag, script, src }, count) {
  const [width, height] = count > 1 ? [120, 120] : [800, 400];
  const element = (_, index) =>
    `<${tag} src="${src}?${index}" style="float: left; width: ${width}px; height: ${height}px"></${tag}>`;
  const elements = Array.from({ length: count }, element).join("");
  writeFileSync(
    join(folder, "index.html"),
    `<script type="module" src="${script}"></script>${elements}`,
  );

  const found = spawnSync("which", ["chromium", "chromium-browser", "google-chrome"]).stdout;
  const browser = await chromium.launch({ executablePath: String(found).split("\n")[0] });
  const site = await serve(folder);
  try {
    const page = await browser.newPage();
    await page.goto(site.address);
    const finished = (tag) =>
      [...document.querySelectorAll(tag)].every(({ loaded }) => loaded) && performance.now();
    const time = await (
      await page.waitForFunction(finished, tag, { timeout: 600_000 })
    ).jsonValue();
    const size = [...site.sent.values()].reduce((sum, body) => sum + gzipSync(body).length, 0);
    return { time, size, memory: await peakOfPage(browser) };
  } finally {
    site.close();
    await browser.close();
  }
}

/** The most resident memory that the page's process has had, in bytes. */
async function peakOfPage(browser) {
  const devtools = await browser.newBrowserCDPSession();
  const { processInfo } = await devtools.send("SystemInfo.getProcessInfo");
  const peak = ({ id }) =>
    1024 * /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1];
  return Math.max(...processInfo.filter(({ type }) => type === "renderer").map(peak));
}

async function figuresOf(folder, viewer) {
  const ones = [];
  for (let run = 0; run < 3; run++) ones.push(await measure(folder, viewer, 1));
  const fifty = await measure(folder, viewer, 50);
  return {
    "fetched for the first viewer, gzipped": `${rounded(ones[0].size / 1e3)} KB`,
    "one viewer loaded, median of 3": `${rounded(median(ones.map(({ time }) => time)))} ms`,
    "its page's peak memory": `${rounded(median(ones.map(({ memory }) => memory)) / 1e6)} MB`,
    "fifty viewers loaded": `${rounded(fifty.time)} ms`,
    "their page's peak memory": `${rounded(fifty.memory / 1e6)} MB`,
  };
}

const folder = mkdtempSync(join(tmpdir(), "kumiki-"));
try {
  prepare(folder);
  const [ours, theirs] = [await figuresOf(folder, KUMIKI), await figuresOf(folder, MODEL_VIEWER)];
  console.log(
    `\n| bearing block | Kumiki | ${PEER.split("/")[1].replace("@", " ")} |\n|---|--:|--:|`,
  );
  for (const name of Object.keys(ours))
    console.log(`| ${name} | ${ours[name]} | ${theirs[name]} |`);
} finally {
  rmSync(folder, { recursive: true });
}
