import type { Faces, Vec3 } from "../document.js";

/** An orthographic view. A position drawn in it may be any point on its line of sight. */
export interface SketchView {
  /** The directions in the model that run to the right and upward on the screen. */
  right: Vec3;
  up: Vec3;
  /** How near on the screen counts as on, in millimetres. By default nothing snaps or is smoothed. */
  reach?: number;
  /** The step to which free positions and lengths are rounded. */
  grid?: number;
}

export interface StrokeOptions {
  /** The true length of the stroke's last edge. */
  length?: number;
  /** Its direction, in degrees anticlockwise from the right. */
  angle?: number;
  /** The stroke starts a hole loop, even where an open vertex is seen through the face. */
  hole?: boolean;
}

export interface StrokeAim {
  at: Vec3;
  /** Whether it joins an open vertex or an earlier line. */
  joins: boolean;
  /** Whether it is part of a hole loop. */
  inFace: boolean;
  /** The vertex that it was put level with. */
  levelWith?: Vec3;
}

/**
 * How a loop was laid: facing the viewer, hinged on one edge, spanned between several, as a hole in
 * a face, or through the face at the far end of a hole.
 */
export type LaidLoop = "facing" | "hinged" | "spanned" | "hole" | "through";

export interface DrawnStroke {
  loops: LaidLoop[];
  /** Where it ended, unless it closed a loop. */
  pen?: Vec3;
}

export interface SolidSketchState {
  /** Whether it is a solid. */
  closed: boolean;
  counts: Record<"vertices" | "edges" | "faces" | "rings" | "throughHoles", number>;
  /** Each with its outward normal, its outer loop and its rings. */
  faces: { normal: Vec3; loops: Vec3[][] }[];
  /** The edges that lack a second face. */
  openEdges: [Vec3, Vec3][];
  /** The lines that are in no face yet. Their depth is a guess. */
  lines: [Vec3, Vec3][];
}

/** A solid that is drawn face by face on the screen. A call that throws changes nothing. */
export interface SolidSketch {
  /** Where a line from `from` to the pointer would end; without `from`, where one would start. */
  aim(view: SketchView, pointer: Vec3, options?: StrokeOptions & { from?: Vec3 }): StrokeAim;
  /** Straightens a stroke and draws its edges, up to the first that closes a loop. */
  draw(view: SketchView, stroke: Vec3[], options?: StrokeOptions): DrawnStroke;
  /** Takes away the nearest face under the pointer. Gives false if there is none. */
  eraseFace(view: SketchView, pointer: Vec3): boolean;
  /** Takes away the lines that are in no face yet. */
  dropLines(): void;
  state(): SolidSketchState;
  /** The keys of a primitive: a `mesh` once the surface has closed, and until then a `sheet`. */
  toShape(): { shape: "mesh" | "sheet" } & Faces;
  /** An independent copy, as for undoing. It is cheap. */
  copy(): SolidSketch;
  dispose(): void;
}
