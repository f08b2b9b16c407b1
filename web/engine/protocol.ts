/** What the page and an engine worker say to each other. */

import type {
  DrawingFile,
  ExportFormat,
  Hit,
  Measures,
  MeshChanges,
  ModelDocument,
  Primitive,
  PrimitiveChanges,
  Reconstruction,
  Vec3,
} from "kumiki";

export type NamedFile = DrawingFile;

/** Starts a new model, and drops the old one if that succeeds. */
export type Load = { kind: "load"; document: ModelDocument } | { kind: "open"; file: NamedFile };

/** Changes the open model. */
export type Edit =
  | { kind: "add"; primitive: Primitive }
  | { kind: "update"; id: string; changes: PrimitiveChanges }
  | { kind: "remove"; id: string }
  | { kind: "move"; id: string; index: number }
  | { kind: "set"; document: ModelDocument };

export interface Redraw extends MeshChanges {
  /** The chunks are of a new model, so all earlier ones are void. */
  fresh: boolean;
}

export interface ModelState {
  document: ModelDocument;
  measures: Measures;
}

export interface Ray {
  origin: Vec3;
  direction: Vec3;
}

export interface Calls {
  load(load: Load): ModelState & { redraw: Redraw };
  edit(edit: Edit): ModelState & { redraw: Redraw };
  tidy(nothing: null): Redraw;
  pick(ray: Ray): Hit | undefined;
  export(format: ExportFormat): Uint8Array<ArrayBuffer>;
  reconstruct(files: NamedFile[]): Promise<Reconstruction>;
}

export type Argument<Method extends keyof Calls> = Parameters<Calls[Method]>[0];
export type Result<Method extends keyof Calls> = Awaited<ReturnType<Calls[Method]>>;

export interface Request {
  id: number;
  method: keyof Calls;
  argument: unknown;
}

/** After `refused` the model is as it was. After `crashed` the worker is of no further use. */
export type Reply = { id: number } & (
  | { result: unknown }
  | { refused: string }
  | { crashed: string }
);
