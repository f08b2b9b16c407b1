import type { ModelDocument } from "./document.js";
import type { Model } from "./interfaces.js";
import type { Engine, EngineModel } from "./kumiki-engine.js";
import type { Readers } from "./kumiki-readers.js";

/** What each part of the API is made from. */
export interface Context {
  engine: Engine;
  /** Loads the readers' module on first use. */
  readers(): Promise<Readers>;
  /** Builds a model from a parsed model file, or from its text. */
  build(document: ModelDocument | string): Model;
}

/** The engine's side of a model. It throws once the model is disposed of. */
export type LiveModel = () => EngineModel;
