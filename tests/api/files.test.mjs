import assert from "node:assert/strict";
import { test } from "node:test";
import { createKumiki } from "kumiki";
import { box, documentOf } from "./support.mjs";

const kumiki = await createKumiki();
const document = documentOf(box("träger-組", [1, 2, 3], [0, 0, 0], { name: '<b>"😀"</b>\n\0' }));
const text = JSON.stringify(document, null, "\t").replaceAll("\n", "\r\n");

const savedAs = {
  "UTF-8": Buffer.from(text),
  "UTF-8 with a byte-order mark": Buffer.from(`\ufeff${text}`),
  "UTF-16": Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16 with no byte-order mark": Buffer.from(text, "utf16le"),
  "big-endian UTF-16": Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "an ArrayBuffer": new TextEncoder().encode(text).buffer,
  "text that starts with a byte-order mark": `\ufeff${text}`,
};

for (const [form, file] of Object.entries(savedAs)) {
  test(`a model file opens as ${form}`, () => {
    assert.deepEqual(kumiki.open(file).toJSON(), document);
  });
}

test("a legacy code page is refused with the line, not guessed", () => {
  const file = Buffer.from('{"kumiki": 1,\n"name": "Träger", "primitives": []}', "latin1");
  const refusal = { code: "invalid-encoding", message: /^a\.json: line 2: .*save it as UTF-8/ };
  assert.throws(() => kumiki.open(file, { name: "a.json" }), refusal);
});

test("every cut-off copy of a file is refused with a place", () => {
  for (let length = 1; length < text.length; length += 7) {
    const cut = Buffer.from(text.slice(0, length));
    assert.throws(() => kumiki.open(cut), {
      code: "invalid-json",
      message: /line \d+, column \d+/,
    });
  }
});

test("an exported model file opens as the same model, and exports the same bytes", async () => {
  const saved = (await kumiki.model(document).exportFile("json")).bytes;
  assert.deepEqual(JSON.parse(Buffer.from(saved)), document);
  assert.deepEqual((await kumiki.open(saved).exportFile("json")).bytes, saved);
});
