/** The three.js objects of figures and marks. Kinds differ in weight and pattern, not only in hue. */

import type { Piece, Vec3 } from "kumiki";
import { Color, GreaterDepth, Group, Mesh, type Object3D } from "three";
import { bodyOf } from "../../viewer/stage/body.ts";
import { cornersOf, dots, hatched, lines, seeThrough, shaded } from "../../viewer/stage/parts.ts";
import { markOf } from "../figure.ts";
import type { Figure, Mark } from "../setup.ts";

export const PICKED_COLOR = "#2f6bff";
const SOLID_COLOR = "#e6c99f";
const DIM_SOLID_COLOR = "#97794f";
const SHEET_COLOR = "#8fb8d8";

/** Beyond this many edges, lines are thin, and hidden edges and vertices are left out. */
const MOST_BOLD_EDGES = 300;

/** Beyond this many lit things, or edges of lit volumes, heavy lines would hide each other. */
const MOST_HEAVY_MARKS = 60;

const OVER_ALL = { depthTest: false, depthWrite: false, transparent: true };

export interface Pen {
  ink: string;
  /** Whether the ink is light, and the ground dark. */
  dark: boolean;
  /** A plain line's width, in pixels. */
  width: number;
  /** A dash's length, in mm. */
  dash: number;
}

function layered(order: number, ...parts: Object3D[]): Group {
  parts.forEach((part, index) => {
    part.renderOrder = order + index;
  });
  return new Group().add(...parts);
}

/** Solids hide what is behind them, and sheets do not. With `open`, nothing does. */
export function drawFigure(figure: Figure, { ink, dark, width, dash }: Pen, open: boolean): Group {
  const faces = (solid: boolean) => {
    const chosen = [...figure.faces].filter(([, face]) => (face.solid && !open) === solid);
    return cornersOf(chosen.flatMap(([face]) => markOf(figure, face).triangles ?? []));
  };
  const segments = [...figure.edges.keys()].flatMap((edge) => markOf(figure, edge).segments ?? []);
  const bold = figure.edges.size <= MOST_BOLD_EDGES;
  const glass = { color: SHEET_COLOR, ...seeThrough(open ? 0.2 : 0.5) };
  const behind = { dashed: true, dashSize: dash, gapSize: dash, depthFunc: GreaterDepth };
  return layered(
    0,
    new Mesh(
      faces(true),
      shaded({ color: dark ? DIM_SOLID_COLOR : SOLID_COLOR, flatShading: true }),
    ),
    lines(bold ? segments : [], {
      color: dark ? ink : "#5c4a33",
      linewidth: width / 2,
      ...behind,
      ...seeThrough(0.8),
    }),
    new Mesh(faces(false), shaded({ ...glass, flatShading: true, forceSinglePass: true })),
    lines(segments, { color: ink, linewidth: bold ? width : 1, transparent: true }),
    dots(bold ? [...figure.vertices.values()].flat() : [], ink, 3.5 * width, OVER_ALL),
  );
}

export function drawWireframe(edges: [Vec3, Vec3][], { ink, width }: Pen): Group {
  const ends = edges.flat(2);
  return layered(
    0,
    lines(ends, { color: ink, linewidth: width }),
    dots(ends, ink, 3.5 * width, OVER_ALL),
  );
}

/** Heavy lines with a white rim, and hatched faces, over all else. */
export function drawMarks(marks: Mark[], color: string, { width }: Pen, order: number): Group {
  const all = (key: "triangles" | "segments" | "points") => marks.flatMap((one) => one[key] ?? []);
  const [segments, points] = [all("segments"), all("points")];
  const triangles = all("triangles");
  const crowd = triangles.length > 0 ? segments.length / 6 : marks.length;
  const weight = width / (crowd > MOST_BOLD_EDGES ? 3 : crowd > MOST_HEAVY_MARKS ? 1.8 : 1);
  return layered(
    order,
    new Mesh(cornersOf(triangles), hatched(color, { ...OVER_ALL, opacity: 0.28 })),
    lines(segments, { color: "#ffffff", linewidth: 3.4 * weight, ...OVER_ALL }),
    lines(segments, { color, linewidth: 2.2 * weight, ...OVER_ALL }),
    dots(points, "#ffffff", 8 * weight, OVER_ALL),
    dots(points, color, 6 * weight, OVER_ALL),
  );
}

/** Small circles at the `free` points, where a new vertex can go. Faint rails show their depth. */
export function drawTargets(all: Vec3[], free: Vec3[], { ink, dark, width }: Pen): Group {
  const rails = [0, 1, 2].flatMap((axis) => {
    const lastInRow = new Map<string, Vec3>();
    return all
      .toSorted((a, b) => a[axis] - b[axis])
      .flatMap((point) => {
        const row = point.toSpliced(axis, 1).join();
        const last = lastInRow.get(row);
        lastInRow.set(row, point);
        return last ? [...last, ...point] : [];
      });
  });
  return layered(
    5,
    lines(rails, { color: ink, linewidth: 1, ...seeThrough(0.14) }),
    dots(free.flat(), ink, 5.5 * width, { ...OVER_ALL, opacity: 0.7 }),
    dots(free.flat(), dark ? "#000000" : "#ffffff", 4.2 * width, OVER_ALL),
  );
}

export function drawCell({ mesh }: Piece, on: boolean, { width }: Pen): Group {
  const color = new Color(on ? SOLID_COLOR : SHEET_COLOR);
  return bodyOf(mesh, { colorOf: () => color, ghost: !on, lineWidth: on ? width : 0.7 * width });
}
