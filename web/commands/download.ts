/** How long the browser is given to start a download, in ms. */
const DOWNLOAD_TIME = 60_000;

export function download(content: BlobPart, fileName: string, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_TIME);
}
