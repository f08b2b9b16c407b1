// Drives the classroom as a student does.
import assert from "node:assert/strict";
import { hostApp, visit } from "./site.mjs";

export async function openClassroom(t, route = "", options = {}) {
  const { address } = await hostApp();
  const room = new Room(await visit(t, `${address}classroom/${route}`, options));
  await room.idle();
  return room;
}

/** The numbers of the formula that a page shows, by the terms' names. */
export async function countsIn(page) {
  const terms = page.getByRole("group", { name: "The Euler-Poincaré formula" }).getByRole("button");
  const labels = await terms.evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel));
  const pairs = labels.map((label) => /^([\d,]+) ([^,]+)/.exec(label));
  return Object.fromEntries(pairs.map(([, count, name]) => [name, Number(count.replace(",", ""))]));
}

export async function assertCounts(page, expected) {
  const counts = await countsIn(page);
  assert.deepEqual(counts, { ...counts, ...expected });
}

export class Room {
  constructor(page) {
    this.page = page;
    this.canvas = page.getByRole("application");
    this.heading = page.getByRole("heading", { level: 1 });
  }

  idle() {
    return this.page.locator('main:not([aria-busy="true"])').waitFor();
  }

  /** Does something that leads to another address, and waits until that is on show. */
  async navigate(action) {
    await this.page.evaluate(() => {
      window.moved = new Promise((resolve) => addEventListener("hashchange", () => resolve()));
    });
    await action();
    await this.page.evaluate(() => moved);
    await this.idle();
  }

  go(fragment) {
    return this.navigate(() => this.page.evaluate((hash) => location.assign(hash), fragment));
  }

  follow(name) {
    return this.navigate(() => this.page.getByRole("link", { name }).click());
  }

  async use(role, ...names) {
    for (const name of names) {
      await this.page.getByRole(role, { name, exact: true }).click();
      await this.idle();
    }
  }

  text(selector = ".reading") {
    return this.page.locator(selector).innerText();
  }

  async check() {
    await this.use("button", "Check");
    return this.page.getByRole("status", { name: "Verdict" }).innerText();
  }

  async open(name, content) {
    const raw = typeof content === "string" || content instanceof Uint8Array;
    const buffer = Buffer.from(raw ? content : JSON.stringify(content));
    await this.page.locator("[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer });
    await this.idle();
  }

  /** Clicks in the view, where a label of this text points. */
  async clickAt(...labels) {
    for (const text of labels) {
      const label = this.page.locator(`.labels [style*="translate"]:text-is("${text}")`);
      const place = await label.evaluate(({ style }) => style.translate);
      const [x, y] = place.split(" ").map(Number.parseFloat);
      await this.canvas.click({ position: { x, y } });
      await this.idle();
    }
  }

  async unfoldList() {
    if ((await this.page.locator("details[open]").count()) === 0) {
      await this.page.getByText("Pick by name").click();
    }
  }

  async typePoint(point) {
    await this.unfoldList();
    for (const [axis, value] of point.entries()) {
      await this.page.getByRole("spinbutton").nth(axis).fill(String(value));
    }
    await this.use("button", "Pick the point");
  }

  /** Picks from the list the cell whose middle is at a point. */
  async pickAt(point) {
    await this.unfoldList();
    await this.page.getByTitle(`At (${point.join(", ")})`).click();
    await this.idle();
  }

  /** Ticks the cells whose inner point `inside` accepts, and only those. */
  async chooseCells(inside) {
    for (const box of await this.page
      .getByRole("group", { name: "Cells" })
      .locator("input")
      .all()) {
      const point = (await box.getAttribute("title")).match(/[\d.]+/g).map(Number);
      await box.setChecked(inside(...point));
    }
  }

  /** Each offered operator, as its abbreviation and its changes. */
  offers() {
    return this.page.locator("button.effect").evaluateAll((buttons) =>
      buttons.map((button) => {
        const parts = [...button.querySelectorAll("code, .changes span")];
        return parts.map(({ textContent }) => textContent).join(" ");
      }),
    );
  }

  async apply(abbreviation) {
    await this.page.locator("button.effect").getByText(abbreviation, { exact: true }).click();
    await this.idle();
  }
}
