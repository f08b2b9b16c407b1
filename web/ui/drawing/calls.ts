import { type Drawing, KumikiError, type ModelDocument, type SolveOptions } from "kumiki";
import type { CallContext, CallTable, NamedFile } from "../../engine/protocol.ts";

/** After these refusals the sheet is worth showing, since a correction may mend it. */
const CORRECTABLE = ["one-view", "no-solid", "too-complex", "unknown-scale", "bad-drawing"];

/** A worker that reconstructs serves one drawing. */
let drawing: Drawing;

const listener =
  ({ progress }: CallContext) =>
  (stage: string, share: number) =>
    progress({ stage, share });

/** These run in the worker. */
export const drawingCalls = {
  async drawingOpen(context, { files, page }: { files: NamedFile[]; page?: number }) {
    drawing = await context.kumiki.openDrawing(files, { page, onProgress: listener(context) });
    return { page: drawing.page, pages: drawing.pages, pictures: drawing.pictures };
  },

  drawingSolve(context, options: SolveOptions) {
    try {
      const report = drawing.solve({ ...options, edges: true, onProgress: listener(context) });
      return { sheet: report.drawing, report };
    } catch (error) {
      if (!(error instanceof KumikiError) || !CORRECTABLE.includes(error.code)) throw error;
      return { sheet: drawing.sheet(options), failure: { code: error.code, text: error.message } };
    }
  },

  drawingMore: (_, count: number) => drawing.more(count),

  drawingMesh({ kumiki }, document: ModelDocument) {
    const model = kumiki.model(document);
    try {
      const { positions, indices } = model.mesh();
      return { positions, indices };
    } finally {
      model.dispose();
    }
  },
} satisfies CallTable;
