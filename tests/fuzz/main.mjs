// Runs libFuzzer on each parser, or on those named, for some seconds each. What it learns stays in
// build/fuzz for the next run, and so does each input that fails.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { root } from "../api/support.mjs";
import { seeds } from "./seeds.mjs";

const build = join(root, "build/fuzz");

/** The engine's folders whose quoted words are a format's keywords. */
const KEYWORDS_IN = {
  model: "document",
  sketch: "document",
  dxf: "drawing/dxf",
  svg: "drawing/svg",
  profile: "drawing/svg",
  solid: "drawing/svg",
  voxels: "voxel/history",
  history: "voxel/history",
};

function dictionaryOf(parser) {
  const folder = join(root, "engine", KEYWORDS_IN[parser] ?? "exchange/read");
  const sources = readdirSync(folder).filter((name) => name.endsWith(".cpp"));
  const text = sources.map((name) => readFileSync(join(folder, name), "utf8")).join("");
  const numbers = ["-1", "1e-9", "1e-300", "1e9", "1e308", "2147483647", "4294967296", "nan"];
  return [...new Set(text.match(/"[\w$#:-]{2,40}"/g)), ...numbers.map((it) => `"${it}"`)].join(
    "\n",
  );
}

function fuzz(parser, seconds) {
  const corpus = join(build, "corpus", parser);
  mkdirSync(corpus, { recursive: true });
  for (const [at, seed] of seeds[parser].entries()) writeFileSync(join(corpus, `seed-${at}`), seed);
  writeFileSync(`${corpus}.dict`, dictionaryOf(parser));
  const flags = {
    dict: `${corpus}.dict`,
    max_total_time: seconds,
    timeout: 30,
    rss_limit_mb: 4096,
    artifact_prefix: join(build, `${parser}-`),
    verbosity: 0,
    print_funcs: 0,
    print_final_stats: 1,
  };
  const { status, stderr } = spawnSync(
    join(build, "fuzzer"),
    [corpus, ...Object.entries(flags).map(([name, value]) => `-${name}=${value}`)],
    { env: { ...process.env, KUMIKI_PARSER: parser }, encoding: "utf8", maxBuffer: 1e9 },
  );
  const [, inputs] = stderr.match(/number_of_executed_units: (\d+)/) ?? [];
  console.log(`${parser}: ${inputs} inputs, ${status === 0 ? "no fault" : `a fault:\n${stderr}`}`);
  if (status !== 0) process.exitCode = 1;
}

const { values, positionals } = parseArgs({
  options: { seconds: { type: "string", default: "60" } },
  allowPositionals: true,
});
if (!positionals.every((name) => Object.hasOwn(seeds, name))) {
  console.error(`The parsers are ${Object.keys(seeds).join(", ")}.`);
  process.exit(2);
}
for (const parser of positionals.length > 0 ? positionals : Object.keys(seeds)) {
  fuzz(parser, values.seconds);
}
