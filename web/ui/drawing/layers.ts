import type { Reconstruction, Vec2 } from "kumiki";
import { Vector2 } from "three";

export interface Line {
  view: string | null;
  /** With y upwards, whichever way it runs in the file. */
  points: Vector2[];
}

export type Layers = Record<"ignored" | "hidden" | "visible" | "assumed" | "unexplained", Line[]>;

/** The lines to show for a drawing and its best solution, the lowest layer first. */
export function layersOf({ drawing, solutions: [solution] }: Reconstruction): Layers {
  const up = drawing.yDown ? -1 : 1;
  const upright = ({ view, points }: { view: string | null; points: Vec2[] }): Line => ({
    view,
    points: points.map(([x, y]) => new Vector2(x, up * y)),
  });
  const strokes = (kind: string) => drawing.strokes.filter((it) => it.kind === kind).map(upright);
  return {
    ignored: strokes("ignored"),
    hidden: strokes("hidden"),
    visible: strokes("visible"),
    assumed: solution.assumed.map(upright),
    unexplained: solution.unexplained.map(upright),
  };
}
