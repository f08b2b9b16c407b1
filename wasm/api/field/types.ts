/** The types that the package exports. */

import type { PrimitiveBase, Profile, Shape, Vec2, Vec3 } from "../document.js";

/** What a field says of one point. */
export interface FieldSample<Point = Vec3> {
  /** The boundary counts as inside. */
  inside: boolean;
  /** To the boundary, and never negative. Unless `exact`, it is a lower bound. */
  distance: number;
  /** A point of the boundary at that distance, where one is known. */
  nearest: Point | null;
  exact: boolean;
}

/** A primitive without members, on its true surfaces; or all that lies behind a plane. */
export type FieldShape =
  | (Partial<PrimitiveBase> & Exclude<Shape, { primitives: unknown }>)
  | { shape: "halfSpace"; normal: Vec3; through?: Vec3 };

/** A shape in two dimensions. */
export type PlaneFieldShape =
  | { shape: "profile"; profile: Profile }
  | { shape: "circle"; radius: number; centre?: Vec2 }
  | { shape: "wire"; points: Vec2[] }
  | { shape: "point"; at: Vec2 }
  | { shape: "halfSpace"; normal: Vec2; through?: Vec2 };

/** What a generic offset puts on each point of a shape, by its centre. */
export type OffsetFigure<Point = Vec3> =
  /** Its whole size along each axis. */
  | { box: Point }
  /** Its radius along each axis. */
  | { ellipsoid: Point }
  /** A ball whose radius, from 0 to `max`, changes by at most `slope` (default 1) per millimetre. */
  | { radius: (point: Point) => number; max: number; slope?: number };

export interface OctreeOptions<Point = Vec3> {
  /** How often a cell may be halved. The default is 6 in space and 9 in the plane. */
  depth?: number;
  /** The default is the smallest around the field's bounds. An unbounded field needs one. */
  root?: { centre: Point; size: number };
}

/** The leaves of an octree, or of a quadtree in two dimensions. They fill the root. */
export interface Octree {
  /** Two or three numbers for each leaf. */
  centres: Float64Array;
  sizes: Float64Array;
  /** 0 for a leaf that is wholly outside, 1 wholly inside, and 2 where the boundary may pass. */
  kinds: Uint8Array;
}

/** For a density of one. No true value is farther off than its error says. */
export interface MassProperties<Point = Vec3> {
  /** In two dimensions, the area. */
  volume: number;
  volumeError: number;
  centroid: Point;
  centroidError: number;
  /** The tensor about the centroid. A shape in two dimensions is a plate in z = 0. */
  inertia: [Vec3, Vec3, Vec3];
  inertiaError: number;
}

/** A point set that is known by its distances. It never changes: each operation gives another. */
export interface Field<Point = Vec3> {
  readonly dimension: 2 | 3;
  /** A box that holds it. Null if it is unbounded, or known to be empty. */
  readonly bounds: [low: Point, high: Point] | null;
  at(point: Point): FieldSample<Point>;
  /** For many points, given by their coordinates in a row. Negative inside. */
  distances(coordinates: ArrayLike<number>): Float64Array;

  union(other: Field<Point>): Field<Point>;
  intersect(other: Field<Point>): Field<Point>;
  subtract(other: Field<Point>): Field<Point>;
  complement(): Field<Point>;

  /** By a ball. Negative shrinks. */
  offset(distance: number): Field<Point>;
  offsetBy(figure: OffsetFigure<Point>): Field<Point>;
  fillet(convex: number, concave: number): Field<Point>;
  /** The wall on its outside. */
  skin(thickness: number): Field<Point>;
  /** All that a ball cannot reach from outside. It nears the convex hull as the radius grows. */
  hull(radius: number): Field<Point>;
  /** The material that a ball cannot reach from inside. */
  convexResidual(radius: number): Field<Point>;
  /** The air that a ball cannot reach from outside. */
  concaveResidual(radius: number): Field<Point>;

  octree(options?: OctreeOptions<Point>): Octree;
  massProperties(options?: OctreeOptions<Point>): MassProperties<Point>;

  /** Frees it now; the garbage collector does so later. Fields made from it stay good. */
  dispose(): void;
}

/** What `open` and `edges` can name. Positions are x, y, z in the primitive's own coordinates. */
export interface Choices {
  /** Three positions for each triangle. */
  faces: { name: string; positions: Float32Array }[];
  /** Two positions for each straight piece. Tangent faces have no edge between them. */
  edges: { name: string; positions: Float32Array }[];
}

/** Something that the user should know about a primitive, although it is no fault in the file. */
export interface ModelWarning {
  id: string;
  /**
   * `empty-result`; `nothing-chosen` if the Booleans leave nothing of a chosen edge or face; or
   * `coarse-result` if the tolerance could not be met.
   */
  code: string;
  message: string;
}
