import type { Bitmap } from "./bitmap.js";

/** As in a PDF file: the images of the two axes, then the shift. */
export type Matrix = number[];

/** The fields are those of `pdf::Path` in engine/drawing/pdf/page.h. */
export interface PagePath {
  matrix: Matrix;
  verbs: string;
  numbers: number[];
  /** A colour as 0xRRGGBB, or one of `paints`. */
  stroke: number;
  fill: number;
  width: number;
  dashes: number[];
  layer: string;
  clip: number;
}

/** The fields are those of `pdf::Page` in engine/drawing/pdf/page.h. */
export interface PageContent {
  width: number;
  height: number;
  paths: PagePath[];
  texts: { text: string; matrix: Matrix; width: number }[];
  pictures: (Bitmap & { matrix: Matrix })[];
}
