import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "vite";

/** Builds the service worker last, with the list of all that the app may load. */
export function offline(): Plugin {
  return {
    name: "kumiki-offline",
    async writeBundle({ dir = "" }) {
      const files = [
        "index.html",
        ...readdirSync(join(dir, "assets")).map((name) => `assets/${name}`),
      ].sort();
      const version = createHash("sha256")
        .update(files.join())
        .update(readFileSync(join(dir, "index.html")))
        .digest("hex")
        .slice(0, 16);
      await build({
        configFile: false,
        logLevel: "warn",
        define: { KUMIKI_BUILD: JSON.stringify({ version, files }) },
        build: {
          outDir: dir,
          emptyOutDir: false,
          lib: {
            entry: fileURLToPath(new URL("service-worker.ts", import.meta.url)),
            formats: ["iife"],
            name: "offline",
            fileName: () => "service-worker.js",
          },
        },
      });
    },
  };
}
