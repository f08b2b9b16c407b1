import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { buildEngineTests, buildPackage } from "./build.mjs";
import { root, run, stage } from "./run.mjs";

async function testEngine() {
  await buildEngineTests();
  await stage("Engine tests", () => {
    const jobs = String(availableParallelism());
    const options = ["--output-on-failure", "--no-tests=error", "--parallel", jobs];
    run("ctest", ["--test-dir", "build/native", ...options]);
  });
}

function testInNode(name, folder) {
  const files = readdirSync(join(root, folder)).filter((file) => file.endsWith(".test.mjs"));
  const paths = files.map((file) => join(folder, file));
  return stage(name, () => run(process.execPath, ["--test", "--test-reporter=spec", ...paths]));
}

/** Runs the named suites, or all three. */
export async function test(suites) {
  const wanted = (suite) => suites.length === 0 || suites.includes(suite);
  if (wanted("api") || wanted("browser")) await buildPackage();
  if (wanted("engine")) await testEngine();
  if (wanted("api")) await testInNode("API tests", "tests/api");
  if (wanted("browser")) await testInNode("Browser tests", "tests/browser");
}

export const suites = ["engine", "api", "browser"];
