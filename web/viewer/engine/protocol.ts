/** What a page's viewers and their one engine say to each other. */

import type {
  Exported,
  ExportFormat,
  Measures,
  MeshChanges,
  ModelDocument,
  Piece,
  PrimitiveChanges,
} from "kumiki";

/** The addresses of the engine's files, by name. A bundler may have renamed them. */
export type Files = Record<string, string>;

export interface Source {
  /** Its extension tells the format, and messages quote it. */
  name: string;
  bytes: Uint8Array;
}

export interface Opened {
  /** The document without the vertices and faces of its meshes. */
  outline: ModelDocument;
  /** What the reader must know so as not to mistake the picture for the file's whole truth. */
  caveat?: string;
}

/** What the reader has changed, by the primitive's id. */
export type Changes = Map<string, PrimitiveChanges>;

export interface Section {
  axis: 0 | 1 | 2;
  /** The part of the model's extent that is cut away, from 0 to 1. */
  depth: number;
}

export interface Request {
  changes: Changes;
  section: Section;
  /** Whether to mesh each cell by itself. */
  pieces: boolean;
}

export interface Picture extends MeshChanges {
  /** Of the model without its section. */
  measures: Measures;
  /** The id of the primitive that cuts the section. */
  cutter: string;
  pieces?: Piece[];
}

/** One viewer's model. */
export interface Calls {
  open(source: Source): Promise<Opened>;
  show(request: Request): Picture;
  document(changes: Changes): ModelDocument;
  export(order: { changes: Changes; format: ExportFormat; name: string }): Promise<Exported>;
  close(nothing: null): void;
}

export interface Question {
  id: number;
  session: number;
  method: keyof Calls;
  argument: unknown;
}

export type Answer = { id: number } & ({ result: unknown } | { code: string; message: string });
