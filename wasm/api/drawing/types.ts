/** What comes of turning a drawing into a solid. Points are in the file's own coordinates. */

import type { Bytes } from "../decode.js";
import type { ModelDocument, Vec2, Vec3 } from "../document.js";

export interface DrawingFile {
  bytes: Bytes;
  /** Its extension tells the format, and messages quote it. */
  name: string;
}

export interface ReconstructOptions {
  /** The file's name. Its extension tells the format, and messages quote it. */
  name?: string;
  /** How many solutions to look for. The default is 1. */
  solutions?: number;
}

export interface ViewLine {
  view: string;
  kind: "visible" | "hidden";
  points: Vec2[];
}

export interface Solution {
  document: ModelDocument;
  volume: number;
  size: Vec3;
  /** Drawn lines that this solid does not produce. */
  unexplained: ViewLine[];
  /** Lines of this solid that were not drawn. */
  assumed: ViewLine[];
}

export interface Stroke {
  points: Vec2[];
  kind: "visible" | "hidden" | "ignored";
  /** The view that it belongs to, if any. */
  view: string | null;
}

export interface Reconstruction {
  projection: "first" | "third";
  views: string[];
  millimetresPerUnit: number;
  /** Whether it is certain that no further solution exists. */
  complete: boolean;
  warnings: string[];
  /** The best one first. */
  solutions: Solution[];
  /** The drawing as it was read, for display. */
  drawing: {
    strokes: Stroke[];
    /** Whether the file's y axis points down the page. */
    yDown: boolean;
  };
}
