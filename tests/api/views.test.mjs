import assert from "node:assert/strict";
import { test } from "node:test";
import { createKumiki } from "kumiki";
import { machinedModel } from "./random-models.mjs";
import { assertNear, boredPlate, documentOf } from "./support.mjs";

const kumiki = await createKumiki();

async function drawn(document, format, options) {
  return String(Buffer.from((await kumiki.model(document).exportFile(format, options)).bytes));
}

/** Each has its values by group code, and its type under 0. */
function entitiesOf(dxf) {
  const lines = dxf.slice(dxf.indexOf("ENTITIES\n") + 9, dxf.indexOf("2\nOBJECTS")).split("\n");
  const entities = [];
  for (let i = 0; i + 1 < lines.length; i += 2) {
    if (lines[i] === "0") entities.push({});
    entities.at(-1)[lines[i]] = lines[i + 1];
  }
  return entities;
}

const onLayer = (entities, layer) => entities.filter((entity) => entity[8] === layer);
const lengthOf = (line) => Math.hypot(line[11] - line[10], line[21] - line[20]);

test("a drilled plate has one true circle, hidden lines, centre lines and its overall sizes", async () => {
  const entities = entitiesOf(await drawn(boredPlate, "dxf"));
  const [circles, lines] = ["CIRCLE", "LINE"].map((type) =>
    onLayer(entities, "Visible").filter((it) => it[0] === type),
  );
  assert.deepEqual([circles.map((it) => it[40]), lines.length], [["5"], 12]);
  assert.deepEqual(onLayer(entities, "Hidden").map(lengthOf), [8, 8, 8, 8]);
  assert.equal(onLayer(entities, "Centre").length, 4);
  const sizes = onLayer(entities, "Dimensions").map((it) =>
    it[50] === "0" ? it[14] - it[13] : it[24] - it[23],
  );
  assert.deepEqual(sizes, [60, 8, 40]);
});

test("the plan stands above the front view in third angle, and below it in first", async () => {
  for (const [projection, side] of [
    ["third", 1],
    ["first", -1],
  ]) {
    const entities = entitiesOf(await drawn(boredPlate, "dxf", { projection }));
    const circle = onLayer(entities, "Visible").find((it) => it[0] === "CIRCLE");
    const [hidden] = onLayer(entities, "Hidden");
    assert.equal(Math.sign(circle[20] - hidden[20]), side);
    assert.equal(
      Math.sign(onLayer(entities, "Hidden").reduce((sum, it) => sum + (it[10] - circle[10]), 0)),
      side,
    );
  }
});

test("a name stays text", async () => {
  const named = { ...boredPlate, name: '</text><script>"&\n0\nEOF %%d 組' };
  const svg = await drawn(named, "svg");
  assert.doesNotMatch(svg, /<script/);
  assert.match(svg, /&lt;script&gt;&quot;&amp; 0 EOF %%d 組<\/text>/);
  const texts = entitiesOf(await drawn(named, "dxf")).map((it) => it[1]);
  assert.ok(texts.includes('</text><script>"& 0 EOF %%%%%%d \\U+7D44'));
});

test("solid to drawing to solid gives the same part", async () => {
  for (let seed = 0; seed < Number(process.env.KUMIKI_MODELS ?? 8); seed++) {
    const document = machinedModel(seed);
    const [format, projection] = [["dxf", "svg"][seed % 2], ["third", "first"][(seed >> 1) % 2]];
    const model = kumiki.model(document);
    const { bytes } = await model.exportFile(format, { projection });
    const {
      solutions: [found],
      ...reading
    } = await kumiki.reconstruct(bytes, { name: `${seed}.${format}` });
    assert.deepEqual(
      [seed, reading.projection, found.unexplained, found.assumed],
      [seed, projection, [], []],
    );

    const [{ volume, bounds }, back] = [model, kumiki.model(found.document)].map((it) =>
      it.measure(),
    );
    const shift = bounds[0].map((x, axis) => x - back.bounds[0][axis]);
    const moved = {
      id: "back",
      shape: "group",
      primitives: found.document.primitives,
      transform: [{ translate: shift }],
    };
    const common = documentOf(...document.primitives, { ...moved, op: "intersect" });
    assertNear(back.volume, volume, 2e-4);
    assertNear(kumiki.model(common).measure().volume, volume, 2e-4);
  }
});
