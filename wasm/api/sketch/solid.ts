import { checkedPoint } from "../arguments.js";
import { checkedList } from "../complex-operators.js";
import type { Faces, Vec3 } from "../document.js";
import { ask } from "../engine.js";
import { KumikiError } from "../error.js";
import type { Reply } from "../kumiki-engine.js";
import { checkedLength, checkedNumber, checkedSize } from "./arguments.js";
import type {
  DrawnStroke,
  SketchView,
  SolidSketch,
  SolidSketchState,
  StrokeAim,
  StrokeOptions,
} from "./types.js";

export interface EngineSolidSketch {
  aim(view: SketchView, from: Vec3 | undefined, at: Vec3, options: StrokeOptions): Reply<StrokeAim>;
  draw(view: SketchView, stroke: Vec3[], options: StrokeOptions): Reply<DrawnStroke>;
  eraseFace(view: SketchView, pointer: Vec3): Reply<boolean>;
  dropLines(): void;
  state(): Reply<SolidSketchState>;
  faces(): Reply<Faces>;
  copy(): EngineSolidSketch;
  delete(): void;
}

function checkedView(view: SketchView): SketchView {
  return {
    right: checkedPoint("the view's right", view?.right),
    up: checkedPoint("the view's up", view.up),
    reach: checkedSize("the reach", view.reach),
    grid: checkedSize("the grid", view.grid),
  };
}

function checkedOptions(options?: StrokeOptions): StrokeOptions {
  const { length, angle, hole } = options ?? {};
  if (length !== undefined) checkedLength("the length", length);
  if (angle !== undefined) checkedNumber("the angle", angle);
  return { length, angle, hole };
}

/** Takes over a sketch that lives in the engine's memory. */
export function wrapSolidSketch(owned: EngineSolidSketch): SolidSketch {
  let kept: EngineSolidSketch | undefined = owned;
  const live = () => {
    if (!kept) throw new KumikiError("disposed", "this sketch has been disposed of");
    return kept;
  };
  const state = () => ask(() => live().state());

  return {
    aim(view, pointer, options) {
      const from = options?.from && checkedPoint("the line's start", options.from);
      const at = checkedPoint("the pointer", pointer);
      return ask(() => live().aim(checkedView(view), from, at, checkedOptions(options)));
    },

    draw(view, stroke, options) {
      const points = checkedList("the stroke", stroke, (at) =>
        checkedPoint("a stroke's point", at),
      );
      return ask(() => live().draw(checkedView(view), points, checkedOptions(options)));
    },

    eraseFace: (view, pointer) =>
      ask(() => live().eraseFace(checkedView(view), checkedPoint("the pointer", pointer))),
    dropLines: () => live().dropLines(),
    state,
    toShape: () => ({ shape: state().closed ? "mesh" : "sheet", ...ask(() => live().faces()) }),
    copy: () => wrapSolidSketch(live().copy()),

    dispose() {
      kept?.delete();
      kept = undefined;
    },
  };
}
