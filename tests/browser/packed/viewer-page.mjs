// Pages with <kumiki-viewer>, and what a reader sees of one.
import assert from "node:assert/strict";
import { assertNear } from "../../api/support.mjs";
import { host, visit, write } from "./site.mjs";

export const SCRIPT = "node_modules/kumiki/dist/kumiki-viewer.js";

export const pageWith = (body, script = SCRIPT) => `<!doctype html>
<html lang="en"><title>A page</title><script type="module" src="${script}"></script>
<main>${body}</main>`;

/** Runs in the page. It notes the viewers' events and each WebGL context. */
function watch() {
  window.events = [];
  window.contexts = new Set();
  for (const type of ["load", "error", "change"]) {
    const note = ({ target, detail }) => {
      if (target.localName === "kumiki-viewer") events.push({ target, type, detail });
    };
    document.addEventListener(type, note, true);
  }
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    const context = getContext.call(this, kind, ...rest);
    if (kind.startsWith("webgl") && context) contexts.add(context);
    return context;
  };
}

export const visitViewers = (t, address, options) =>
  visit(t, address, { prepare: watch, ...options });

/** Hosts a page with this body, and opens it. */
export async function openPage(t, body, { script, headers, lost = [], ...options } = {}) {
  write({ "index.html": pageWith(body, script) });
  const site = await host(".", headers);
  for (const name of lost) site.lost.add(name);
  const page = await visitViewers(t, site.address, options);
  return { site, page, viewer: new Viewer(page) };
}

export class Viewer {
  constructor(page, index = 0) {
    this.page = page;
    this.element = page.locator("kumiki-viewer").nth(index);
    this.canvas = this.element.locator("canvas");
  }

  /** Waits for the next event, and gives its type and detail. */
  async event() {
    const taken = await this.page.waitForFunction(
      (element) => {
        const index = events.findIndex(({ target }) => target === element);
        return (
          index >= 0 && events.splice(index, 1).map(({ type, detail }) => ({ type, ...detail }))
        );
      },
      await this.element.elementHandle(),
    );
    return (await taken.jsonValue())[0];
  }

  /** Waits for an event, and checks that a solid of this volume is then on the screen. */
  async shows(volume, type = "load") {
    assert.deepEqual(await this.event(), { type });
    assertNear(await this.element.evaluate(({ measures }) => measures.volume), volume, 1e-6);
    assert.ok((await this.picture()).covered > 0.02, "the solid is drawn");
  }

  /** The part of the canvas that is opaque, the box around that, and a sum over its pixels. */
  picture() {
    return this.canvas.evaluate(async (canvas) => {
      await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
      const { width, height } = canvas;
      const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
      let [count, sum, left, right, top, bottom] = [0, 0, width, 0, height, 0];
      for (let pixel = 0; pixel < width * height; pixel++) {
        if (data[4 * pixel + 3] < 255) continue;
        const [x, y] = [pixel % width, Math.floor(pixel / width)];
        count++;
        sum = (31 * sum + pixel + data[4 * pixel]) % 1_000_000_007;
        left = Math.min(left, x);
        right = Math.max(right, x);
        top = Math.min(top, y);
        bottom = Math.max(bottom, y);
      }
      return { covered: count / (width * height), wide: right - left, high: bottom - top, sum };
    });
  }

  control(role, name) {
    return this.element.getByRole(role, { name, exact: true });
  }

  set(name, value) {
    return this.element.evaluate((element, pair) => element.setAttribute(...pair), [name, value]);
  }
}
