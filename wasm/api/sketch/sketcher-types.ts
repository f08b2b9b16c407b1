import type { Faces, Profile, Vec2 } from "../document.js";
import type {
  Sketch,
  SketchPull,
  SketchSnap,
  SketchSnapOptions,
  SketchSolution,
} from "./profile-types.js";
import type { SolidSketch } from "./solid-types.js";

/** The sketching tools. None changes the sketch that it is given. */
export interface Sketcher {
  /** Moves a sketch as little as meets its constraints, then as far with the pulls as they allow. */
  solve(sketch: Sketch, pulls?: SketchPull[]): SketchSolution;
  /** What a position of the pointer stands for. */
  snap(sketch: Sketch, pointer: Vec2, options: SketchSnapOptions): SketchSnap;
  /** Takes away points and curves, and all that depends on them. */
  erase(sketch: Sketch, parts: { points?: number[]; curves?: number[] }): Sketch;
  /** Takes away the stretch of a curve that is nearest to a place, up to the curves that meet it. */
  trim(sketch: Sketch, curve: number, near: Vec2): Sketch;
  /** Rounds the corners at these points with tangent arcs, which share one radius dimension. */
  roundCorners(sketch: Sketch, points: number[], radius: number): Sketch;
  /** A profile's lines, arcs and circles, constrained where they are plainly square or tangent. */
  sketchOf(profile: Profile): Sketch;
  /** Whether a sketch encloses just this profile. It no longer does if that was edited by hand. */
  draws(sketch: Sketch, profile: Profile): boolean;
  /** A solid to draw face by face: an empty one, or one that goes on from a mesh. */
  solid(from?: Faces): SolidSketch;
}
