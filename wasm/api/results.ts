/** What a model can be asked for. */

import type { Vec3 } from "./document.js";
import type { FormatReport } from "./exchange/types.js";

export interface Measures {
  /** Of the facets, in cubic millimetres. */
  volume: number;
  area: number;
  /** The lowest and the highest corner, or null if the result is empty. */
  bounds: [low: Vec3, high: Vec3] | null;
  /** The centre of mass, or null if the result has no volume. */
  centroid: Vec3 | null;
}

/** The terms of the Euler-Poincaré formula. */
export interface Counts {
  vertices: number;
  edges: number;
  faces: number;
  rings: number;
  volumes: number;
  volumeHoles: number;
  cavities: number;
  betti: [components: number, loops: number, voids: number];
}

export interface ModelInfo extends Measures {
  /** The complex of all present primitives. */
  merged: Counts;
  /** The extracted shape, simplified. */
  result: Counts;
  /** Which file formats hold the result. */
  exchange: FormatReport;
}

export interface Triangles {
  /** x, y, z for each vertex. */
  positions: Float32Array;
  /** Three vertices for each triangle, anticlockwise when seen from outside. */
  indices: Uint32Array;
}

/** The whole result. Vertices are shared, so a solid's mesh is closed. */
export interface Mesh extends Triangles {
  /** Two vertices for each edge of a wire. */
  wireIndices: Uint32Array;
  /** The lone vertices. */
  pointIndices: Uint32Array;
}

/** A part of the result, ready to draw. Any of its arrays may be empty. */
export interface MeshChunk extends Triangles {
  /** The chunk replaces the earlier one of this id. */
  id: number;
  /** x, y, z for each vertex: the unit normal of the true surface. */
  normals: Float32Array;
  /** The ids of the primitives that the triangles came from. */
  primitives: string[];
  /** For each triangle, an index into `primitives`. */
  owners: Uint32Array;
  /** x, y, z of both ends of each line segment: creases, borders and wires. */
  edges: Float32Array;
  /** x, y, z of each lone point. */
  points: Float32Array;
}

export interface MeshChanges {
  chunks: MeshChunk[];
  /** The ids of chunks that no longer exist. */
  removed: number[];
}

/** Where a ray meets the result, in double precision. */
export interface Hit {
  point: Vec3;
  /** The facet's unit normal, out of the material. */
  normal: Vec3;
  /** Whether the true surface is a plane. */
  flat: boolean;
  /** The id of the primitive that made the face. */
  primitive: string;
  /** The name of that primitive's face. */
  face: string;
}

/** A volume of the merged complex. */
export interface Cell {
  /** A point inside it. */
  at: Vec3;
  volume: number;
  /** The ids of the solids that contain it, sorted. */
  primitives: string[];
  /** Whether it is in the result. */
  on: boolean;
}

/** What two shapes have in common. Each part counts once, with the most dimensions that it has. */
export interface Interference {
  /** The thickest of the parts. */
  kind: "volume" | "face" | "edge" | "point" | "none";
  volume: number;
  area: number;
  length: number;
  points: number;
}

/** Sizes are volumes, areas, lengths or numbers of points, as `dimension` says. */
export interface Feature {
  dimension: 0 | 1 | 2 | 3;
  size: number;
  /** Of a volume, what is still material, or still air if it subtracts; otherwise what shows. */
  remaining: number;
  /** The rest, by the primitive that buried it or cut it away; null where none did. */
  lost: { by: string | null; size: number }[];
  /** The primitive's attributes, overlaid by those of the face or edge. */
  attributes: Record<string, unknown>;
}
