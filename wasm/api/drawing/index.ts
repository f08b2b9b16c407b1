import { checkedBytes, checkedInteger, checkedText, refuse } from "../arguments.js";
import type { Context } from "../context.js";
import type { Bytes } from "../decode.js";
import { ask } from "../engine.js";
import type { Reply } from "../kumiki-engine.js";
import type { DrawingFile, Reconstruction, ReconstructOptions } from "./types.js";

export const maxSolutions = 1000;

export interface KumikiDrawing {
  /** Finds the solids that a drawing shows: one sheet, or one file each for front, top, right. */
  reconstruct(
    drawing: Bytes | DrawingFile[],
    options?: ReconstructOptions,
  ): Promise<Reconstruction>;
}

export interface ReadersDrawing {
  reconstruct(files: { name: string; bytes: Uint8Array }[], solutions: number): Reply<string>;
}

function drawingFiles(drawing: Bytes | DrawingFile[], name = "drawing.dxf") {
  const files = Array.isArray(drawing) ? drawing : [{ bytes: drawing, name }];
  if (files.length === 0) refuse("the number of files", "1 or more", 0);
  return files.map((file) => ({
    name: checkedText("a drawing's name", file?.name),
    bytes: checkedBytes("a drawing", file.bytes),
  }));
}

export function kumikiDrawing({ readers }: Context): KumikiDrawing {
  return {
    async reconstruct(drawing, options) {
      const files = drawingFiles(drawing, options?.name);
      const solutions = checkedInteger("solutions", options?.solutions ?? 1, 1, maxSolutions);
      const reader = await readers();
      return JSON.parse(ask(() => reader.reconstruct(files, solutions)));
    },
  };
}
