// Goes through the states of the screen. Each is checked by axe-core, and kept as a screenshot.
import assert from "node:assert/strict";
import { test } from "node:test";
import { openApp } from "./app.mjs";

const SETTINGS = {
  desktop: {},
  tablet: {
    viewport: { width: 820, height: 1180 },
    hasTouch: true,
    isMobile: true,
    colorScheme: "dark",
  },
};

/** Each begins where the one before it ends, on the bearing block. */
const STATES = {
  start: () => undefined,
  selected: (app) => app.clickAt([30, -20, 12]),
  async dragging(app) {
    await app.click("oil-hole");
    await app.pull(await app.handle("Move along X"), [10, 0, 0]);
  },
  async refused(app) {
    await app.release();
    await app.type({ Radius: -1 });
  },
  async menu(app) {
    await app.press("Escape");
    await app.click("Modify");
  },
  pattern: (app) => app.click("Linear pattern"),
  async "stepped back"(app) {
    await app.press("Escape");
    await app.page.getByRole("slider", { name: "Step back" }).fill("4");
  },
  async inspecting(app) {
    await app.press("Escape");
    await app.click("Section", "Mass properties");
  },
  async measuring(app) {
    await app.click("Close Section", "Close Mass properties", "Measure");
    await app.clickAt([-30, -28, 12], [30, -20, 12]);
  },
  async cells(app) {
    await app.click("Done", "Cells");
    await app.clickAt([0, -10, 32]);
  },
  async "refused in the view"(app) {
    await app.click("Done", "Hole");
    await app.clickView(0.2, 0.3);
  },
  link: (app) => app.click("Dismiss", "Done", "Copy link"),
  keys: (app) => app.click("Close", "Keys and gestures"),
  empty: (app) => app.click("Close", "New"),
  async gallery(app) {
    await app.click("Gallery");
    await app.page.locator("kumiki-gallery canvas").first().waitFor();
  },
};

// All states in both settings take long, so they take turns unless this is set.
const everything = Boolean(process.env.KUMIKI_ALL_STATES);

for (const [turn, [setting, options]] of Object.entries(SETTINGS).entries()) {
  test(`no state has a serious fault of accessibility, or overflows, on a ${setting}`, async (t) => {
    const app = await openApp(t, options);
    const faults = [];
    for (const [index, [state, enter]] of Object.entries(STATES).entries()) {
      await enter(app);
      await app.idle();
      if (!everything && index % 2 !== turn) continue;
      await app.screenshot(`${setting}-${state.replaceAll(" ", "-")}`);
      faults.push(...(await app.seriousFaults(state)));
      const overflow = await app.page
        .locator("kumiki-app")
        .evaluate((it) => it.scrollWidth - it.clientWidth);
      if (overflow > 0) faults.push(`${state}: the page is ${overflow} px too wide`);
    }
    assert.deepEqual(faults, []);
  });
}
