import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { buildEngineTests, buildPackage } from "./build.mjs";
import { root, run, stage } from "./run.mjs";

const cores = availableParallelism();

async function testEngine() {
  await buildEngineTests();
  await stage("Engine tests", () => {
    const options = ["--output-on-failure", "--no-tests=error", "--parallel", String(cores)];
    run("ctest", ["--test-dir", "build/native", ...options]);
  });
}

function testInNode(name, folder, jobs) {
  const files = readdirSync(join(root, folder)).filter((file) => file.endsWith(".test.mjs"));
  const paths = files.map((file) => join(folder, file));
  const options = ["--test", "--test-reporter=spec", `--test-concurrency=${jobs}`];
  return stage(name, () => run(process.execPath, [...options, ...paths]));
}

/** Runs the named suites, or all three. */
export async function test(suites) {
  const wanted = (suite) => suites.length === 0 || suites.includes(suite);
  if (wanted("api") || wanted("browser")) await buildPackage();
  if (wanted("engine")) await testEngine();
  if (wanted("api")) await testInNode("API tests", "tests/api", cores);
  // Chromium draws on several cores by itself.
  if (wanted("browser")) await testInNode("Browser tests", "tests/browser", Math.ceil(cores / 4));
}

export const suites = ["engine", "api", "browser"];
