// The packed package, installed outside the checkout and put on plain file hosts.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { after } from "node:test";
import axe from "axe-core";
import { folderWith, root } from "../../api/support.mjs";
import { browser } from "../app.mjs";
import { placed } from "../driver.mjs";
import { serve } from "./file-host.mjs";

export function run(program, args, cwd) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: "utf8" });
  assert.equal(status, 0, stdout + stderr);
  return stdout + stderr;
}

/** A user's project, with Kumiki in its node_modules. */
export const project = folderWith({ after }, { "package.json": { private: true, type: "module" } });
run("npm", ["pack", "--ignore-scripts", "--pack-destination", project], root);
const tarball = readdirSync(project).find((name) => name.endsWith(".tgz"));
run("npm", ["install", "--offline", "--no-audit", "--no-fund", `./${tarball}`], project);

/** Writes files into the project, by path and content. */
export function write(files) {
  for (const [path, content] of Object.entries(files)) {
    const raw = typeof content === "string" || content instanceof Uint8Array;
    mkdirSync(dirname(join(project, path)), { recursive: true });
    writeFileSync(join(project, path), raw ? content : JSON.stringify(content));
  }
}

// Hosts outlive every page, since Chromium asks for a page's icon at moments of its own.
const sites = [];
after(() => {
  for (const site of sites) site.close();
});

/** Serves a folder of the project until the last test has ended. */
export async function host(folder, headers) {
  const site = await serve(join(project, folder), headers);
  sites.push(site);
  return site;
}

/** The static build, as it comes. */
export const hostApp = () => host("node_modules/kumiki/dist/app");

/**
 * Opens a page. The test fails if it throws, asks another machine, or logs an error that `expected`
 * does not match. `prepare` runs in each page before its own scripts.
 */
export async function visit(t, address, { expected, prepare, ...options } = {}) {
  const viewport = { width: 900, height: 560 };
  const context = await browser.newContext({
    viewport,
    reducedMotion: "reduce",
    serviceWorkers: "block",
    ...options,
  });
  const faults = [];
  context.setDefaultTimeout(60_000);
  context.on("weberror", (event) => faults.push(event.error().message));
  context.on("console", (line) => {
    if (line.type() === "error" && !expected?.test(line.text())) faults.push(placed(line));
  });
  context.on("request", (request) => {
    if (!/^(blob:)?http:\/\/127\.0\.0\.1:/.test(request.url())) faults.push(request.url());
  });
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  if (prepare) await context.addInitScript(prepare);
  const page = await context.newPage();
  await page.goto(address);
  return page;
}

export async function downloaded(page, button) {
  const [file] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

export async function assertAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    window.axe.run({ runOnly: ["wcag2a", "wcag2aa", "wcag21aa"], iframes: false, preload: false }),
  );
  const brief = ({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(" ")}`;
  assert.deepEqual(violations.map(brief), []);
}

/** Keeps a picture in build/screenshots, to be looked at. */
export function screenshot(page, name) {
  return page.screenshot({ path: join(root, "build/screenshots", `${name}.png`) });
}
