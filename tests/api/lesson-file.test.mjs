// The classroom's reader of lesson files, without a browser.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { runnerImport } from "vite";
import { fixture, root } from "./support.mjs";

const { module } = await runnerImport(join(root, "web/classroom/lesson/read.ts"));
const lesson = JSON.parse(fixture("lessons/version-1.lesson.json"));

function read(content, files = {}) {
  const sourceOf = (name, value) => ({
    name,
    bytes: Buffer.from(typeof value === "string" ? value : JSON.stringify(value)),
  });
  const fetcher = async (name) => sourceOf(name, Object.hasOwn(files, name) ? files[name] : "");
  return module.readLesson(sourceOf("a.lesson.json", content), fetcher);
}

test("the manual's example is a lesson", async () => {
  const [, text] = /```json\n(.*?)```/s.exec(readFileSync(join(root, "docs/classroom.md"), "utf8"));
  const [disc, washer] = (await read(text)).steps;
  assert.deepEqual([disc.setup.off, washer.setup.off, washer.task.count], [["bore"], [], "r"]);
  assert.equal(washer.setup.document, disc.setup.document);
});

test("a model may be a file beside the lesson", async () => {
  const { frame } = lesson.models;
  const { steps } = await read(
    { ...lesson, models: { frame: "frame.json" } },
    { "frame.json": frame },
  );
  assert.deepEqual(steps[0].setup.document, frame);
});

test("a lesson past a limit is refused", async () => {
  const step = { title: "A", text: "B" };
  const operators = Array(1001).fill(["killEdgeVertex", "v1"]);
  const withSteps = (steps) => read({ ...lesson, steps });
  await assert.rejects(read(" ".repeat(16e6 + 1)), /at most 16 MB/);
  await assert.rejects(withSteps(Array(1001).fill(step)), /from 1 to 1000/);
  await assert.rejects(withSteps([{ ...step, text: "[".repeat(5001) }]), /5000 characters/);
  await assert.rejects(
    withSteps(Array(2).fill({ ...step, operators })),
    /steps 2: .*2000 operators/,
  );
});

test("whichever value is replaced, the lesson is read or a file is named", async () => {
  const strangers = [undefined, null, true, -1, "", "constructor", [], [null], {}, { a: [] }];
  const copy = structuredClone(lesson);
  let refusals = 0;
  async function mutate(holder) {
    for (const [key, value] of Object.entries(holder)) {
      for (const stranger of strangers) {
        holder[key] = stranger;
        await read(copy).catch(({ name, message }) => {
          assert.equal(name, "Error", message);
          assert.match(message, /^(a\.lesson\.json|constructor|)[,:] /);
          refusals++;
        });
      }
      holder[key] = value;
      if (value instanceof Object) await mutate(value);
    }
  }
  await mutate(copy);
  assert.ok(refusals > 500, `only ${refusals} were refused`);
});
