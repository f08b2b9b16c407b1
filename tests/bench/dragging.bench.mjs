// How long the page's thread is blocked while primitives of housing-150 are dragged in Chromium.
import assert from "node:assert/strict";
import { fixture, startServer } from "../api/support.mjs";
import { launchChromium } from "../browser/chromium.mjs";
import { App, drawCoarsely, linkTo } from "../browser/driver.mjs";
import { median, rounded } from "./figures.mjs";

/** The body, a boss and a bore, and how far each is dragged. */
const DRAGS = [
  ["p1", [6, 0, 0]],
  ["p3", [-40, 0, 0]],
  ["p7", [-40, 0, 0]],
];
const MOVES = 20;

/** The browser's own share of rendering, by the names of its trace events. */
const PAINTING = ["Paint", "Layerize", "Commit"];

/** Marks in the trace where three.js begins and ends a frame. */
function markFrames() {
  const scene = document.querySelector("kumiki-app").workspace.viewport.rig.camera.parent;
  scene.onBeforeRender = () => console.timeStamp("drawing");
  scene.onAfterRender = () => console.timeStamp("drawn");
}

/** The milliseconds of each task of the page's thread, less its rendering: by the clock, and of CPU. */
function tasksOf(trace) {
  const events = JSON.parse(trace).traceEvents.sort((a, b) => a.ts - b.ts);
  const stamps = (message) => events.filter(({ args }) => args?.data?.message === message);
  const [starts, ends] = [stamps("drawing"), stamps("drawn")];
  const own = events.filter(({ pid, tid }) => pid === starts[0].pid && tid === starts[0].tid);
  const frames = starts
    .slice(0, ends.length)
    .map(({ ts, tts }, at) => ({ ts, dur: ends[at].ts - ts, tdur: ends[at].tts - tts }));
  const rendering = [...frames, ...own.filter(({ name }) => PAINTING.includes(name))].sort(
    (a, b) => a.ts - b.ts,
  );
  const outermost = rendering.filter(
    ({ ts }, at) => !rendering.slice(0, at).some((it) => ts < it.ts + it.dur),
  );
  return own
    .filter(({ name, dur }) => name === "RunTask" && dur)
    .map((task) => {
      const within = outermost.filter(({ ts }) => ts >= task.ts && ts < task.ts + task.dur);
      const rest = (key) =>
        within.reduce((left, it) => left - (it[key] ?? 0), task[key] ?? 0) / 1000;
      return { clock: rest("dur"), cpu: rest("tdur"), draws: within.length > 0 };
    });
}

async function measure(app, id, shift) {
  await app.click(id);
  const [x, y] = await app.handle("Move along X");
  const [from, to] = [await app.pixelOf([0, 0, 0]), await app.pixelOf(shift)];
  const before = await app.field("Position X").inputValue();
  await app.page.mouse.move(x, y);
  await app.page.evaluate(() => {
    const { shown } = document.querySelector("kumiki-app").workspace.editor;
    window.updates = 0;
    window.stopCounting?.();
    window.stopCounting = shown.subscribe(() => window.updates++);
  });

  await browser.startTracing(app.page, {
    categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"],
  });
  await app.page.mouse.down();
  await app.page.mouse.move(x + to[0] - from[0], y + to[1] - from[1], { steps: MOVES });
  await app.page.mouse.up();
  await app.page.evaluate(() => document.querySelector("kumiki-app").workspace.ghosts.settled());
  const tasks = tasksOf(await browser.stopTracing());

  assert.notEqual(await app.field("Position X").inputValue(), before, `${id} has moved`);
  const updates = await app.page.evaluate(() => window.updates);
  await app.press("Control+z");
  return { tasks, updates };
}

const endings = [];
const t = { after: (end) => endings.push(end) };
const browser = await launchChromium();
try {
  const address = await startServer(t);
  const page = await browser.newPage({
    viewport: { width: 1280, height: 800 },
    serviceWorkers: "block",
  });
  await page.addInitScript(drawCoarsely);
  const app = new App(t, page, address);
  await page.goto(address + linkTo(JSON.parse(fixture("models/housing-150.kumiki.json"))));
  await app.idle();
  await page.evaluate(markFrames);
  console.log(
    `\n| dragged, in Chromium ${browser.version().split(".")[0]} | results shown | frame, median | longest task | its CPU time, at most |`,
  );
  console.log("|---|--:|--:|--:|--:|");
  for (const [id, shift] of DRAGS) {
    const { tasks, updates } = await measure(app, id, shift);
    const frame = median(tasks.filter(({ draws }) => draws).map(({ cpu }) => cpu));
    const times = [
      frame,
      ...["clock", "cpu"].map((key) => Math.max(...tasks.map((it) => it[key]))),
    ];
    console.log(
      `| ${id} | ${updates} | ${times.map((time) => `${rounded(time)} ms`).join(" | ")} |`,
    );
  }
  assert.deepEqual(app.faults, []);
} finally {
  await browser.close();
  for (const end of endings) end();
}
