// Drives the built app as a user does: by labels, the pointer and the keyboard.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import axe from "axe-core";
import { folderWith, root } from "../api/support.mjs";
import { isClosed, readStl, volumeOf } from "../api/triangles.mjs";

/** The fragment of a share link. */
export const linkTo = (model) =>
  `#model=1.${deflateSync(JSON.stringify(model)).toString("base64url")}&name=part`;

/** Without a graphics card, most of a test's time goes on the 3D view's pixels. Run this in the page. */
export function drawCoarsely() {
  window.devicePixelRatio = 0.4;
}

/** A line of the console, with the address of the script or resource that it is about. */
export const placed = (line) => `${line.text()} (${line.location().url})`;

export class App {
  requests = [];
  faults = [];

  constructor(t, page, address) {
    Object.assign(this, { t, page, address, canvas: page.getByRole("application") });
    page.on("pageerror", (error) => this.faults.push(error.message));
    page.on("console", (line) => line.type() === "error" && this.faults.push(placed(line)));
    page.context().on("request", (request) => {
      this.requests.push(request);
      if (new URL(request.url()).origin !== address.origin) this.faults.push(request.url());
    });
  }

  /** Waits until the engine has nothing to do and the picture is up to date. */
  async idle() {
    await this.page.locator('main[aria-busy="false"]').waitFor();
    await this.page.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
    });
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  field(name) {
    return this.page.getByRole("textbox", { name, exact: true });
  }

  /** Opens the menu that holds a button, if one does and it is shut. */
  async reveal(name) {
    const menu = this.page
      .locator("kumiki-menu")
      .filter({ has: this.page.getByRole("button", { name, exact: true, includeHidden: true }) });
    if ((await this.button(name).count()) === 0 && (await menu.count()) === 1)
      await menu.locator(".opener").click();
  }

  async reload() {
    await this.page.reload();
    await this.idle();
  }

  /** Opens the app in another tab of the same profile. */
  async openTab() {
    const tab = new App(this.t, await this.page.context().newPage(), this.address);
    tab.faults = this.faults;
    await tab.page.goto(this.address.href);
    await tab.idle();
    return tab;
  }

  async assertAccessible(state) {
    assert.deepEqual(await this.seriousFaults(state), []);
  }

  /** What axe-core finds serious or critical in the page as it stands. */
  async seriousFaults(state) {
    if (!(await this.page.evaluate(() => "axe" in window))) await this.page.evaluate(axe.source);
    const { violations } = await this.page.evaluate(() =>
      window.axe.run({ resultTypes: ["violations"] }),
    );
    const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
    return serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${state}: ${id}: ${html}`));
  }

  /** Clicks buttons, through their menus if need be. */
  async click(...names) {
    for (const name of names) {
      await this.reveal(name);
      await this.button(name).click();
      await this.idle();
    }
  }

  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.idle();
    }
  }

  /** Types into each named field, and confirms it. */
  async type(values) {
    for (const [name, value] of Object.entries(values)) {
      await this.field(name).fill(String(value));
      await this.press("Enter");
    }
  }

  async setOperator(name, operator) {
    await this.page.getByLabel(`Operator of ${name}`, { exact: true }).selectOption(operator);
    await this.idle();
  }

  /** Clicks the view, at fractions of its width and height. */
  async clickView(across = 0.5, down = 0.5) {
    const { x, y, width, height } = await this.canvas.boundingBox();
    await this.page.mouse.click(x + across * width, y + down * height);
    await this.idle();
  }

  /** Where on the page a point of the model is seen. */
  pixelOf(point) {
    return this.page.evaluate((point) => {
      const { canvas, rig } = document.querySelector("kumiki-app").workspace.viewport;
      const [x, y] = rig.project(rig.pose.target.fromArray(point));
      const { left, top } = canvas.getBoundingClientRect();
      return [left + x, top + y];
    }, point);
  }

  /** Clicks the view where each of these points of the model is seen. */
  async clickAt(...points) {
    for (const point of points) {
      await this.page.mouse.click(...(await this.pixelOf(point)));
      await this.idle();
    }
  }

  /** A pixel that lies on a handle of the selection: its knob, or an arrow's head. */
  async handle(name, index = 0) {
    const path = this.button(name).nth(index).locator(".solid");
    return path.evaluate((solid) => {
      const isKnob = solid.parentElement.matches(".resize");
      const { x, y, width, height } = solid.getBBox();
      const at = isKnob ? new DOMPoint(x + width / 2, y + height / 2) : solid.getPointAtLength(0);
      const onPage = at.matrixTransform(solid.getScreenCTM());
      return [onPage.x, onPage.y];
    });
  }

  /** Presses at a pixel and moves by a vector of the model. The button stays down. */
  async pull([x, y], shift) {
    const [from, to] = [await this.pixelOf([0, 0, 0]), await this.pixelOf(shift)];
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.idle();
    await this.page.mouse.move(x + to[0] - from[0], y + to[1] - from[1], { steps: 2 });
    await this.idle();
  }

  async release() {
    await this.page.mouse.up();
    await this.idle();
  }

  /** The value beside a name in a panel's list of facts. */
  async fact(name) {
    const term = this.page.getByRole("term").getByText(name, { exact: true }).first();
    return term.evaluate((it) => it.nextElementSibling.textContent);
  }

  /** Drags files from the file system onto the page. */
  async startDrop(...files) {
    const devtools = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    const send = (type) => devtools.send("Input.dispatchDragEvent", { type, x: 150, y: 300, data });
    await send("dragEnter");
    await send("dragOver");
    const invitation = this.page.getByText("Drop to open");
    await invitation.waitFor();
    return async () => {
      await send("drop");
      await invitation.waitFor({ state: "detached" });
    };
  }

  async drop(...files) {
    await (await this.startDrop(...files))();
    await this.idle();
  }

  /** Writes files, by name and content, and gives their paths. */
  write(files) {
    const folder = folderWith(this.t, files);
    return Object.keys(files).map((name) => join(folder, name));
  }

  load(document) {
    return this.drop(...this.write({ "part.kumiki.json": document }));
  }

  async download(buttonName) {
    const [file] = await Promise.all([this.page.waitForEvent("download"), this.click(buttonName)]);
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }

  async saved() {
    return JSON.parse((await this.download("Save")).bytes);
  }

  async names() {
    const list = this.page.getByRole("list", { name: "Primitives" });
    return (await list.locator(".name").allTextContents()).map((name) => name.trim());
  }

  async selection() {
    const names = await this.page.locator('[aria-current="true"]').allTextContents();
    return names[0]?.trim();
  }

  message() {
    return this.page.getByRole("alert").textContent();
  }

  /** The numbers that the status bar shows under a name. */
  async reading(name) {
    const text = await this.page.getByRole("status", { name }).textContent();
    return (text.replaceAll(/,(?=\d)/g, "").match(/-?[\d.]+/g) ?? []).map(Number);
  }

  async assertVolume(expected) {
    const [shown] = await this.reading("Volume");
    assert.ok(Math.abs(shown - expected) < 0.006, `the app shows ${shown} mm³, not ${expected}`);
  }

  /** Checks the volume on the screen, and that of the exported triangles. */
  async assertSolid(expected) {
    await this.assertVolume(expected);
    const triangles = readStl((await this.download("Export STL")).bytes);
    assert.ok(isClosed(triangles), "the exported mesh is closed");
    const volume = volumeOf(triangles);
    assert.ok(Math.abs(volume / expected - 1) < 1e-5, `the STL has ${volume} mm³, not ${expected}`);
  }

  /** The strongest colour of the pixel in the middle of the view, as it is on the screen. */
  async hueInMiddle() {
    const { x, y, width, height } = await this.canvas.boundingBox();
    const clip = { x: x + width / 2, y: y + height / 2, width: 1, height: 1 };
    const png = await this.page.screenshot({ clip });
    const parts = await this.page.evaluate(
      async (bytes) => {
        const context = new OffscreenCanvas(1, 1).getContext("2d");
        context.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
        return [...context.getImageData(0, 0, 1, 1).data].slice(0, 3);
      },
      [...png],
    );
    const [, second, first] = parts.toSorted((a, b) => a - b);
    return first - second > 40 ? ["red", "green", "blue"][parts.indexOf(first)] : "grey";
  }

  /** Keeps a picture in build/screenshots, to be looked at. */
  async screenshot(name) {
    const folder = join(root, "build/screenshots");
    mkdirSync(folder, { recursive: true });
    await this.#drawAt(1);
    await this.page.screenshot({ path: join(folder, `${name}.png`) });
    await this.page.evaluate(drawCoarsely);
  }

  #drawAt(ratio) {
    return this.page.evaluate((ratio) => {
      window.devicePixelRatio = ratio;
      document.querySelector("kumiki-app")?.workspace.viewport.requestFrame();
      return new Promise(requestAnimationFrame);
    }, ratio);
  }
}
