/** What the terms of the Euler-Poincaré formula count. docs/classroom.md explains them. */

import type { Edge, Face, Vertex } from "../complex-types.js";
import type { Cell, MeshChunk } from "../results.js";

export interface Anatomy {
  /** The special case that the complex is, for which the formula shortens; or `general`. */
  form: "general" | "empty" | "wireframe" | "sheet" | "manifold";
  /** The s of the short formula. */
  shells: number;
  /** Its h; for a wireframe, its c. */
  holes: number;
  /** The vertices of each connected part. */
  parts: Vertex[][];
  /** The walls of each closed, empty space. */
  voids: Face[][];
  /** Edges with more than two faces. */
  branchingEdges: Edge[];
  /** Vertices at which faces meet each other or a wire, without an edge in common. */
  pinchedVertices: Vertex[];
}

/** A part of a model that is drawn by itself. */
export interface Piece {
  /** Absent for the piece that holds the result's sheets, wires and points. */
  cell?: Cell;
  mesh: Omit<MeshChunk, "id">;
}
