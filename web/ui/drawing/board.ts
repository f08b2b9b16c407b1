import type { LineKind, Sheet, Solution, Vec2 } from "kumiki";
import { Box2, Vector2 } from "three";

/** The gap between the files of a drawing that has one for each view, in sizes of the largest. */
const FILE_GAP = 0.2;

/** The lowest first. */
export const LAYERS = ["ignored", "hidden", "visible", "assumed", "unexplained"] as const;

/** A stroke, or a line on which the solid disagrees. */
export interface Line {
  layer: (typeof LAYERS)[number];
  /** As the engine gave it. */
  source: { points: Vec2[]; kind: LineKind; file: number };
  /** Its index among the sheet's strokes, if it is one. */
  stroke?: number;
  points: Vector2[];
  box: Box2;
}

/**
 * A drawing's files, side by side, with y downwards. The origin is near the lines, since SVG holds
 * floats and a drawing may lie far from zero.
 */
export class Board {
  readonly lines: Line[];
  readonly #down: number;
  readonly #files: { shift: Vector2; box: Box2 }[] = [];

  constructor(sheet: Sheet, solution: Solution | undefined) {
    this.#down = sheet.yDown ? 1 : -1;
    for (const { points, file } of sheet.strokes) {
      this.#files[file] ??= { shift: new Vector2(), box: new Box2() };
      for (const point of points) this.#files[file].box.expandByPoint(this.place(point, file));
    }
    this.#spreadFiles();
    const line = (source: Line["source"], layer: Line["layer"], stroke?: number): Line => {
      const points = source.points.map((point) => this.place(point, source.file));
      return { layer, source, stroke, points, box: new Box2().setFromPoints(points) };
    };
    this.lines = [
      ...sheet.strokes.map((stroke, index) => line(stroke, stroke.kind, index)),
      ...(solution?.assumed ?? []).map((source) => line(source, "assumed")),
      ...(solution?.unexplained ?? []).map((source) => line(source, "unexplained")),
    ];
  }

  /** What to show at first: the edges, or else everything. */
  get extent(): Box2 {
    const edges = this.lines.filter(({ layer }) => layer !== "ignored");
    return (edges.length > 0 ? edges : this.lines).reduce(
      (all, { box }) => all.union(box),
      new Box2(),
    );
  }

  place([x, y]: Vec2, file: number): Vector2 {
    return new Vector2(x, this.#down * y).add(this.#files[file].shift);
  }

  placeArea(area: Vec2[], file: number): Box2 {
    return new Box2().setFromPoints(area.map((corner) => this.place(corner, file)));
  }

  /** The file that lies nearest to the first of some points, and the points in its coordinates. */
  inFile(points: Vector2[]): { file: number; points: Vec2[] } {
    const gaps = this.#files.map(({ box }) => box.distanceToPoint(points[0]));
    const file = gaps.indexOf(Math.min(...gaps));
    const { shift } = this.#files[file];
    return { file, points: points.map(({ x, y }) => [x - shift.x, this.#down * (y - shift.y)]) };
  }

  /** The lines that pass nearest to a point, the uppermost first. Several may lie on each other. */
  linesAt(point: Vector2, reach: number): Line[] {
    const near = this.lines
      .filter(({ box }) => box.distanceToPoint(point) <= reach)
      .map((line) => ({ line, gap: gapTo(line.points, point) }))
      .filter(({ gap }) => gap <= reach);
    const least = near.reduce((gap, next) => Math.min(gap, next.gap), reach);
    return near
      .filter(({ gap }) => gap <= least + reach / 8)
      .map(({ line }) => line)
      .sort((a, b) => LAYERS.indexOf(b.layer) - LAYERS.indexOf(a.layer));
  }

  /** Moves each coordinate to one that an edge or `earlier` has, if that is within reach. */
  snap(point: Vector2, reach: number, earlier?: Vector2): Vector2 {
    const marks = this.lines.flatMap(({ layer, points, box }) =>
      layer === "ignored" ? [] : [points[0], points[points.length - 1], ...levelsOf(points, box)],
    );
    if (earlier) marks.unshift(earlier);
    const nearest = (gap: (mark: Vector2) => number) =>
      marks.reduce<Vector2 | undefined>(
        (best, mark) => (gap(mark) < (best ? gap(best) : reach) ? mark : best),
        undefined,
      );
    const along = (axis: "x" | "y") =>
      (nearest((mark) => Math.abs(mark[axis] - point[axis])) ?? point)[axis];
    return nearest((mark) => mark.distanceTo(point)) ?? new Vector2(along("x"), along("y"));
  }

  /** The first file stands at the origin, the second above it, and the others to its right. */
  #spreadFiles(): void {
    const sizes = this.#files.map(({ box }) => box.getSize(new Vector2()));
    const gap = FILE_GAP * Math.max(...sizes.flatMap(({ x, y }) => [x, y]));
    let right = 0;
    for (const [index, { shift, box }] of this.#files.entries()) {
      const corner = index === 1 ? new Vector2(0, -gap - sizes[1].y) : new Vector2(right, 0);
      box.translate(shift.copy(corner).sub(box.min));
      right = Math.max(right, box.max.x + gap);
    }
  }
}

/** A circle's extremes and its centre, with which lines in other views are level. */
function levelsOf(points: Vector2[], box: Box2): Vector2[] {
  const closed = points.length > 2 && points[0].equals(points[points.length - 1]);
  return closed ? [box.getCenter(new Vector2()), box.min, box.max] : [];
}

function gapTo(points: Vector2[], point: Vector2): number {
  let least = Infinity;
  for (let i = 1; i < points.length; i++) {
    const step = points[i].clone().sub(points[i - 1]);
    const offset = point.clone().sub(points[i - 1]);
    const share = Math.min(1, Math.max(0, offset.dot(step) / (step.lengthSq() || 1)));
    least = Math.min(least, offset.addScaledVector(step, -share).length());
  }
  return least;
}
