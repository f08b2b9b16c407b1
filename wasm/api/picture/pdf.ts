import type { PDFDocumentProxy, PDFPageProxy } from "pdfjs-dist";
import { checkedInteger } from "../arguments.js";
import { KumikiError } from "../error.js";
import { damaged, greyOf, maxPixels, requireWorkableSize, unpacked } from "./bitmap.js";
import type { Matrix, PageContent } from "./page-content.js";
import { type LayerOf, type PageImage, paintingOf } from "./pdf-operators.js";

type Library = typeof import("../libraries/pdf.js");

interface DecodedImage {
  width: number;
  height: number;
  /** 1 for one bit a pixel, 2 for RGB, 3 for RGBA. A stencil has none. */
  kind?: number;
  data: Uint8Array;
}

/** Without a choice, the drawing is looked for on this many pages. */
const pagesSearched = 20;
/** Two views of a plain block take 8 lines, and a cover sheet with a border has as many. */
const linesOfADrawing = 16;

async function pictureOf(page: PDFPageProxy, { source, matrix, stencil }: PageImage) {
  const store = String(source).startsWith("g_") ? page.commonObjs : page.objs;
  const image = (
    typeof source === "string" ? await new Promise((done) => store.get(source, done)) : source
  ) as DecodedImage | null;
  if (!image) throw new Error("a picture in it cannot be decoded");
  const { width, height, kind = 1, data } = image;
  if (kind > 1) return { width, height, matrix, grey: greyOf(data, kind + 1) };
  const ink = stencil ? Math.min(stencil >> 16, (stencil >> 8) & 255, stencil & 255) : 0;
  const grey = unpacked(data, width, height, 1).map((bit) => (bit ? 255 : ink));
  return { width, height, matrix, grey };
}

async function textsOf({ Util }: Library, page: PDFPageProxy, shown: Matrix) {
  const scale = Math.hypot(shown[0], shown[1]);
  const texts: PageContent["texts"] = [];
  for (const item of (await page.getTextContent()).items) {
    if (!("str" in item) || item.str.trim() === "") continue;
    const matrix = Util.transform(shown, item.transform);
    texts.push({ text: item.str, matrix, width: item.width * scale });
  }
  // AutoCAD draws its own fonts as lines, and repeats each text in a comment over them.
  for (const { titleObj, contentsObj, rect } of await page.getAnnotations()) {
    if (titleObj?.str !== "AutoCAD SHX Text" || !contentsObj?.str) continue;
    const size = Math.min(rect[2] - rect[0], rect[3] - rect[1]);
    const place = [size, 0, 0, size, (rect[0] + rect[2]) / 2, (rect[1] + rect[3] - size) / 2];
    texts.push({ text: contentsObj.str, matrix: Util.transform(shown, place), width: 0 });
  }
  return texts;
}

async function surveyPage(library: Library, document: PDFDocumentProxy, number: number) {
  const page = await document.getPage(number);
  const layers = await document.getOptionalContentConfig();
  const layerOf: LayerOf = (group) => ({
    name: group ? layers.getGroup((group as { id: string }).id)?.name : undefined,
    hidden: Boolean(group) && !layers.isVisible(group),
  });
  const viewport = page.getViewport({ scale: 1 });
  const operators = await page.getOperatorList({ annotationMode: library.AnnotationMode.DISABLE });
  const { paths, images } = paintingOf(library, operators, viewport.transform, layerOf);
  const lines = paths
    .filter((path) => path.stroke >= 0)
    .reduce((sum, { verbs }) => sum + verbs.replace(/m/g, "").replace(/r/g, "llll").length, 0);
  const covered = images.reduce(
    (sum, { matrix: [a, b, c, d] }) => sum + Math.abs(a * d - b * c),
    0,
  );
  const pictured = covered > 0.2 * viewport.width * viewport.height;
  const weight = lines + (pictured ? linesOfADrawing : 0);
  return { number, page, viewport, paths, images, weight };
}

/** The first page with enough lines for a drawing or with a large picture, or else the fullest. */
async function likeliestPage(library: Library, document: PDFDocumentProxy) {
  let best = await surveyPage(library, document, 1);
  const last = Math.min(document.numPages, pagesSearched);
  for (let number = 2; number <= last && best.weight < linesOfADrawing; number++) {
    const next = await surveyPage(library, document, number);
    if (next.weight > best.weight) best = next;
  }
  return best;
}

async function readDocument(library: Library, document: PDFDocumentProxy, wanted?: number) {
  const pages = document.numPages;
  const { number, page, viewport, paths, images } = await (wanted === undefined
    ? likeliestPage(library, document)
    : surveyPage(library, document, checkedInteger("the page", wanted, 1, pages)));
  const content: PageContent = {
    width: viewport.width,
    height: viewport.height,
    paths,
    texts: await textsOf(library, page, viewport.transform),
    pictures: await Promise.all(images.map((image) => pictureOf(page, image))),
  };
  return { content, page: number, pages };
}

function refusal(error: unknown): KumikiError {
  if ((error as Error).name !== "PasswordException") return damaged("PDF", error);
  const advice = "open it with its password and save or print a copy without one";
  return new KumikiError("encrypted", `this PDF file is encrypted; ${advice}`);
}

/** pdf.js leaves out a picture past the limit without a word, so an empty page may have had one. */
function requireWorkablePictures(bytes: Uint8Array): void {
  const text = new TextDecoder("latin1").decode(bytes);
  for (const [, a, b] of text.matchAll(
    /\/(?:Width|Height) (\d+)[^>]{0,300}?\/(?:Width|Height) (\d+)/g,
  )) {
    requireWorkableSize(Number(a), Number(b));
  }
}

/** What one page of a PDF file shows. Pages count from 1. */
export async function decodePdf(bytes: Uint8Array, wanted?: number) {
  const library = await import("../libraries/pdf.js");
  const { port1, port2 } = new MessageChannel();
  library.serveParser(port1);
  const worker = new library.PDFWorker({ port: port2 as never, verbosity: 0 });
  for (const port of [port1, port2]) port.start();
  const task = library.getDocument({
    // pdf.js takes the buffer away.
    data: Uint8Array.from(bytes),
    worker,
    verbosity: 0,
    maxImageSize: maxPixels,
    isEvalSupported: false,
    isOffscreenCanvasSupported: false,
    isImageDecoderSupported: false,
    disableFontFace: true,
    useSystemFonts: false,
    useWorkerFetch: false,
  });
  try {
    const read = await readDocument(library, await task.promise, wanted);
    const { paths, pictures } = read.content;
    if (paths.length < linesOfADrawing && pictures.length === 0) requireWorkablePictures(bytes);
    return read;
  } catch (error) {
    throw refusal(error);
  } finally {
    await task.destroy();
    port1.close();
  }
}
