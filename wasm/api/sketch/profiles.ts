import { checkedInteger, objectAsJson, refuse } from "../arguments.js";

import type { Profile, Vec2 } from "../document.js";
import { ask } from "../engine.js";
import type { Reply } from "../kumiki-engine.js";
import { checkedPlace, checkedProfile, checkedSize } from "./arguments.js";
import type { Sketch, SketchPull, SketchSnap, SketchSnapOptions, SketchSolution } from "./types.js";

export interface KumikiProfiles {
  /** Moves a sketch as little as meets its constraints, then as far with the pulls as they allow. */
  solveSketch(sketch: Sketch, pulls?: SketchPull[]): SketchSolution;
  /** A profile's lines, arcs and circles, constrained where they are plainly square or tangent. */
  sketchOf(profile: Profile): Sketch;
  /** Whether a sketch encloses just this profile. It no longer does if that was edited by hand. */
  sketchDraws(sketch: Sketch, profile: Profile): boolean;
  /** What a position of the pointer stands for. */
  snapToSketch(sketch: Sketch, pointer: Vec2, options: SketchSnapOptions): SketchSnap;
}

type EnginePull = { point: number; circle: number; to: Vec2 };

export interface EngineProfiles {
  solveSketch(sketch: string, pulls: EnginePull[]): Reply<SketchSolution>;
  sketchOf(profile: Profile): Reply<Sketch>;
  sketchDraws(sketch: string, profile: Profile): Reply<boolean>;
  snapToSketch(
    sketch: string,
    guides: string,
    at: Vec2,
    options: SketchSnapOptions,
  ): Reply<SketchSnap>;
}

const NO_GUIDES: Sketch = { version: 1, points: [], curves: [], constraints: [] };

const asText = (sketch: Sketch) => objectAsJson("the sketch", sketch);

function checkedPull(pull: SketchPull, { points, curves }: Sketch): EnginePull {
  const to = checkedPlace("a pull's place", pull?.to);
  if (!("circle" in pull)) {
    return {
      point: checkedInteger("a pull's point", pull.point, 0, points?.length - 1),
      circle: -1,
      to,
    };
  }
  const { circle } = pull;
  if (curves?.[circle]?.type !== "circle") refuse("a pull's circle", "a circle's index", circle);
  return { point: -1, circle: Number(circle), to };
}

export function kumikiProfiles(engine: EngineProfiles): KumikiProfiles {
  return {
    solveSketch(sketch, pulls = []) {
      const text = asText(sketch);
      if (!Array.isArray(pulls)) refuse("the pulls", "a list", pulls);
      const wishes = Array.from(pulls, (pull) => checkedPull(pull, sketch));
      return ask(() => engine.solveSketch(text, wishes));
    },

    sketchOf: (profile) => ask(() => engine.sketchOf(checkedProfile(profile))),

    sketchDraws: (sketch, profile) =>
      ask(() => engine.sketchDraws(asText(sketch), checkedProfile(profile))),

    snapToSketch: (sketch, pointer, options) =>
      ask(() =>
        engine.snapToSketch(
          asText(sketch),
          asText(options?.guides ?? NO_GUIDES),
          checkedPlace("the pointer", pointer),
          {
            reach: checkedSize("the reach", options?.reach),
            grid: checkedSize("the grid", options?.grid),
            from: options?.from && checkedPlace("the line's start", options.from),
          },
        ),
      ),
  };
}
