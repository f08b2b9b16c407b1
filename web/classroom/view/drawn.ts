/** The three.js objects of figures and marks. Kinds differ in weight and pattern, not only in hue. */

import type { Piece, Vec3 } from "kumiki";
import { Color, GreaterDepth, Group, Mesh, type Object3D } from "three";
import { bodyOf } from "../../viewer/stage/body.ts";
import { cornersOf, dots, hatched, lines, seeThrough, shaded } from "../../viewer/stage/parts.ts";
import { markOf } from "../figure.ts";
import type { Figure, Mark } from "../setup.ts";

export const PICKED_COLOR = "#2f6bff";
const SOLID_COLOR = "#e6c99f";
const SHEET_COLOR = "#8fb8d8";

/** Beyond this many edges, lines are thin, and hidden edges and vertices are left out. */
const MOST_BOLD_EDGES = 300;

/** Beyond this many lit edges and points, heavy ones would hide each other. */
const MOST_HEAVY_MARKS = 100;

const OVER_ALL = { depthTest: false, depthWrite: false, transparent: true };

export interface Pen {
  ink: string;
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
export function drawFigure(figure: Figure, { ink, width, dash }: Pen, open: boolean): Group {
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
    new Mesh(faces(true), shaded({ color: SOLID_COLOR, flatShading: true })),
    lines(bold ? segments : [], {
      color: "#5c4a33",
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
  const crowd = (segments.length / 2 + points.length) / 3;
  const weight = width / (crowd > 10 * MOST_BOLD_EDGES ? 3 : crowd > MOST_HEAVY_MARKS ? 1.8 : 1);
  return layered(
    order,
    new Mesh(cornersOf(all("triangles")), hatched(color, { ...OVER_ALL, opacity: 0.28 })),
    lines(segments, { color: "#ffffff", linewidth: 3.4 * weight, ...OVER_ALL }),
    lines(segments, { color, linewidth: 2.2 * weight, ...OVER_ALL }),
    dots(points, "#ffffff", 8 * weight, OVER_ALL),
    dots(points, color, 6 * weight, OVER_ALL),
  );
}

/** Small circles, where a new vertex can go. */
export function drawTargets(points: Vec3[], { ink, width }: Pen): Group {
  const ring = dots(points.flat(), ink, 4.5 * width, { ...OVER_ALL, opacity: 0.6 });
  return layered(5, ring, dots(points.flat(), "#ffffff", 3.3 * width, OVER_ALL));
}

export function drawCell({ mesh }: Piece, on: boolean, { width }: Pen): Group {
  const color = new Color(on ? SOLID_COLOR : SHEET_COLOR);
  return bodyOf(mesh, { colorOf: () => color, ghost: !on, lineWidth: on ? width : 0.7 * width });
}
