import { runAside, tool } from "./run.mjs";

/** Makes the pages, from the API in dist/. */
export function buildPages() {
  runAside(tool("vite"), ["build", "--config", "web/vite.config.ts"]);
}
