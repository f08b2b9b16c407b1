import { checkedBytes, checkedInteger, checkedText, refuse } from "../arguments.js";
import type { Context } from "../context.js";
import type { Bytes } from "../decode.js";
import { ask } from "../engine.js";
import { openPages } from "../picture/index.js";
import { checkedListener, type EngineDrawing, wrapDrawing } from "./drawing.js";
import type {
  Drawing,
  DrawingFile,
  OpenDrawingOptions,
  Reconstruction,
  ReconstructOptions,
} from "./types.js";

export const maxPage = 100_000;

export interface KumikiDrawing {
  /** Finds the solids that a drawing shows: one sheet, or one file each for front, top, right. */
  reconstruct(
    drawing: Bytes | DrawingFile[],
    options?: ReconstructOptions,
  ): Promise<Reconstruction>;
  /** Reads a drawing, to be solved with corrections or one solution at a time. */
  openDrawing(drawing: Bytes | DrawingFile[], options?: OpenDrawingOptions): Promise<Drawing>;
}

export interface ReadersDrawing {
  Drawing: new () => EngineDrawing;
}

function drawingFiles(drawing: Bytes | DrawingFile[], name = "drawing") {
  const files = Array.isArray(drawing) ? drawing : [{ bytes: drawing, name }];
  if (files.length === 0) refuse("the number of files", "1 or more", 0);
  return files.map((file) => ({
    name: checkedText("a drawing's name", file?.name),
    bytes: checkedBytes("a drawing", file.bytes),
  }));
}

export function kumikiDrawing({ readers }: Context): KumikiDrawing {
  const openDrawing: KumikiDrawing["openDrawing"] = async (drawing, options) => {
    const files = drawingFiles(drawing, options?.name);
    const progress = checkedListener(options?.onProgress);
    if (options?.page !== undefined) checkedInteger("page", options.page, 1, maxPage);
    progress("reading the file", 0);
    const reader = await readers();
    const { sheets, ...pages } = await openPages(files, reader, options?.page, progress);
    const opened = new reader.Drawing();
    try {
      ask(() => opened.open(sheets));
    } catch (error) {
      opened.delete();
      throw error;
    }
    return { ...pages, ...wrapDrawing(opened, files.length) };
  };

  return {
    openDrawing,
    async reconstruct(files, options) {
      const drawing = await openDrawing(files, options);
      try {
        return drawing.solve(options);
      } finally {
        drawing.dispose();
      }
    },
  };
}
