import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { offline } from "./offline/plugin.ts";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  root: here("."),
  // Relative addresses let the built folder be served from any path.
  base: "./",
  plugins: [offline()],
  worker: { format: "es" },
  build: {
    outDir: "../dist/app",
    emptyOutDir: true,
    rolldownOptions: {
      input: { index: here("index.html"), classroom: here("classroom/index.html") },
    },
    // The page's Content-Security-Policy does not allow fetching `data:` addresses.
    assetsInlineLimit: 0,
    // The first releases that have `light-dark()`, which must reach the browser as it is written.
    cssTarget: ["chrome123", "firefox128", "safari17.5"],
    license: { fileName: "licenses.md" },
    // three.js alone is over the default limit, and the first frame needs it.
    chunkSizeWarningLimit: 1200,
  },
});
