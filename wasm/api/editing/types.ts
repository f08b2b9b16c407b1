/** The types that the package exports. */

import type { Vec3 } from "../document.js";

/** A shape that need not be in the result, ready to draw. Each array holds x, y, z by corner. */
export interface Ghost {
  triangles: Float32Array;
  /** Creases, borders and wires. */
  segments: Float32Array;
  points: Float32Array;
  /** Null if it is empty. */
  bounds: [low: Vec3, high: Vec3] | null;
  /** In a primitive's own coordinates, before its transform and those of its groups. */
  ownBounds: [low: Vec3, high: Vec3] | null;
}

/** What a pointer snaps to on the result. An edge runs from corner to corner, over any facets. */
export interface Snap {
  kind: "vertex" | "midpoint" | "edge" | "face";
  point: Vec3;
  /** The id of the primitive that made it. */
  primitive: string;
  /** Whether it is on a wire, or is a lone point. */
  loose: boolean;
  /** Of a flat face, out of the material. */
  normal?: Vec3;
  /** Of an edge or a midpoint: x, y, z of both ends of each piece of the edge. */
  segments?: Float32Array;
  /** Of the same edge; along its true circle, if it has one. */
  length?: number;
  /** Of an edge that is a circle or an arc. */
  centre?: Vec3;
  radius?: number;
}
