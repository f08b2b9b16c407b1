// Files past the stated limits. Each is refused by a process whose memory and time are capped.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { truncateSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { folderWith, program } from "./support.mjs";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join("");

const section = (name, body) => `0\nSECTION\n2\n${name}\n${body}0\nENDSEC\n`;
const dxf = (entities, blocks = "") =>
  `${section("BLOCKS", blocks)}${section("ENTITIES", entities)}0\nEOF\n`;
const line = "0\nLINE\n10\n0\n20\n0\n11\n1\n21\n1\n";
const insert = (level) => `0\nINSERT\n2\nb${level}\n`;
const block = (level, entities) => `0\nBLOCK\n2\nb${level}\n${entities}0\nENDBLK\n`;

/** Each block holds the one before it, `copies` times. */
const nestedBlocks = (core, levels, copies) =>
  dxf(
    insert(levels),
    block(0, core) + times(levels, (i) => block(i + 1, insert(i).repeat(copies))),
  );

const svg = (body) => `<svg stroke="black">${body}</svg>`;
const nestedUses = (core, levels) => {
  const level = (i) => `<g id="a${i + 1}">${`<use href="#a${i}"/>`.repeat(10)}</g>`;
  return svg(`<defs><g id="a0">${core}</g>${times(levels, level)}</defs><use href="#a${levels}"/>`);
};

const model = (primitives) => `{"kumiki":1,"primitives":[${primitives}]}`;
const list = (count, keys) => Array.from({ length: count }, (_, i) => `{"id":"p${i}",${keys}}`);
const vrml = (body) => `#VRML V2.0 utf8\n${body}`;

const expands = /expands to more than 300000 lines/;
const files = {
  "lines-in-blocks.dxf": [() => nestedBlocks(line, 9, 10), expands],
  "empty-blocks.dxf": [() => nestedBlocks("", 12, 10), expands],
  "text-in-blocks.dxf": [() => nestedBlocks(`0\nTEXT\n1\n${"x".repeat(1e5)}\n`, 5, 10), expands],
  "deep-blocks.dxf": [() => nestedBlocks(line, 9999, 1), /more than 100 others/],
  "points.dxf": [() => dxf("0\nPOINT\n".repeat(3e6)), /more than 2000000 items/],
  "lines-in-uses.svg": [() => nestedUses('<path d="M0 0h1"/>', 9), expands],
  "fills-in-uses.svg": [
    () => nestedUses(`<path stroke="none" d="M0 0${"l1 1 1-1".repeat(2e4)}"/>`, 5),
    expands,
  ],
  "deep.svg": [() => svg("<g>".repeat(1e5)), /nested too deeply/],
  "groups.svg": [() => svg("<g/>".repeat(3e6)), /more than 2000000 items/],
  "deep.json": [() => model("[".repeat(1e6)), /more than 200 levels/],
  "deep-groups.json": [
    () => model(times(80, (i) => `{"id":"g${i}","shape":"group","primitives":[`) + "]}".repeat(80)),
    /more than 64 deep/,
  ],
  "primitives.json": [() => model(list(100_001, '"shape":"point","at":[0,0,0]')), /100000 primit/],
  "segments.json": [() => model(list(1, '"shape":"sphere","radius":1,"segments":4096')), /500000/],
  "facets.json": [() => model(list(99, '"shape":"sphere","radius":1,"segments":900')), /2000000/],
  "boxes-in-uses.wrl": [
    () =>
      vrml(
        `DEF a0 Shape{geometry Box{}} ${times(9, (i) => `DEF a${i + 1} Group{children[${`USE a${i} `.repeat(10)}]}`)}`,
      ),
    /more than 2000000 faces/,
  ],
  "deep.wrl": [() => vrml("Group{children[".repeat(1e5)), /nested too deeply/],
};

/** The engine gets 512 MB, and so does JavaScript. */
function refusalOf(folder, name) {
  const caps = ["--wasm-max-mem-pages=8192", "--max-old-space-size=512"];
  const command = /\.(dxf|svg)$/.test(name) ? "reconstruct" : "info";
  const options = { cwd: folder, encoding: "utf8", timeout: 60_000 };
  const { status, stderr } = spawnSync(
    process.execPath,
    [...caps, program, command, name],
    options,
  );
  assert.equal(status, 1, stderr);
  assert.ok(stderr.includes(name), stderr);
  return stderr;
}

for (const [name, [make, cause]] of Object.entries(files)) {
  test(`${name} is refused with the limit that it passes`, (t) => {
    assert.match(refusalOf(folderWith(t, { [name]: make() }), name), cause);
  });
}

test("a file that is too large is refused unread", (t) => {
  const folder = folderWith(t, { "vast.dxf": "" });
  truncateSync(join(folder, "vast.dxf"), 3e9);
  assert.match(refusalOf(folder, "vast.dxf"), /larger than 256 MB/);
});

test("a model within the limits that exhausts the memory says so", (t) => {
  const balls = model(list(4, '"shape":"sphere","radius":1,"segments":900'));
  assert.match(refusalOf(folderWith(t, { "balls.json": balls }), "balls.json"), /out of memory/);
});
