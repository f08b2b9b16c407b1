import assert from "node:assert/strict";
import { test } from "node:test";
import { box, documentOf } from "../../api/support.mjs";
import { assertCounts } from "./classroom-page.mjs";
import { assertAccessible, host, hostApp, screenshot, visit, write } from "./site.mjs";
import { Viewer, visitViewers } from "./viewer-page.mjs";

test("the page of live embeds shows each example, from a plain file host", async (t) => {
  const page = await visitViewers(t, `${(await hostApp()).address}embeds/`);
  const count = await page.locator("kumiki-viewer").count();
  assert.ok(count >= 6);
  for (let index = 0; index < count; index++) {
    const viewer = new Viewer(page, index);
    const [alt, loading] = await viewer.element.evaluate((element) => {
      element.scrollIntoView();
      return [element.getAttribute("alt"), element.getAttribute("loading")];
    });
    if (loading === "click") await viewer.control("button", "View in 3D").click();
    const faulty = alt.includes("mistake");
    assert.equal((await viewer.event()).type, faulty ? "error" : "load", alt);
    assert.doesNotMatch(await viewer.element.getByRole("status").innerText(), /\w/);
    if (!faulty) assert.ok((await viewer.picture()).covered > 0.02, alt);
    if (index === 0) await screenshot(page, "embeds");
  }
  await page.locator("iframe").scrollIntoViewIfNeeded();
  await page.frameLocator("iframe").getByRole("heading", { name: "makes a handle" }).waitFor();
  await assertAccessible(page);
});

test("the app, from a plain file host", async (t) => {
  const site = await host("node_modules/kumiki/dist/app", {
    "access-control-allow-origin": "*",
  });
  const page = await visit(t, site.address, {
    viewport: { width: 1280, height: 800 },
    permissions: ["clipboard-read", "clipboard-write"],
  });
  const name = '</script><b title="x">&amp;';
  const bore = box("bore", [10, 10, 8], [10, 10, 0], { op: "subtract", name });
  const frame = { ...documentOf(box("plate", [30, 30, 8]), bore), name };
  const button = (name) => page.getByRole("button", { name, exact: true });

  // Playwright starts to intercept choosers some time after this, so a key must not follow at once.
  const choosing = page.waitForEvent("filechooser");
  await page.getByRole("listitem").first().waitFor();
  await page.keyboard.press("Control+O");
  const buffer = Buffer.from(JSON.stringify(frame));
  await (await choosing).setFiles({ name: "frame.kumiki.json", mimeType: "text/plain", buffer });
  await page.getByRole("status", { name: "Volume" }).filter({ hasText: "6,400" }).waitFor();

  await t.test("copies code that shows its model in another site's page", async (t) => {
    await button("Share").click();
    await button("Copy embed code").click();
    await page.getByText("Copied.").waitFor();
    const code = await page.evaluate(() => navigator.clipboard.readText());
    await button("Close").click();
    write({ "blog/index.html": `<!doctype html><title>A post</title>${code}` });
    const blog = await visitViewers(t, (await host("blog")).address);
    const viewer = new Viewer(blog);
    await viewer.shows(6400);
    await viewer.control("application", name).waitFor();
    await viewer.control("checkbox", name).waitFor();
    await viewer.control("button", "Open in the modeller").waitFor();
    assert.equal(await blog.locator("b").count(), 0);
  });

  await t.test("has a topology panel that follows each edit", async () => {
    await button("Inspect").click();
    await button("Topology").click();
    await button("2 rings").hover();
    await page
      .getByRole("status", { name: "Lit" })
      .getByText(/^Rings.*: 2$/)
      .waitFor();
    await assertCounts(page, { vertices: 16, edges: 24, faces: 10, holes: 1 });
    await screenshot(page, "topology-panel");
    await page.getByRole("listitem").getByText(name).click();
    await page.keyboard.press("Delete");
    await button("0 rings, changed by −2").waitFor();
    await assertCounts(page, { vertices: 8, edges: 12, faces: 6, holes: 0 });
  });

  await t.test("leads to the classroom with its model", async () => {
    const opening = page.context().waitForEvent("page");
    await button("Study it in the classroom").click();
    await (await opening).getByRole("button", { name: "8 vertices" }).waitFor();
  });
});
