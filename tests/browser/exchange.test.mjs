import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { createKumiki } from "kumiki";
import {
  assertNear,
  boredPlate,
  boredPlateVolume,
  box,
  documentOf,
  root,
} from "../api/support.mjs";
import { isClosed, volumeOf } from "../api/triangles.mjs";
import { browser, openApp } from "./app.mjs";

const kumiki = await createKumiki();
const fileOf = async (document, ...args) =>
  (await kumiki.model(document).exportFile(...args)).bytes;

test("the export dialog tells what each format lacks, and downloads the chosen one", async (t) => {
  const app = await openApp(t);
  const format = (name) => app.page.getByRole("radio", { name });
  const outcome = app.page.getByRole("status", { name: "What the file holds" });
  await app.load(boredPlate);
  await app.click("Export");
  await format(/^STL Lacks rings, true surfaces/).waitFor();
  await outcome.getByText("2 rings cut into triangles").waitFor();
  await app.assertAccessible("the export dialog");
  await app.screenshot("export");

  await format(/^STEP Holds it without loss/).check();
  await outcome.getByText("Nothing had to be converted").waitFor();
  const step = await app.download("Download");
  assert.equal(step.name, "part.step");
  assert.match(String(step.bytes), /CYLINDRICAL_SURFACE\('',#\d+,5\.\)/);

  await app.press("Control+e");
  await format("DXF drawing").check();
  await app.click("First angle");
  await outcome.getByText("FIRST ANGLE").waitFor();
  await app.screenshot("export-drawing");
  const drawing = await app.download("Download");
  assert.equal(drawing.name, "part.dxf");
  assert.match(String(drawing.bytes), /FIRST ANGLE.*EOF/s);
});

test("a mesh opens, or joins the model; a doubtful one offers a remedy", async (t) => {
  const app = await openApp(t);
  const cube = documentOf(box("a", [1, 1, 1], [-1, 0, 0]));
  const [plate, small, holed] = app.write({
    "PLATE.3MF": await fileOf(boredPlate, "3mf"),
    "small.stl": await fileOf(cube, "stl"),
    "holed.stl": String(Buffer.from(await fileOf(cube, "stl", { text: true }))).replace(
      /facet.*?endfacet/s,
      "",
    ),
  });
  await app.drop(plate);
  await app.page.getByRole("status", { name: "Volume" }).getByText("18,573").waitFor();
  const [chooser] = await Promise.all([
    app.page.waitForEvent("filechooser"),
    app.click("Mesh from a file"),
  ]);
  await chooser.setFiles(small);
  await app.button("small").waitFor();
  await app.assertSolid(boredPlateVolume() + 1);

  await app.drop(small);
  await app.click("Read in inches");
  await app.page.getByRole("status", { name: "Volume" }).getByText("16,387").waitFor();

  await app.drop(holed);
  assert.match(await app.message(), /holed\.stl: the mesh is not closed/);
  await app.click("Import as sheets");
  await app.page.getByText("came in as sheets").waitFor();
});

test("three.js reads a 3MF file closed, with its names and colours", async (t) => {
  const [plate, bore] = boredPlate.primitives;
  const document = documentOf(
    { ...plate, name: '<b>"&', color: "red" },
    bore,
    box("b", [1, 1, 1], [60, 40, 0], { color: "blue" }),
  );
  const page = await browser.newPage();
  t.after(() => page.close());
  const imports = { three: "/build/three.module.js" };
  await page.route("http://localhost/**", (route) => {
    const { pathname } = new URL(route.request().url());
    const body = `<script type="importmap">${JSON.stringify({ imports })}</script>`;
    return route.fulfill(
      pathname === "/"
        ? { contentType: "text/html", body }
        : { path: join(root, "node_modules/three", pathname) },
    );
  });
  await page.goto("http://localhost/");
  const meshes = await page.evaluate(
    async (bytes) => {
      const { ThreeMFLoader } = await import("/examples/jsm/loaders/3MFLoader.js");
      const found = [];
      new ThreeMFLoader()
        .parse(new Uint8Array(bytes).buffer)
        .traverse(({ isMesh, geometry, material, name }) => {
          if (isMesh)
            found.push({
              name,
              color: material.color.getHexString(),
              positions: [...geometry.attributes.position.array],
            });
        });
      return found;
    },
    [...(await fileOf(document, "3mf"))],
  );
  assert.deepEqual(
    meshes.map(({ name, color }) => [name, color]),
    [
      ['<b>"&', "ff0000"],
      ["b", "0000ff"],
    ],
  );
  const threes = (list) =>
    Array.from({ length: list.length / 3 }, (_, i) => list.slice(3 * i, 3 * i + 3));
  const triangles = threes(threes(meshes.flatMap(({ positions }) => positions)));
  assert.ok(isClosed(triangles));
  assertNear(volumeOf(triangles), boredPlateVolume() + 1, 1e-6);
});
