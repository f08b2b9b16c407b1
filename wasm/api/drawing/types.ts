/** Turning a drawing into a solid. Points on a sheet are in its file's own coordinates. */

import type { Bytes } from "../decode.js";
import type { ModelDocument, Vec2, Vec3 } from "../document.js";

export type ViewName = "front" | "top" | "right" | "left" | "bottom" | "back";
export type LineKind = "visible" | "hidden" | "ignored";

export interface DrawingFile {
  /** The content decides the format. */
  bytes: Bytes;
  /** Messages quote it. */
  name: string;
}

/** Hears what is being done, in a few words, and the share of it that is done, from 0 to 1. */
export type DrawingProgress = (stage: string, share: number) => void;

export interface OpenDrawingOptions {
  /** The name of a single file. Messages quote it. */
  name?: string;
  /** The page of a PDF file, from 1. The default is the one with the most line work. */
  page?: number;
  onProgress?: DrawingProgress;
}

/** Whatever is drawn along one line, arc or curve is of this kind. It is added if nothing is. */
export interface LineCorrection {
  /** The two ends of a line, or five points or more along an arc or a curve. */
  points: Vec2[];
  kind: LineKind;
  /** The index of the file. The default is 0. */
  file?: number;
}

/** The edges within an area are this view. */
export interface ViewCorrection {
  view: ViewName;
  /** Two opposite corners. */
  area: [Vec2, Vec2];
  /** The index of the file. The default is 0. */
  file?: number;
}

/** What the user knows better than the sheet. */
export interface Corrections {
  projection?: "first" | "third";
  millimetresPerUnit?: number;
  /** The part's greatest overall length in mm, or its length along one axis. It sets the scale. */
  length?: number | { x: number } | { y: number } | { z: number };
  /** All the views, in place of those that were found. They settle the angle of projection. */
  views?: ViewCorrection[];
  /** A later one overrules an earlier. */
  lines?: LineCorrection[];
}

export interface SolveOptions extends Corrections {
  /** How many solutions to look for at first. The default is 1. */
  solutions?: number;
  /** Makes no difference between solid and dashed lines. */
  ignoreDashes?: boolean;
  /** The work allowed for each solution, as a multiple of the default. */
  budget?: number;
  /** Gives each solution its `edges`. */
  edges?: boolean;
  /** Gives the report its `stages`, and each solution its `cells`. For small drawings. */
  stages?: boolean;
  onProgress?: DrawingProgress;
}

export interface ReconstructOptions extends OpenDrawingOptions, SolveOptions {}

export interface ViewLine {
  view: ViewName;
  /** The index of the file. */
  file: number;
  kind: "visible" | "hidden";
  points: Vec2[];
}

/** An edge of a solid, or a silhouette in one of the views. */
export interface SolutionEdge {
  points: Vec3[];
  /** The indices of the strokes that draw it. */
  strokes: number[];
}

export interface Solution {
  document: ModelDocument;
  volume: number;
  size: Vec3;
  /** Drawn lines that this solid does not produce. */
  unexplained: ViewLine[];
  /** Lines of this solid that were not drawn. */
  assumed: ViewLine[];
  edges?: SolutionEdge[];
  /** The ids of the cells in `stages` that make it up. */
  cells?: string[];
}

export interface Stroke {
  points: Vec2[];
  kind: LineKind;
  /** What it was taken for. */
  role: "visible" | "hidden" | "centre" | "dimension" | "hatch" | "frame" | "pictorial" | "other";
  /** The view that it belongs to, if any. */
  view: ViewName | null;
  /** The index of the file. */
  file: number;
}

/** An outline that is a view, or might be one. */
export interface Outline {
  /** The lowest corner and the highest. */
  area: [Vec2, Vec2];
  view: ViewName | null;
  /** The index of the file. */
  file: number;
}

/** A drawing as it was read, for display. */
export interface Sheet {
  strokes: Stroke[];
  outlines: Outline[];
  /** Whether the file's y axis points down the page. */
  yDown: boolean;
}

/** What the search chose from. */
export interface Stages {
  /** The candidate edges: those that every view draws, or sees as a point. */
  wireframe: [Vec3, Vec3][];
  /** One primitive for each cell. */
  cells: ModelDocument;
}

export interface Reconstruction {
  projection: "first" | "third";
  views: ViewName[];
  millimetresPerUnit: number;
  /** Whether it is certain that no further solution exists. */
  complete: boolean;
  /** Whether the budget ran out, so that a better solution may exist. */
  cutShort: boolean;
  warnings: string[];
  /** The best one first, and never none. */
  solutions: Solution[];
  drawing: Sheet;
  stages?: Stages;
}

/** The picture from which a file's strokes were traced. */
export interface DrawingPicture {
  /** The index of the file. */
  file: number;
  width: number;
  height: number;
  /** One byte for each pixel, row by row from the top. */
  grey: Uint8Array;
  /** Where it lies among the strokes: the lowest corner and the highest. */
  area: [Vec2, Vec2];
}

/** A drawing that has been read once, and can be solved again and again. */
export interface Drawing {
  /** The page that was read, from 1, and how many the first file has. */
  readonly page: number;
  readonly pages: number;
  readonly pictures: DrawingPicture[];
  /** The lines and outlines, with no views assigned. It works where `solve` fails. */
  sheet(corrections?: Corrections): Sheet;
  /** Starts a search, in place of any earlier one. */
  solve(options?: SolveOptions): Reconstruction;
  /** Goes on with the latest search for up to `count` solutions, and reports all so far. */
  more(count?: number): Reconstruction;
  /** Frees its memory. */
  dispose(): void;
}
