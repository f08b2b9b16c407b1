import assert from "node:assert/strict";
import { test } from "node:test";
import { box, documentOf, fixture } from "../../api/support.mjs";
import { assertCounts, openClassroom, Room } from "./classroom-page.mjs";
import { assertAccessible, downloaded, host, screenshot, visit, write } from "./site.mjs";

const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

test("the lessons", async (t) => {
  const room = await openClassroom(t);
  const { page } = room;
  await page.getByRole("link", { name: "A cube from one vertex" }).waitFor();
  await assertAccessible(page);
  await screenshot(page, "classroom");

  /** Steps to the task. `expected` has, by a step's title, its counts or a pattern of its text. */
  async function readUpToTask(name, expected) {
    await room.go("#");
    await room.follow(name);
    const titles = [];
    for (;;) {
      const [title, text] = [await room.heading.innerText(), await room.text("main")];
      titles.push(title);
      assert.equal(await page.getByRole("alert").count(), 0, text);
      assert.doesNotMatch(text, /[…{}≠]|NaN|undefined/);
      if (expected[title] instanceof RegExp) assert.match(text, expected[title]);
      else if (expected[title]) await assertCounts(page, expected[title]);
      if (title.startsWith("Your turn")) break;
      await room.follow("Next");
    }
    for (const title of Object.keys(expected)) assert.ok(titles.includes(title), title);
  }
  const assertRefused = async (why) => assert.match(await room.check(), why);
  const assertAccepted = async () => assert.match(await room.check(), /^Right\./);

  await t.test("a cube from one vertex", async () => {
    await readUpToTask("A cube from one vertex", {
      "An edge closes a loop": { vertices: 4, edges: 4, holes: 1 },
      Windows: { vertices: 8, edges: 12, faces: 1, holes: 4 },
      "The lid shuts air in": { faces: 6, "closed spaces": 1, volumes: 0 },
      "Fill it": /8,000 mm³/,
    });
    await room.follow("Back");
    await assertCounts(page, { "closed spaces": 0, volumes: 1 });
    await room.follow("Next");
    for (const tip of [
      [20, 0, 0],
      [8, 18, 0],
      [6, 7, 17],
    ]) {
      await room.clickAt("v1");
      await room.typePoint(tip);
      await room.apply("mev");
    }
    const steps = { meCh: ["23", "34", "42"], mfkCh: ["123", "134", "142"], mfCc: ["234"] };
    for (const [operator, picks] of Object.entries(steps)) {
      for (const digits of picks) {
        await room.clickAt(...Array.from(digits, (digit) => `v${digit}`));
        await room.apply(operator);
      }
    }
    await assertRefused(/Not yet.*V \(volumes\) is 0, and should be 1/);
    await room.use("button", "f1");
    await room.apply("mVkCc");
    await assertAccepted();
  });

  await t.test("holes, handles and cavities", async () => {
    await readUpToTask("Holes, handles and cavities", {
      "A pocket makes a ring": { rings: 1, holes: 0 },
      "A shaft makes a handle": { rings: 2, holes: 1 },
      "Two cuts, how many holes?": { rings: 4, holes: 3 },
      "A bubble makes a cavity": { holes: 0, "volume cavities": 1 },
    });
    await room.use("checkbox", "shaft", "tunnel", "bubble");
    await assertRefused(/Not yet.*is 3, and should be 2/);
    await assertAccessible(page);
    await room.use("checkbox", "shaft", "pocket");
    await assertAccepted();
  });

  await t.test("non-manifold edges and mixed dimensions", async () => {
    await readUpToTask("Non-manifold edges", {
      "Solids that share an edge": { vertices: 14, edges: 23, faces: 12, volumes: 2, parts: 1 },
      "A sheet on a solid": /Its root has 3 faces/,
      "A wire inside a volume": { "volume holes": 1, holes: 0 },
    });
    await room.pickAt([20, 10, 20]);
    await assertRefused(/Not yet.*4 faces are around that edge/);
    await room.pickAt([40, 10, 20]);
    await assertAccepted();
  });

  await t.test("merge and extract", async () => {
    await readUpToTask("Merge and extract", { "Removal computes no geometry": /stays at 3\./ });
    await room.follow(/Removal computes/);
    await room.use("checkbox", "post");
    assert.match(await room.text("main"), /stays at 3\..*9,408/s);
    await room.follow(/Your turn/);
    const inA = (x, z) => x < 30 && z < 20;
    const inB = (x, z) => x > 20 && z < 20;
    const inC = (x, z) => x > 10 && x < 40 && z > 12;
    await room.chooseCells((x, _, z) => (inA(x, z) || inC(x, z)) && !inB(x, z));
    await assertRefused(/Not yet.*2 cells are still wrong/);
    await room.chooseCells((x, _, z) => (inA(x, z) && !inB(x, z)) || inC(x, z));
    await assertAccepted();
  });

  await t.test("from three views to all solids", async () => {
    // Five columns on a grid of 12, 10 and 12 by 11 and 11.
    const volume = (11 * (12 * (26 + 18) + 10 * (18 + 9) + 12 * 9)).toLocaleString("en");
    await readUpToTask("From three views", {
      "The cells": /6 cells.*5 cells material/s,
      "The solid": new RegExp(`1 solid, of ${volume} mm³`),
      "An ambiguous drawing": /has [2-9] solutions.*6,666\.67/s,
      "A wrong line": /gives up 1,/,
    });
    await room.chooseCells(() => true);
    await assertRefused(/Not yet.*still wrong/);
    await room.chooseCells((x, y, z) => y > 11 || z < 9 || (x > 12 && x < 22));
    await assertAccepted();
  });

  await t.test("which file holds which topology", async () => {
    await readUpToTask("Which file holds", {
      Rings: /STL\s+✗ Loses rings/,
      "Curved faces": /in domain 2, and with true faces in domain 1/,
    });
    const row = (name) => page.getByRole("checkbox", { name });
    await row("STL").check();
    await assertRefused(/Not yet.*still wrong/);
    await row("STL").uncheck();
    for (const one of await row(/STEP|Kumiki|model file/i).all()) await one.check();
    await assertAccepted();
  });
});

test("the topology room", async (t) => {
  const room = await openClassroom(t, "#topology");
  const { page } = room;
  const cut = { op: "subtract" };
  const sheet = {
    id: "s",
    shape: "sheet",
    vertices: [
      [0, 0, 0],
      [9, 0, 0],
      [0, 9, 0],
    ],
    faces: [[0, 1, 2]],
  };
  const lightOf = async (name) => {
    await page.getByRole("button", { name }).hover();
    await room.idle();
    return page.locator(".labels .count").count();
  };
  const show = async (name, ...primitives) => {
    await room.open(`${name}.json`, documentOf(...primitives));
    await page.getByRole("option", { name }).waitFor({ state: "attached" });
    await room.idle();
  };
  const specialCases = () => page.locator(".case b").allInnerTexts();

  await t.test("lights what a term counts", async () => {
    await show(
      "frame",
      box("plate", [70, 30, 10]),
      box("left", [10, 10, 10], [10, 10, 0], cut),
      box("right", [10, 10, 10], [30, 10, 0], cut),
      box("bubble", [4, 4, 4], [55, 10, 3], cut),
    );
    assert.deepEqual(await specialCases(), ["32 − 48 + 20 − 4 = 2(2 − 2)"]);
    assert.equal(await lightOf("4 rings"), 4);
    assert.equal(await lightOf("2 volume holes"), 2);
    assert.equal(await lightOf("1 volume cavities"), 1);
    assert.equal(await lightOf("2 holes"), 2);
    assert.equal(await lightOf("Radial cycle"), 2);
  });

  await t.test("shows each special case only where it applies", async () => {
    await show("flag", sheet);
    assert.deepEqual(await specialCases(), ["3 − 3 + 1 − 0 = 1 − 0"]);
    await show("hoop", { id: "w", shape: "wire", points: [...sheet.vertices, [0, 0, 0]] });
    assert.deepEqual(await specialCases(), ["3 − 3 = 1 − 1"]);
    await show("hinge", box("a", [9, 9, 9]), box("b", [9, 9, 9], [9, 0, 9]));
    assert.deepEqual(await specialCases(), []);
    assert.equal(await lightOf("Radial cycle"), 4);
  });

  await t.test("keeps the model in its link", async () => {
    await page.reload();
    await page.getByRole("button", { name: "1 non-manifold edge" }).waitFor();
  });
});

test("the playground", async (t) => {
  const room = await openClassroom(t, "#playground", CLIPBOARD);
  const { page } = room;

  await t.test("makes a vertex where a circle is clicked, and kills it", async () => {
    await room.canvas.click();
    await room.idle();
    assert.deepEqual(await room.offers(), ["mvC v +1 C +1"]);
    await room.apply("mvC");
    await room.clickAt("v1");
    assert.deepEqual(await room.offers(), ["kvC v −1 C −1"]);
    await room.apply("kvC");
    await assertCounts(page, { vertices: 0, parts: 0 });
    await room.use("button", "Undo");
    await assertCounts(page, { vertices: 1, parts: 1 });
  });

  await t.test("offers only what is legal on a cube", async () => {
    await room.open("cube.json", documentOf(box("a", [20, 20, 20])));
    await page.getByRole("button", { name: "8 vertices" }).waitFor();
    const offersFor = async (...points) => {
      await room.canvas.press("Escape");
      for (const point of points) await room.pickAt(point);
      return room.offers();
    };
    assert.deepEqual(await offersFor([0, 0, 0]), []);
    assert.match(await room.text(), /No operator fits: /);
    assert.deepEqual(await offersFor([10, 0, 0]), ["spl_e v +1 e +1"]);
    assert.deepEqual(await offersFor([0, 0, 0], [20, 20, 20]), ["meVh e +1 Vh +1"]);
    assert.deepEqual(await offersFor([0, 0, 0], [20, 20, 0]), ["spl_f e +1 f +1"]);
    await room.apply("spl_f");
    await assertCounts(page, { edges: 13, faces: 7 });
    assert.deepEqual(await offersFor([10, 10, 0]), ["mrg_f e −1 f −1", "spl_e v +1 e +1"]);
    await assertAccessible(page);
  });

  await t.test("gives a link to what was built", async () => {
    await room.use("button", "Share", "Copy link to what you built");
    await page.getByText("Copied.").waitFor();
    await room.go(await page.evaluate(() => navigator.clipboard.readText()));
    await assertCounts(page, { edges: 13, faces: 7 });
  });
});

test("a teacher's own lesson", async (t) => {
  const room = await openClassroom(t, "", CLIPBOARD);
  const { page } = room;
  const file = fixture("lessons/version-1.lesson.json");
  const lesson = JSON.parse(file);

  await t.test("of version 1 opens whole", async () => {
    await room.open("mine.lesson.json", file);
    await page.getByRole("heading", { name: "A model" }).waitFor();
    for (const text of [/2 rings.*14,000 mm³/s, /3 cells/, /12,800 mm³/, /2 vertices/]) {
      assert.match(await room.text(), text);
      await room.navigate(() => page.keyboard.press("PageDown"));
    }
    assert.doesNotMatch(await room.text(".numbers"), /\d/);
    await page.getByLabel("Your answer").fill("4");
    assert.match(await room.check(), /Not yet.*Look from above/);
    await page.getByLabel("Your answer").fill("2");
    assert.match(await room.check(), /Right\. And 4 rings/);
  });

  await t.test("can be downloaded again", async () => {
    await room.use("button", "Share");
    const { bytes } = await downloaded(page, page.getByRole("button", { name: "Download" }));
    assert.deepEqual(JSON.parse(bytes), lesson);
  });

  await t.test("has a step that stands in another site's page", async (t) => {
    await room.follow(/A model/);
    await room.use("button", "Share", "Copy embed code");
    await page.getByText("Copied.").waitFor();
    write({ "course/index.html": await page.evaluate(() => navigator.clipboard.readText()) });
    const frame = (await visit(t, (await host("course")).address)).frameLocator("iframe");
    await frame.getByRole("heading", { name: "A model" }).waitFor();
    await new Room(frame).idle();
    await assertCounts(frame, { rings: 2, holes: 1 });
    assert.equal(await frame.getByRole("link", { name: "Playground" }).count(), 0);
  });

  await t.test("is presented in larger type", async () => {
    const height = async () => (await page.locator(".fact").first().boundingBox()).height;
    const usual = await height();
    await page.keyboard.press("p");
    await page.getByRole("link", { name: "Playground" }).waitFor({ state: "hidden" });
    assert.ok((await height()) > 1.1 * usual);
    await assertAccessible(page);
    await screenshot(page, "classroom-presented");
    await room.use("button", "Present");
  });

  await t.test("keeps markup as text, as Windows saves it too", async () => {
    const title = '<img src=x onerror="window.ran = true">';
    const text = JSON.stringify({ ...lesson, steps: [{ title, text: `**${title}**` }] }, null, 2);
    await room.go("#");
    await room.open("a.json", Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"));
    await page.getByRole("heading", { name: title }).waitFor();
    assert.equal(await page.locator("main img").count(), 0);
  });

  await t.test("is refused with the place of its mistake", async () => {
    const withStep = (step) => ({ ...lesson, steps: [{ title: "A", text: "B", ...step }] });
    const mistakes = [
      [{ ...lesson, kumikiLesson: 2 }, /version 2/],
      [withStep({ text: "{rings}" }), /steps 1, text: \{rings\} is none of/],
      [withStep({ model: "frame", off: ["middle"] }), /steps 1, off 1: "middle" is none of/],
      [withStep({ lite: "r" }), /steps 1: "lite" is none of/],
      [withStep({ operators: [["killEdgeVertex", "v7"]] }), /operator 1, killEdgeVertex: .*v7/],
    ];
    for (const [faulty, message] of mistakes) {
      await room.go("#");
      await room.open("faulty.lesson.json", faulty);
      assert.match(await page.getByRole("alert").innerText(), message);
    }
  });
});
