/** Opens PDF, PNG and JPEG files. Libraries decode them here, and the engine finds their lines. */

import { checkedInteger } from "../arguments.js";
import type { Drawing, DrawingPicture, DrawingProgress } from "../drawing/types.js";
import { ask } from "../engine.js";
import { aboutFile } from "../error.js";
import type { Reply } from "../kumiki-engine.js";
import { type StoredPicture, textAt } from "./bitmap.js";
import { decodeJpeg } from "./jpeg.js";
import type { PageContent } from "./page-content.js";
import { decodePdf } from "./pdf.js";
import { decodePng } from "./png.js";

interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

interface Lines {
  /** The lines that were found, which the engine reads as it does a drawing file. */
  bytes: Uint8Array;
  /** The picture that they were traced from, straightened. */
  picture?: Omit<DrawingPicture, "file">;
}

interface Page extends Lines {
  page: number;
  pages: number;
}

export interface ReadersPicture {
  tracePicture(picture: StoredPicture, progress: DrawingProgress): Reply<Lines>;
  readPage(page: PageContent, note: string, progress: DrawingProgress): Reply<Lines>;
}

function formatOf(bytes: Uint8Array): "pdf" | "png" | "jpeg" | undefined {
  const head = textAt(bytes, 0, 1024);
  if (head.startsWith("\x89PNG")) return "png";
  if (head.startsWith("\xff\xd8\xff")) return "jpeg";
  // Mail and web servers leave a few bytes before the header, which PDF readers forgive.
  return /(^|[\r\n\xbf ])%PDF-\d/.test(head) && !head.includes("<svg") ? "pdf" : undefined;
}

/** What a listener throws must not unwind the engine's stack, so it is thrown afterwards. */
function heard(listener: DrawingProgress, call: (progress: DrawingProgress) => Reply<Lines>) {
  const thrown: unknown[] = [];
  const reply = () =>
    call((stage, share) => {
      try {
        listener(stage, share);
      } catch (error) {
        thrown.push(error);
      }
    });
  const lines = ask(reply);
  if (thrown.length > 0) throw thrown[0];
  return lines;
}

async function openPage(
  bytes: Uint8Array,
  reader: ReadersPicture,
  wanted: number | undefined,
  listener: DrawingProgress,
): Promise<Page> {
  const format = formatOf(bytes);
  if (format !== "pdf" && wanted !== undefined) checkedInteger("the page", wanted, 1, 1);
  if (!format) return { bytes, page: 1, pages: 1 };
  if (format === "pdf") {
    const { content, page, pages } = await decodePdf(bytes, wanted);
    const note = wanted === undefined && pages > 1 ? `page ${page} of ${pages} was read` : "";
    const lines = aboutFile(pages > 1 ? `page ${page} of ${pages}` : undefined, () =>
      heard(listener, (progress) => reader.readPage(content, note, progress)),
    );
    return { ...lines, page, pages };
  }
  const picture = await (format === "png" ? decodePng(bytes) : decodeJpeg(bytes));
  const lines = heard(listener, (progress) => reader.tracePicture(picture, progress));
  return { ...lines, page: 1, pages: 1 };
}

/** Puts the lines of each picture or PDF page in place of its file. Other files stay as they are. */
export async function openPages(
  files: NamedBytes[],
  reader: ReadersPicture,
  wanted: number | undefined,
  listener: DrawingProgress,
): Promise<Pick<Drawing, "page" | "pages" | "pictures"> & { sheets: NamedBytes[] }> {
  const opened: Page[] = [];
  for (const { name, bytes } of files) {
    const page = await openPage(bytes, reader, wanted, listener).catch((error) =>
      aboutFile(name, () => {
        throw error;
      }),
    );
    opened.push(page);
  }
  return {
    sheets: opened.map(({ bytes }, i) => ({ name: files[i].name, bytes })),
    page: opened[0].page,
    pages: opened[0].pages,
    pictures: opened.flatMap(({ picture }, file) => (picture ? [{ ...picture, file }] : [])),
  };
}
