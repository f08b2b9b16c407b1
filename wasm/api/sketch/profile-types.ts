import type { Profile, Vec2, Vec3 } from "../document.js";

/** Curves in a plane, and what must hold between them. They refer to each other by index. */
export interface Sketch {
  version: 1;
  points: Vec2[];
  curves: SketchCurve[];
  constraints: SketchConstraint[];
}

export type SketchCurve =
  /** The profile is revolved about the line that has `axis`, or else about the Y axis. */
  (
    | { type: "line"; points: [from: number, to: number]; axis?: boolean }
    /** Anticlockwise. */
    | { type: "arc"; points: [centre: number, from: number, to: number] }
    | { type: "circle"; points: [centre: number]; radius: number }
  ) & {
    /** It guides other curves, and is no part of the profile. */
    construction?: boolean;
  };

export type RelationType =
  | "coincident"
  | "horizontal"
  | "vertical"
  | "parallel"
  | "perpendicular"
  | "tangent"
  | "equal"
  | "midpoint"
  | "fixed";

/** `width` and `height` are distances along X and Y. */
export type DimensionType = "distance" | "width" | "height" | "radius" | "angle";

export interface SketchConstraint {
  type: RelationType | DimensionType;
  points?: number[];
  curves?: number[];
  /** Of a dimension, in millimetres or degrees. */
  value?: number;
  /** Where a dimension is written, from the middle of what it measures. */
  label?: Vec2;
}

/** A wish that a point, or the rim of the circle with this index among the curves, go to a place. */
export type SketchPull = ({ point: number } | { circle: number }) & { to: Vec2 };

export interface SketchSolution {
  /** With all constraints met; as it was given if they conflict. */
  sketch: Sketch;
  /** Constraints that cannot hold together, though any fewer of them can. Empty if all hold. */
  conflict: number[];
  /** In how many independent ways it can still move, and what can. Void in a conflict. */
  freedom: number;
  freePoints: number[];
  freeCurves: number[];
  /** The curves whose length or radius can change. Of those that only change alike, the first. */
  freeSizes: number[];
  /** What the curves enclose. */
  profile: Profile;
  /** The ends of curves that meet no other. */
  looseEnds: Vec2[];
  /** The curves of which no part is in the profile, those for construction aside. */
  unusedCurves: number[];
}

/** A plane, by where its origin and its unit axes lie in the model. */
export interface SketchPlane {
  origin: Vec3;
  x: Vec3;
  y: Vec3;
}

export interface SketchSnapOptions {
  /** How near counts as on, in millimetres. */
  reach: number;
  /** The grid's step. The default is no grid. */
  grid?: number;
  /** More to snap to, as from `model.sketchGuides()`. */
  guides?: Sketch;
  /** Where the line in hand starts. It then snaps to horizontal and vertical too. */
  from?: Vec2;
}

export interface SketchSnap {
  at: Vec2;
  kind: "grid" | "point" | "origin" | "crossing" | "midpoint" | "curve";
  /** Whether it is on the guides, and not on the sketch. */
  guide: boolean;
  /** The sketch's point or curves that it is on. */
  point?: number;
  curves: number[];
  /** The sketch's points that it was put level or plumb with. */
  levelWith: number[];
}

export interface ImportedProfile {
  /** In millimetres, in the file's own coordinates, with Y up the page. */
  profile: Profile;
  /** What was left out, mended or assumed. */
  warnings: string[];
}
