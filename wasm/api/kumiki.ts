import { checkedBytes, objectAsJson, requireFileSize } from "./arguments.js";
import { wrapComplex } from "./complex.js";
import type { Context } from "./context.js";
import { decodeText } from "./decode.js";
import { kumikiDrawing } from "./drawing/index.js";
import { ask, lazyReaders, loadEngine } from "./engine.js";
import { aboutFile } from "./error.js";
import { kumikiExchange } from "./exchange/index.js";
import { kumikiField } from "./field/index.js";
import type { Kumiki, Model } from "./interfaces.js";
import { wrapModel } from "./model.js";
import { kumikiSketch } from "./sketch/index.js";
import { kumikiVoxel } from "./voxel/index.js";

function build(context: Context, text: string): Model {
  const model = new context.engine.Model();
  try {
    ask(() => model.set(text));
  } catch (error) {
    model.delete();
    throw error;
  }
  return wrapModel(context, model);
}

/** Loads the engine. One serves any number of models. */
export async function createKumiki(): Promise<Kumiki> {
  const context: Context = {
    engine: await loadEngine(),
    readers: lazyReaders(),
    build: (file) =>
      build(context, typeof file === "string" ? file : objectAsJson("the document", file)),
  };
  return {
    ...kumikiDrawing(context),
    ...kumikiExchange(context),
    ...kumikiField(context),
    ...kumikiSketch(context),
    ...kumikiVoxel(context),

    model: (document = { kumiki: 1, primitives: [] }) =>
      build(context, objectAsJson("the document", document)),

    open(file, options) {
      const text = () => {
        if (typeof file !== "string") return decodeText(checkedBytes("the file", file));
        requireFileSize(file.length);
        return file;
      };
      return aboutFile(options?.name, () => build(context, text()));
    },

    complex: () => wrapComplex(new context.engine.Complex()),
  };
}
