/** The model file. Lengths are millimetres and angles degrees; Z is up. */

import type { Sketch } from "./sketch/types.js";

export type Vec2 = [x: number, y: number];
export type Vec3 = [x: number, y: number, z: number];

export interface ModelDocument {
  /** The version of the format. */
  kumiki: 1;
  name?: string;
  attributes?: Record<string, unknown>;
  primitives: Primitive[];
  /** Cells that are in or out of the result whatever the Booleans say, each by a point in it. */
  cells?: { at: Vec3; on: boolean }[];
}

export type Operator = "add" | "subtract" | "intersect";

export type TransformStep =
  | { translate: Vec3 }
  /** About the fixed X, then Y, then Z. */
  | { rotate: Vec3 }
  | { scale: Vec3 }
  /** In the plane through the origin that has this normal. */
  | { mirror: Vec3 };

/** A corner of a loop. A bulge, as in DXF, makes the way to the next corner an arc. */
export type ProfilePoint = Vec2 | [x: number, y: number, bulge: number];

/** Closed loops, filled even-odd. */
export type Profile = ProfilePoint[][];

/** The curved surface that some faces of a mesh or sheet stand for. */
export type TrueSurface =
  | { type: "cylinder"; origin: Vec3; axis: Vec3; radius: number }
  /** `origin` is the apex, and the cone widens along `axis`. */
  | { type: "cone"; origin: Vec3; axis: Vec3; halfAngle: number }
  | { type: "sphere"; origin: Vec3; radius: number }
  | { type: "torus"; origin: Vec3; axis: Vec3; radius: number; tubeRadius: number }
  /** Without a formula. Its faces are shaded as one. */
  | { type: "smooth" };

export interface Faces {
  vertices: Vec3[];
  /** Indices into `vertices`, anticlockwise when seen from outside. */
  faces: number[][];
  surfaces?: TrueSurface[];
  /** For each face, an index into `surfaces`, or null if it is flat. */
  faceSurfaces?: (number | null)[];
}

export type Shape =
  | { shape: "box" | "wedge" | "tetrahedron"; size: Vec3 }
  | { shape: "cylinder"; radius: number; height: number }
  | { shape: "cone"; radius: number; height: number; topRadius?: number }
  | { shape: "sphere"; radius: number }
  | { shape: "torus"; radius: number; tubeRadius: number }
  | { shape: "extrude"; profile: Profile; height: number; sketch?: Sketch }
  | { shape: "revolve"; profile: Profile; angle?: number; sketch?: Sketch }
  | ({ shape: "mesh" | "sheet" } & Faces)
  | { shape: "wire"; points: Vec3[] }
  | { shape: "point"; at: Vec3 }
  | { shape: "group"; primitives: Primitive[] }
  | DerivedShape;

/** What a rolling ball makes of the result of its members. It acts as one primitive. */
export type DerivedShape = {
  primitives: Primitive[];
  /** How far facets may lie from the true shape. Without it, the volume is right to 0.3%. */
  tolerance?: number;
} & (
  | { shape: "offset" /** Negative shrinks. */; distance: number }
  | {
      shape: "round";
      convex?: number;
      concave?: number;
      /** Only these edges: "lid:top/lid:front" for one, or "lid:top" for all around a face. */
      edges?: string[];
      /** Only within the box that has these opposite corners. */
      region?: [Vec3, Vec3];
    }
  | {
      shape: "shell";
      thickness: number;
      /** Puts the wall outside, as a skin. */
      outward?: boolean;
      /** Faces that get no wall, as "lid:top". */
      open?: string[];
    }
  | { shape: "hull"; radius: number }
  /** What rounding by one of the radii would take away or add. */
  | { shape: "residual"; convex?: number; concave?: number }
);

/** The keys that every primitive may have. */
export interface PrimitiveBase {
  /** Unique in the file. */
  id: string;
  /** Applied to all that came before. The default is `add`. */
  op?: Operator;
  /** On `intersect`: keep faces, edges and points where the operands only touch. */
  keepContact?: boolean;
  /** Lower goes first, then file order. The default is 0. */
  priority?: number;
  /** A local Boolean: only the primitives with these ids are affected. */
  only?: string[];
  /** Kept in the file, left out of the result. */
  suppressed?: boolean;
  transform?: TransformStep[];
  /** Sides of a full circle. The default is 48, or the enclosing group's. */
  segments?: number;
  name?: string;
  color?: string;
  attributes?: Record<string, unknown>;
  /** Attributes of the primitive's own faces and edges, by name. */
  elements?: Record<string, Record<string, unknown>>;
}

export type Primitive = PrimitiveBase & Shape;

type KeysOf<Union> = Union extends unknown ? keyof Union : never;
type ValuesOf<Union, Key extends PropertyKey> = Union extends unknown
  ? Key extends keyof Union
    ? Union[Key]
    : never
  : never;

/** New values for some keys of a primitive. Null deletes a key. */
export type PrimitiveChanges = { [Key in KeysOf<Primitive>]?: ValuesOf<Primitive, Key> | null };
