import { checkedInteger, objectAsJson, refuse } from "../arguments.js";
import { checkedList } from "../complex-operators.js";
import type { Profile, Vec2 } from "../document.js";
import { ask } from "../engine.js";
import type { Reply } from "../kumiki-engine.js";
import { checkedLength, checkedPlace, checkedProfile, checkedSize } from "./arguments.js";
import type {
  Sketch,
  Sketcher,
  SketchPull,
  SketchSnap,
  SketchSnapOptions,
  SketchSolution,
} from "./types.js";

type EnginePull = { point: number; circle: number; to: Vec2 };

export interface ReadersProfiles {
  solveSketch(sketch: string, pulls: EnginePull[]): Reply<SketchSolution>;
  sketchOf(profile: Profile): Reply<Sketch>;
  sketchDraws(sketch: string, profile: Profile): Reply<boolean>;
  eraseFromSketch(sketch: string, points: number[], curves: number[]): Reply<Sketch>;
  trimSketch(sketch: string, curve: number, near: Vec2): Reply<Sketch>;
  roundSketchCorners(sketch: string, points: number[], radius: number): Reply<Sketch>;
  snapToSketch(
    sketch: string,
    guides: string,
    at: Vec2,
    options: SketchSnapOptions,
  ): Reply<SketchSnap>;
}

const NO_GUIDES: Sketch = { version: 1, points: [], curves: [], constraints: [] };

const asText = (sketch: Sketch) => objectAsJson("the sketch", sketch);

function checkedIndices(noun: "point" | "curve", indices: number[], sketch: Sketch): number[] {
  const last = sketch[`${noun}s`]?.length - 1;
  return checkedList(`the ${noun}s`, indices, (index) =>
    checkedInteger(`a ${noun}`, index, 0, last),
  );
}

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

export function profileSketcher(engine: ReadersProfiles): Omit<Sketcher, "solid"> {
  return {
    solve(sketch, pulls = []) {
      const text = asText(sketch);
      if (!Array.isArray(pulls)) refuse("the pulls", "a list", pulls);
      const wishes = Array.from(pulls, (pull) => checkedPull(pull, sketch));
      return ask(() => engine.solveSketch(text, wishes));
    },

    erase(sketch, parts) {
      const text = asText(sketch);
      const points = checkedIndices("point", parts?.points ?? [], sketch);
      const curves = checkedIndices("curve", parts?.curves ?? [], sketch);
      return ask(() => engine.eraseFromSketch(text, points, curves));
    },

    trim(sketch, curve, near) {
      const text = asText(sketch);
      const [index] = checkedIndices("curve", [curve], sketch);
      return ask(() => engine.trimSketch(text, index, checkedPlace("the place", near)));
    },

    roundCorners(sketch, points, radius) {
      const text = asText(sketch);
      const corners = checkedIndices("point", points, sketch);
      return ask(() =>
        engine.roundSketchCorners(text, corners, checkedLength("the radius", radius)),
      );
    },

    sketchOf: (profile) => ask(() => engine.sketchOf(checkedProfile(profile))),

    draws: (sketch, profile) =>
      ask(() => engine.sketchDraws(asText(sketch), checkedProfile(profile))),

    snap: (sketch, pointer, options) =>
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
