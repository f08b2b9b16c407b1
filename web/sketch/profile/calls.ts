import type {
  Profile,
  Sketch,
  SketchConstraint,
  SketchPlane,
  SketchPull,
  SketchSnapOptions,
  Vec2,
} from "kumiki";
import type { CallContext, CallTable, NamedFile } from "../../engine/protocol.ts";

export interface Revision {
  sketch: Sketch;
  pulls?: SketchPull[];
  /** Each is added only if it holds with the rest and does not follow from it. */
  offers?: SketchConstraint[];
  /** What is done to the sketch first. */
  erase?: { points: number[]; curves: number[] };
  trim?: { curve: number; near: Vec2 };
  round?: { corners: number[]; radius: number };
}

export const profileCalls = {
  async reviseSketch(
    { kumiki }: CallContext,
    { sketch, pulls, offers = [], erase, trim, round }: Revision,
  ) {
    const sketcher = await kumiki.sketcher();
    if (erase) sketch = sketcher.erase(sketch, erase);
    if (trim) sketch = sketcher.trim(sketch, trim.curve, trim.near);
    if (round) sketch = sketcher.roundCorners(sketch, round.corners, round.radius);
    let solution = sketcher.solve(sketch, pulls);
    for (const offer of offers) {
      const constraints = [...solution.sketch.constraints, offer];
      const trial = sketcher.solve({ ...solution.sketch, constraints });
      const binds = trial.conflict.length === 0 && trial.freedom < solution.freedom;
      // In a conflict there is no telling, and what the user typed must not be lost.
      if (binds || solution.conflict.length > 0) solution = trial;
    }
    return solution;
  },

  snapToSketch: async (
    { kumiki }: CallContext,
    { sketch, at, ...options }: { sketch: Sketch; at: Vec2 } & SketchSnapOptions,
  ) => (await kumiki.sketcher()).snap(sketch, at, options),

  sketchGuides: ({ model }: CallContext, plane: SketchPlane) => model.sketchGuides(plane),

  sketchOf: async ({ kumiki }: CallContext, profile: Profile) =>
    (await kumiki.sketcher()).sketchOf(profile),

  sketchDraws: async (
    { kumiki }: CallContext,
    { sketch, profile }: { sketch: Sketch; profile: Profile },
  ) => (await kumiki.sketcher()).draws(sketch, profile),

  async sketchOfFile({ kumiki }: CallContext, { name, bytes }: NamedFile) {
    const { profile, warnings } = await kumiki.readProfile(bytes, { name });
    return { sketch: (await kumiki.sketcher()).sketchOf(profile), warnings };
  },
} satisfies CallTable;
