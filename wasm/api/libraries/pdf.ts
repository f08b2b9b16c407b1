import { restoreHost } from "../picture/pdf-host.js";

// The line above must run before these do.
export { AnnotationMode, getDocument, OPS, PDFWorker, Util } from "pdfjs-dist";

// @ts-expect-error: the worker comes without declarations.
import { WorkerMessageHandler } from "pdfjs-dist/build/pdf.worker.mjs";

restoreHost();

/** Runs the parser of pdf.js in this thread, behind a port. */
export const serveParser: (port: MessagePort) => void = (port) =>
  WorkerMessageHandler.initializeFromPort(port);
