import { checkedBytes, checkedInteger, checkedText, objectAsJson, refuse } from "./arguments.js";
import { wrapComplex } from "./complex.js";
import { decodeText } from "./decode.js";
import { ask, lazyReaders, loadEngine } from "./engine.js";
import { aboutFile } from "./error.js";
import type { Kumiki, Model } from "./interfaces.js";
import type { Engine } from "./kumiki-engine.js";
import { ModelHandle } from "./model.js";
import type { Bytes, DrawingFile } from "./reconstruction.js";

export const maxSolutions = 1000;

function build(engine: Engine, text: string): Model {
  const model = new engine.Model();
  try {
    ask(() => model.set(text));
  } catch (error) {
    model.delete();
    throw error;
  }
  return new ModelHandle(model);
}

function drawingFiles(drawing: Bytes | DrawingFile[], name = "drawing.dxf") {
  const files = Array.isArray(drawing) ? drawing : [{ bytes: drawing, name }];
  if (files.length === 0) refuse("the number of files", "1 or more", 0);
  return files.map((file) => ({
    name: checkedText("a drawing's name", file?.name),
    bytes: checkedBytes("a drawing", file.bytes),
  }));
}

/** Loads the engine. One serves any number of models. */
export async function createKumiki(): Promise<Kumiki> {
  const engine = await loadEngine();
  const readers = lazyReaders();
  return {
    model(document = { kumiki: 1, primitives: [] }) {
      return build(engine, objectAsJson("the document", document));
    },

    open(file, options) {
      const text = () =>
        typeof file === "string" ? file : decodeText(checkedBytes("the file", file));
      return aboutFile(options?.name, () => build(engine, text()));
    },

    complex() {
      return wrapComplex(new engine.Complex());
    },

    async reconstruct(drawing, options) {
      const files = drawingFiles(drawing, options?.name);
      const solutions = checkedInteger("solutions", options?.solutions ?? 1, 1, maxSolutions);
      const reader = await readers();
      return JSON.parse(ask(() => reader.reconstruct(files, solutions)));
    },
  };
}
