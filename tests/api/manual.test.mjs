// Runs the manual's examples, and follows its links.
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { createKumiki } from "kumiki";
import { bracket } from "../pictures/bracket.mjs";
import { pdfOf, pngOf, vectorPage } from "../pictures/files.mjs";
import { printed } from "../pictures/raster.mjs";
import { scanOf } from "../pictures/scans.mjs";
import { sheetOf } from "../pictures/sheet.mjs";
import { assertNear, documentOf, folderWith, root, runKumiki } from "./support.mjs";

const kumiki = await createKumiki();
const read = (path) => readFileSync(join(root, path), "utf8");
const pages = [
  "README.md",
  ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
].filter((name) => name.endsWith(".md"));

const blocks = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(
    ([, code]) => code,
  );

const drawing = readFileSync(join(root, "examples/drawings/bracket.dxf"));
const screenshot = pngOf({ ...printed(sheetOf(bracket), { dpi: 150 }), dpi: undefined });

/** A line that logs a number states it in a comment. */
function runScript(code, page) {
  const body = code
    .replace('import { createKumiki } from "kumiki";', "")
    .replace(/^console\.log\((.*)\); \/\/ ([\d.]+)$/gm, "assertNear($1, $2);");
  const bytes = page.includes("pictures") ? screenshot : drawing;
  const given = { assertNear, createKumiki, kumiki, model: kumiki.model(), bytes, onProgress() {} };
  return new Function(...Object.keys(given), `return (async () => {${body}\n})()`)(
    ...Object.values(given),
  );
}

// Those on embedding are for other programs' settings. The browser tests cover that page.
for (const page of pages.filter((name) => !name.includes("embedding"))) {
  for (const [index, code] of blocks(page, "js").entries()) {
    test(`script ${index + 1} of ${page} runs`, () => runScript(code, page));
  }
}

test("the manual's models and clay history give solids", () => {
  const examples = pages
    .flatMap((page) => blocks(page, "json"))
    .filter((code) => code.startsWith("{"))
    .map((code) => JSON.parse(code))
    .filter((example) => example.kumiki || example.shape);
  assert.ok(examples.length >= 4);
  for (const example of examples) {
    const model = kumiki.model(example.kumiki ? example : documentOf({ ...example, op: "add" }));
    assert.ok(model.measure().volume > 0);
    model.dispose();
  }
  assert.ok(kumiki.openVoxels(blocks("docs/voxels.md", "clay")[0]).info().volume > 0);
});

test("the manual's commands succeed", async (t) => {
  const page = vectorPage(sheetOf(bracket));
  const folder = folderWith(t, {
    "bracket.dxf": drawing,
    "scan.stl": (await kumiki.open(read("examples/bracket.kumiki.json")).exportFile("stl")).bytes,
    "scan.jpg": scanOf(bracket, "bracket", { dpi: 150, style: "cad" }).bytes,
    "screenshot.png": screenshot,
    "set.pdf": pdfOf([page, page, page]),
  });
  cpSync(join(root, "examples"), join(folder, "examples"), { recursive: true });
  const command =
    /^ *(?:kumiki|node dist\/cli\/main\.js) ((?:info|convert|reconstruct) [a-z][^#\n]*)/gm;
  const lines = pages.flatMap((name) => [...read(name).matchAll(command)].map(([, line]) => line));
  assert.ok(lines.length >= 10);
  for (const line of lines) {
    const { status, stderr } = runKumiki(folder, line.trim().split(" "));
    assert.equal(status, 0, `${line}: ${stderr}`);
  }
});

test("the manual's links lead somewhere", () => {
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/```.*?```|`[^`\n]*`/gs, "")
        .matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g),
    ]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  assert.deepEqual(broken, []);
});
