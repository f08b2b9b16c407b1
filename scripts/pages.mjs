import { cpSync } from "node:fs";
import { join } from "node:path";
import { root, runAside, tool } from "./run.mjs";

/** Makes the static site in dist/app, and the viewer, from the API in dist/. */
export async function buildPages() {
  const site = join(root, "dist/app");
  runAside(tool("vite"), ["build", "--config", "web/vite.config.ts"]);
  // It imports Vite, which the set-up has installed by now.
  const { buildViewer } = await import("./viewer.mjs");
  await buildViewer(site);
  // Lessons keep their names, so that a teacher can change them and add to them on the host.
  cpSync(join(root, "web/classroom/lessons"), join(site, "classroom/lessons"), { recursive: true });
  // The page of embeds is copied as it is written, since it shows that none needs a build step.
  cpSync(join(root, "web/embeds"), join(site, "embeds"), { recursive: true });
  cpSync(join(root, "examples"), join(site, "embeds/models"), { recursive: true });
  for (const name of ["theme.css", "logo.svg"]) {
    cpSync(join(root, "web", name), join(site, "embeds", name));
  }
}
