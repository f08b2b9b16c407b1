/** What the classroom asks of its worker, and what it gets back. */

import type {
  Anatomy,
  ComplexCell,
  Edge,
  Face,
  ModelDocument,
  Piece,
  Reconstruction,
  Vec3,
  Vertex,
  ViewLine,
  Volume,
} from "kumiki";
import type { Source } from "../viewer/engine/protocol.ts";
import type { FormatTable } from "./engine/formats.ts";
import type { Move } from "./operators.ts";
import type { Tally } from "./terms.ts";

export const MODEL_VIEWS = ["complex", "cells", "formats"] as const;
export const DRAWING_VIEWS = ["views", "wireframe", "faces", "cells", "solutions"] as const;
export type View = (typeof MODEL_VIEWS | typeof DRAWING_VIEWS)[number];

/** All that decides a picture. Without a document or a drawing, it starts from nothing. */
export interface Setup {
  view: View;
  document?: ModelDocument;
  drawing?: Source;
  /** The complex of all primitives, in place of the result. */
  merged: boolean;
  /** The ids of the primitives that are switched off. */
  off: string[];
  moves: Move[];
  /** Which of a drawing's solutions is meant. */
  solution: number;
}

export const EMPTY_SETUP: Setup = {
  view: "complex",
  merged: false,
  off: [],
  moves: [],
  solution: 0,
};

export interface Topology {
  tally: Tally;
  anatomy: Anatomy;
}

/** A complex, to draw and to pick from. */
export interface Figure extends Topology {
  vertices: Map<Vertex, Vec3>;
  /** With the number of faces in its radial cycle. */
  edges: Map<Edge, { ends: Vertex[]; radial: number }>;
  /** Three corners for each triangle; and whether it bounds a volume. */
  faces: Map<Face, { corners: Vertex[]; solid: boolean }>;
  volumes: Map<Volume, Face[]>;
}

/** A move, and what it does to the counts. */
export interface Effect {
  move: Move;
  change: Partial<Tally>;
}

export interface Offers {
  legal: Effect[];
  /** If none is legal, the engine's reason. */
  obstacle?: string;
}

export interface Picked {
  cells: ComplexCell[];
  point?: Vec3;
}

/** A drawing as it was read, and the lines in which one solution differs from it. */
export interface Sheet {
  drawing: Reconstruction["drawing"];
  unexplained: ViewLine[];
  assumed: ViewLine[];
}

export interface Snapshot {
  /** The numbers that a lesson can quote and check, by name. */
  facts: Record<string, number>;
  figure?: Figure;
  /** One for each of the setup's moves. */
  effects?: Effect[];
  pieces?: Piece[];
  /** The sets of cells that are right, as indices into `pieces`. */
  rightCells?: number[][];
  sheet?: Sheet;
  wireframe?: [Vec3, Vec3][];
  formats?: FormatTable;
}

/** One of the things that a term counts. Each list is x, y, z for one corner after another. */
export interface Mark {
  triangles?: number[];
  segments?: number[];
  points?: number[];
  /** Where its number stands. */
  anchor: Vec3;
}
