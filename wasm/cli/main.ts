#!/usr/bin/env node
import { readFile } from "node:fs/promises";
import { KumikiError } from "../api/index.js";
import { convert } from "./convert.js";
import { info } from "./info.js";
import { reconstruct } from "./reconstruct.js";
import { serve } from "./serve.js";
import { help, UsageError } from "./usage.js";

const commands = new Map(Object.entries({ info, convert, reconstruct, serve }));

async function version(): Promise<string> {
  return JSON.parse(await readFile(new URL("../../package.json", import.meta.url), "utf8")).version;
}

async function dispatch(words: string[]): Promise<void> {
  const [name, ...args] = words;
  if (name === undefined) throw new UsageError("no command was given");
  if (name === "help" || words.includes("--help") || words.includes("-h")) return console.log(help);
  if (name === "--version" || name === "-v") return console.log(await version());
  const command = commands.get(name);
  if (!command) throw new UsageError(`there is no command "${name}"`);
  await command(args);
}

try {
  await dispatch(process.argv.slice(2));
} catch (error) {
  if (error instanceof UsageError) {
    console.error(`kumiki: ${error.message}\nSee kumiki --help.`);
    process.exitCode = 2;
  } else if (error instanceof KumikiError) {
    console.error(`kumiki: ${error.message}`);
    if (process.argv.includes("--json")) {
      console.log(JSON.stringify({ error: { code: error.code, message: error.message } }));
    }
    process.exitCode = 1;
  } else {
    throw error;
  }
}
