import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const path = process.env.PATH.split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);
  assert.ok(path, `none of ${names.join(", ")} is on PATH`);
  return path;
}

export const launchChromium = () =>
  chromium.launch({ executablePath: findChromium(), args: ["--disable-quic"] });
