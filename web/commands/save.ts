import type { Workspace } from "../workspace.ts";

/** How long the browser is given to start a download, in ms. */
const DOWNLOAD_TIME = 60_000;

export async function saveModel({ editor }: Workspace): Promise<void> {
  const bytes = await editor.export("json");
  download(bytes, `${editor.source.name}.kumiki.json`, "application/json");
  editor.markSaved();
}

export async function exportStl({ editor }: Workspace): Promise<void> {
  const bytes = await editor.export("stl");
  download(bytes, `${editor.source.name}.stl`, "model/stl");
}

function download(bytes: Uint8Array<ArrayBuffer>, fileName: string, type: string): void {
  const href = URL.createObjectURL(new Blob([bytes], { type }));
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_TIME);
}
