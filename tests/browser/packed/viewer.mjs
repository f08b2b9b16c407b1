import assert from "node:assert/strict";
import { once } from "node:events";
import { join } from "node:path";
import { describe, test } from "node:test";
import { gzipSync } from "node:zlib";
import { angleBlock } from "../../api/drawing.mjs";
import {
  assertNear,
  boredPlate,
  boredPlateVolume,
  box,
  documentOf,
  root,
} from "../../api/support.mjs";
import { isClosed, readStl, volumeOf } from "../../api/triangles.mjs";
import { assertAccessible, downloaded, host, project, run, write } from "./site.mjs";
import { openPage, pageWith, SCRIPT, Viewer, visitViewers } from "./viewer-page.mjs";

const TETRAHEDRON = "v 0 0 0\nv 6 0 0\nv 0 6 0\nv 0 0 6\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n";
const PLATE = '<kumiki-viewer src="plate.kumiki.json"></kumiki-viewer>';
const NOT_FOUND = /404/;

write({
  "plate.kumiki.json": boredPlate,
  "angle.dxf": angleBlock.sheet,
  "tetrahedron.obj": TETRAHEDRON,
});
run("node_modules/.bin/kumiki", ["convert", "plate.kumiki.json", "plate.3mf"], project);

const inline = (document, attributes = "") =>
  `<kumiki-viewer ${attributes}><script type="application/json">${JSON.stringify(document).replaceAll("<", "\\u003c")}</script></kumiki-viewer>`;

/** A 3MF file needs the second WebAssembly module, and a library. */
async function assertReadsAll(viewer) {
  await viewer.shows(boredPlateVolume());
  await viewer.set("src", "plate.3mf");
  await viewer.shows(boredPlateVolume());
}

test("a plain page", async (t) => {
  const { site, page, viewer } = await openPage(t, PLATE);
  await viewer.shows(boredPlateVolume());
  const first = new Map(site.sent);

  await t.test("fetches no reader for a model file", () => {
    const own = ["index.html", "plate.kumiki.json"];
    const engine = ["kumiki-viewer.js", "engine.js", "kumiki-engine.wasm"];
    assert.deepEqual([...first.keys()].sort(), [...own, ...engine].sort());
  });

  await t.test("costs at most 1 MB gzipped", (t) => {
    const size = [...first.values()].reduce((sum, body) => sum + gzipSync(body).length, 0);
    t.diagnostic(`${size} bytes`);
    assert.ok(size <= 1e6, `it costs ${size} bytes`);
  });

  await t.test("has no controls that the author did not ask for", async () => {
    assert.equal(await viewer.element.locator("input").count(), 0);
    assert.equal(await viewer.control("button", "Download STL").count(), 0);
  });

  await t.test("shows a mesh, a drawing, an inline model and a script's object", async () => {
    await viewer.set("src", "tetrahedron.obj");
    await viewer.shows(36);
    await viewer.set("src", "angle.dxf");
    await viewer.shows(angleBlock.volume);
    await viewer.element.evaluate(
      (element, document) => {
        element.textContent = JSON.stringify(document);
        element.removeAttribute("src");
      },
      documentOf(box("a", [2, 3, 4])),
    );
    await viewer.shows(24);
    await viewer.element.evaluate(
      (element, model) => {
        element.model = model;
      },
      documentOf(box("a", [3, 3, 4])),
    );
    await viewer.shows(36);
    assert.equal(page.workers().length, 1);
  });
});

test("the reader's controls", async (t) => {
  const attributes = `alt="A bored plate" controls camera="front" download="stl json"
    sliders="Diameter: bore.radius*0.5 4..30 step 1"`;
  const body = `${inline(boredPlate, attributes)}<div style="height: 2000px"></div>`;
  const { page, viewer } = await openPage(t, body);
  await viewer.shows(boredPlateVolume());
  const home = await viewer.picture();
  const reset = () => viewer.control("button", "Reset").click();

  await t.test("have names, and the model its alt text", async () => {
    await viewer.control("application", "A bored plate").waitFor();
    await assertAccessible(page);
  });

  await t.test("the camera is the author's", () => {
    assertNear(home.wide / home.high, 60 / 8, 0.04);
  });

  await t.test("keys turn and zoom, and 0 goes back", async () => {
    await viewer.canvas.focus();
    for (let turn = 0; turn < 9; turn++) await page.keyboard.press("ArrowLeft");
    const side = await viewer.picture();
    assertNear(side.wide / side.high, 40 / 8, 0.04);
    await page.keyboard.press("+");
    assertNear((await viewer.picture()).wide / side.wide, 1.2, 0.02);
    await page.keyboard.press("0");
    assert.deepEqual(await viewer.picture(), home);
  });

  await t.test("the wheel scrolls the page, and zooms only with Control", async () => {
    await viewer.canvas.hover();
    await page.keyboard.down("Control");
    await page.mouse.wheel(0, 40);
    await page.keyboard.up("Control");
    const zoomed = await viewer.picture();
    assert.ok(zoomed.wide < home.wide);
    await page.mouse.wheel(0, 40);
    await page.waitForFunction(() => scrollY === 40);
    assert.deepEqual(await viewer.picture(), zoomed);
    await reset();
  });

  await t.test("a switch takes a primitive out and puts it back", async () => {
    await viewer.control("checkbox", "bore").uncheck();
    await viewer.shows(60 * 40 * 8, "change");
    await viewer.control("checkbox", "bore").check();
    await viewer.shows(boredPlateVolume(), "change");
  });

  await t.test("a slider sets a dimension", async () => {
    await viewer.control("slider", "Diameter").fill("24");
    await viewer.shows(boredPlateVolume(12), "change");
  });

  await t.test("a section takes away the near side", async () => {
    await viewer.control("button", "Cut along X").click();
    await viewer.shows(boredPlateVolume(12), "change");
    assertNear((await viewer.picture()).wide / home.wide, 0.5, 0.02);
  });

  await t.test("a download has the reader's sizes, and no section", async () => {
    const { bytes } = await downloaded(page, viewer.control("button", "Download STL"));
    assert.ok(isClosed(readStl(bytes)));
    assertNear(volumeOf(readStl(bytes)), boredPlateVolume(12), 1e-5);
    const saved = await downloaded(page, viewer.control("button", "Download JSON"));
    const [plate, bore] = boredPlate.primitives;
    assert.deepEqual(JSON.parse(saved.bytes).primitives, [plate, { ...bore, radius: 12 }]);
  });

  await t.test("the modeller opens with them too", async () => {
    const opening = page.context().waitForEvent("page");
    await viewer.control("button", "Open in the modeller").click();
    const modeller = await opening;
    const whole = Math.floor(boredPlateVolume(12)).toLocaleString("en");
    await modeller.getByRole("status", { name: "Volume" }).filter({ hasText: whole }).waitFor();
    await modeller.close();
  });

  await t.test("Reset goes back to the author's model", async () => {
    await reset();
    await viewer.shows(boredPlateVolume(), "change");
    assert.deepEqual(await viewer.picture(), home);
  });

  await t.test("cells move apart", async () => {
    await viewer.element.evaluate(
      (element, model) => {
        element.removeAttribute("sliders");
        element.model = model;
      },
      documentOf(box("a", [20, 10, 10]), box("b", [20, 10, 10], [10, 0, 0])),
    );
    await viewer.shows(3000);
    await viewer.control("slider", "Explode").fill("100");
    await viewer.shows(3000, "change");
    const { wide, high } = await viewer.picture();
    assert.ok(wide / high > 4, "there are gaps between the three cubes");
  });

  await t.test("a value that the engine refuses is named, and the next is taken", async () => {
    await viewer.set("sliders", "Length: b.size.x -10..30 step 1");
    await viewer.control("slider", "Length").fill("-5");
    await viewer.element.getByText(/"b": size.*greater than 0/).waitFor();
    await viewer.control("slider", "Length").fill("30");
    await viewer.shows(4000, "change");
    assert.equal(await viewer.element.getByRole("status").innerText(), "");
  });

  await t.test("the picture comes back after the context is lost", async () => {
    const before = await viewer.picture();
    await viewer.canvas.evaluate(async (canvas) => {
      const context = [...contexts].at(-1);
      const loser = context.getExtension("WEBGL_lose_context");
      const next = (type) =>
        new Promise((resolve) => context.canvas.addEventListener(type, resolve));
      loser.loseContext();
      await next("webglcontextlost");
      canvas.getContext("2d").reset();
      setTimeout(() => loser.restoreContext());
      await next("webglcontextrestored");
    });
    assert.deepEqual(await viewer.picture(), before);
  });

  await t.test("a wrong attribute is named, and the model stays", async () => {
    await viewer.set("sliders", "a.radius 1..2");
    await viewer.element.getByText('"a" has no number at "radius"').waitFor();
    assert.ok((await viewer.picture()).covered > 0.02);
  });

  await t.test("an empty result is said to be so", async () => {
    await viewer.set("off", "a, b");
    await viewer.element.getByText("The model is empty.").waitFor();
  });
});

test("fifty viewers share an engine and a context, start in view, and free all", async (t) => {
  const parts = Array.from({ length: 50 }, (_, index) => documentOf(box("a", [9, 9, 9 + index])));
  const style = 'style="display: inline-block; width: 200px; height: 200px"';
  const { page } = await openPage(t, parts.map((part) => inline(part, style)).join(""));
  const viewers = parts.map((_, index) => new Viewer(page, index));
  await viewers[0].shows(9 * 81);
  const last = viewers[49].element;
  assert.equal(await last.locator('[aria-busy="false"]').count(), 1);
  assert.equal(await last.evaluate(({ loaded }) => loaded), false);

  for (const [index, viewer] of [...viewers.entries()].slice(1)) {
    if (index % 5 === 0) await viewer.element.evaluate((element) => element.scrollIntoView());
    await viewer.shows(81 * (9 + index));
  }
  assert.equal(page.workers().length, 1);
  assert.equal(await page.evaluate(() => contexts.size), 1);

  const ending = once(page.workers()[0], "close");
  await page.evaluate(() => {
    window.kept = document.querySelector("kumiki-viewer");
    document.querySelector("main").replaceChildren();
  });
  await ending;
  assert.ok(await page.evaluate(() => [...contexts][0].isContextLost()));

  await page.evaluate(() => document.querySelector("main").append(kept));
  await viewers[0].shows(9 * 81);
});

test("a poster stands in until the reader asks", async (t) => {
  write({ "poster.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>' });
  const body = inline(boredPlate, 'loading="click" poster="poster.svg" alt="A plate"');
  const { site, page, viewer } = await openPage(t, body);
  const poster = viewer.element.locator("img");
  await page.waitForFunction((image) => image.naturalWidth === 9, await poster.elementHandle());
  assert.deepEqual([...site.sent.keys()], ["index.html", "kumiki-viewer.js", "poster.svg"]);
  await viewer.control("button", "View in 3D").click();
  await viewer.shows(boredPlateVolume());
  assert.equal(await poster.count(), 0);
});

describe("it finds all its files", () => {
  const policyFor = (origin) =>
    `default-src 'none'; script-src ${origin} 'wasm-unsafe-eval'; connect-src 'self' ${origin}`;
  const hostElsewhere = async () => {
    const { address } = await host(".", { "access-control-allow-origin": "*" });
    return { script: address + SCRIPT, origin: new URL(address).origin };
  };

  test("under a policy that allows only them and wasm-unsafe-eval", async (t) => {
    const headers = { "content-security-policy": policyFor("'self'") };
    const { site, page, viewer } = await openPage(t, PLATE, { headers });
    await assertReadsAll(viewer);
    assert.ok(site.sent.has("kumiki-readers.wasm") && site.sent.has("zip.js"));
    assert.equal(page.workers().length, 1);
    assert.equal((await viewer.element.boundingBox()).height, 400);
  });

  test("on another origin, with the engine in a worker", async (t) => {
    const { site, page, viewer } = await openPage(t, PLATE, await hostElsewhere());
    await assertReadsAll(viewer);
    assert.equal(page.workers().length, 1);
    assert.ok(!site.sent.has("kumiki-engine.wasm"));
  });

  test("on another origin under such a policy, with the engine in the page", async (t) => {
    const { script, origin } = await hostElsewhere();
    const headers = { "content-security-policy": policyFor(origin) };
    const { viewer } = await openPage(t, PLATE, { script, headers, expected: /worker.*blob:/i });
    await assertReadsAll(viewer);
  });

  test("when they alone are copied, and takes no other page for the modeller", async (t) => {
    const body = inline(boredPlate, 'controls="open download"');
    write({ "copy/index.html": pageWith(body, "kumiki-viewer.js") });
    const app = "node_modules/kumiki/dist/app";
    run("cp", ["-r", `${app}/kumiki-viewer.js`, `${app}/kumiki-viewer`, "copy"], project);
    const page = await visitViewers(t, (await host("copy")).address);
    const viewer = new Viewer(page);
    await viewer.shows(boredPlateVolume());
    await page.waitForLoadState("networkidle");
    await viewer.control("button", "Download STL").waitFor();
    assert.equal(await viewer.control("button", "Open in the modeller").count(), 0);
  });

  const copyModels = (folder) => run("cp", ["plate.kumiki.json", "plate.3mf", folder], project);

  test("in a Vite build without configuration", async (t) => {
    write({
      "vite/index.html": pageWith(PLATE, "./main.js"),
      "vite/main.js": 'import "kumiki/viewer";',
    });
    run(join(root, "node_modules/.bin/vite"), ["build", "vite", "--base", "./"], project);
    copyModels("vite/dist");
    const { address } = await host("vite/dist");
    await assertReadsAll(new Viewer(await visitViewers(t, address)));
  });

  test("in a webpack build without configuration", async (t) => {
    write({
      "webpack/src/index.js": 'import "kumiki/viewer";',
      "webpack/dist/index.html": pageWith(PLATE, "main.js"),
    });
    const script = `require(${JSON.stringify(join(root, "node_modules/webpack"))})(
      { mode: "production" },
      (error, result) => console.log(error ?? result.toString("errors-warnings")))`;
    const log = run(process.execPath, ["-e", script], join(project, "webpack"));
    assert.doesNotMatch(log, /error|critical dependency/i);
    copyModels("webpack/dist");
    const { address } = await host("webpack/dist");
    await assertReadsAll(new Viewer(await visitViewers(t, address)));
  });

  test("and does nothing when a server renders the page", () => {
    run(process.execPath, ["--input-type=module", "-e", 'import "kumiki/viewer"'], project);
  });
});

describe("a failure is told in place and as an event", () => {
  async function assertFails(viewer, code, message) {
    const event = await viewer.event();
    assert.deepEqual([event.type, event.code], ["error", code]);
    assert.match(event.message, message);
    assert.match(await viewer.element.getByRole("alert").innerText(), message);
  }

  test("a missing or faulty model, which leaves its neighbour alone", async (t) => {
    const body = `<kumiki-viewer src="gone.kumiki.json"></kumiki-viewer>${PLATE}`;
    const { page, viewer } = await openPage(t, body, { expected: NOT_FOUND });
    await assertFails(viewer, "unreadable-file", /gone\.kumiki\.json: the server answered 404/);
    await new Viewer(page, 1).shows(boredPlateVolume());
    await viewer.set("src", "index.html");
    await assertFails(viewer, "unreadable-file", /sent a web page/);
    write({ "bad.json": documentOf({ id: "ball", shape: "sphere", radius: -5 }) });
    await viewer.set("src", "bad.json");
    await assertFails(viewer, "invalid-value", /bad\.json.*"ball".*radius/);
  });

  for (const name of ["kumiki-engine.wasm", "engine.js"]) {
    test(`a lost ${name}, which can be tried again`, async (t) => {
      const { site, viewer } = await openPage(t, PLATE, { lost: [name], expected: NOT_FOUND });
      await assertFails(viewer, "engine-unavailable", new RegExp(`kumiki-viewer/${name}`));
      site.lost.clear();
      await viewer.control("button", "Try again").click();
      await viewer.shows(boredPlateVolume());
    });
  }
});

test("a hostile name stays text", async (t) => {
  const name = '</script><img src=x onerror="window.ran = true">';
  const hostile = { ...documentOf(box(name, [2, 3, 4], [0, 0, 0], { name })), name };
  hostile.primitives.push(box("b", [1, 1, 1]));
  const faulty = documentOf({ id: name, shape: "sphere", radius: -1 });
  const { page, viewer } = await openPage(t, inline(hostile, "controls") + inline(faulty));
  await viewer.shows(24);
  await viewer.control("checkbox", name).waitFor();
  await viewer.control("application", `3D model ${name}`).waitFor();
  assert.match(await page.getByRole("alert").innerText(), /<img src=x onerror=/);
  assert.equal(await page.locator("img").count(), 0);
  assert.equal(await page.evaluate(() => window.ran), undefined);
});
