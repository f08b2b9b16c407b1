import type { Files } from "./protocol.ts";

/**
 * The build puts `new URL("./kumiki-viewer/NAME", import.meta.url)` here for each of the engine's
 * files. Bundlers know that form, and copy the file along.
 */
declare const KUMIKI_FILES: Files;

/** From the folder of those files to the modeller. */
declare const KUMIKI_MODELLER: string;

export const addresses = KUMIKI_FILES;

let search: Promise<string | undefined> | undefined;

/** The modeller that comes with the viewer, unless the viewer was taken away from it. */
export function findModeller(): Promise<string | undefined> {
  const engine = addresses["engine.js"];
  if (!engine.endsWith("/kumiki-viewer/engine.js")) return Promise.resolve(undefined);
  const address = new URL(KUMIKI_MODELLER, engine).href;
  // A site that has copied the viewer alone may well have a page of its own there.
  search ??= fetch(address)
    .then((response) => response.text())
    .then(
      (page) => (/<title>Kumiki\b/.test(page) ? address : undefined),
      () => undefined,
    );
  return search;
}
