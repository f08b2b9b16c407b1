// The entry of every npm script. Each installs what it needs first.
import { realpathSync } from "node:fs";
import { relative } from "node:path";
import { buildFuzzer, buildPackage } from "./build.mjs";
import { lint } from "./lint.mjs";
import { fail, root, run } from "./run.mjs";
import { setUp } from "./setup.mjs";
import { suites, test } from "./test.mjs";

const tasks = {
  async build() {
    setUp("build");
    await buildPackage();
  },
  /** npm runs this for a git URL, but also for a plain `npm install` here, which needs no build. */
  async prepare() {
    const started = realpathSync(process.env.INIT_CWD ?? root);
    if (relative(root, started).startsWith("..")) await tasks.build();
  },
  async start(args) {
    await tasks.build();
    // In this process, so that stopping it stops the server.
    const { serve } = await import("../dist/cli/serve.js");
    await serve(args).catch((error) => fail(error.message));
  },
  async bench(args) {
    await tasks.build();
    run(process.execPath, ["tests/bench/main.mjs", ...args]);
  },
  async fuzz(args) {
    setUp("fuzz");
    await tasks.build();
    await buildFuzzer();
    run(process.execPath, ["tests/fuzz/main.mjs", ...args]);
  },
  async test(args) {
    const unknown = args.find((name) => !suites.includes(name));
    if (unknown) fail(`There is no test suite "${unknown}". Choose from: ${suites.join(", ")}`);
    setUp("build", "test");
    await test(args);
  },
  async lint() {
    setUp("build", "test", "lint");
    await lint();
  },
};

const [task, ...args] = process.argv.slice(2);
await tasks[task](args);
