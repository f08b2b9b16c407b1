import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** Runs a program in the project's root, and stops the script if it fails. */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: "inherit", ...options });
  if (error) fail(`Could not run ${program}: ${error.message}`);
  if (status !== 0) fail(`Failed: ${program} ${args.join(" ")}`.slice(0, 200));
}

/** Like `run`, with the output on standard error, which keeps it out of what `npm pack` prints. */
export function runAside(program, args, options = {}) {
  run(program, args, { stdio: ["inherit", 2, 2], ...options });
}

/** The path of a program from one of the project's npm packages. */
export function tool(name) {
  return `${root}node_modules/.bin/${name}`;
}

/** Announces a step, and how long it took. */
export async function stage(name, work) {
  console.error(`\n== ${name}`);
  const start = performance.now();
  await work();
  console.error(`== ${name}: ${Math.round((performance.now() - start) / 1000)} s`);
}
