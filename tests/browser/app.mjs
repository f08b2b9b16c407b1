import assert from "node:assert/strict";
import { after } from "node:test";
import { startServer } from "../api/support.mjs";
import { launchChromium } from "./chromium.mjs";
import { App, drawCoarsely, linkTo } from "./driver.mjs";

export const browser = await launchChromium();
after(() => browser.close());

/**
 * Opens the app in a fresh profile. The test fails if the page throws, logs an error, or asks another
 * origin. It starts on `model`, or with `fragment` ending the address, or else on the first example.
 * The other options are those of the browser's context.
 */
export async function openApp(
  t,
  { model, fragment = model ? linkTo(model) : "", ...options } = {},
) {
  const usual = {
    viewport: { width: 1280, height: 800 },
    reducedMotion: "reduce",
    serviceWorkers: "block",
  };
  const context = await browser.newContext({ ...usual, ...options });
  await context.addInitScript(drawCoarsely);
  context.setDefaultTimeout(60_000);
  // Hooks run in this order, and the server must outlive the pages, which may still be fetching.
  t.after(() => context.close());
  let stopServer;
  const address = await startServer({
    after(stop) {
      stopServer = stop;
      t.after(stop);
    },
  });
  const app = new App(t, await context.newPage(), address);
  app.stopServer = async () => {
    stopServer();
    while (
      await fetch(address).then(
        () => true,
        () => false,
      )
    );
  };
  t.after(() => assert.deepEqual(app.faults, []));
  await app.page.goto(address.href + fragment);
  await app.idle();
  return app;
}
