/** Files of other programs. docs/exchange.md describes the formats. */

import type { ModelDocument } from "../document.js";

export type ExportFormat = "json" | "stl" | "obj" | "3mf" | "glb" | "wrl" | "step" | "svg" | "dxf";

export interface ExportOptions {
  /** What the file calls the part, if the model has no name of its own. */
  name?: string;
  /** For STL: write the text form. */
  text?: boolean;
  /** For STEP: write a faceted B-rep, without true surfaces. */
  faceted?: boolean;
  /** For SVG and DXF. The default is third angle. */
  projection?: "first" | "third";
}

export interface Exported {
  bytes: Uint8Array<ArrayBuffer>;
  mediaType: string;
  /** What was converted or left out to fit the format, in sentences for the user. */
  notes: string[];
}

export type LengthUnit = "um" | "mm" | "cm" | "m" | "in" | "ft";

export interface ImportOptions {
  /** The file's name. Its extension tells the format, and messages quote it. */
  name: string;
  /** What the file's numbers measure, in place of the unit that it states or its format has. */
  unit?: LengthUnit;
  /** Take what is not closed in an STL or 3MF file as sheets, instead of refusing it. */
  sheets?: boolean;
}

export interface Imported {
  /** A model with a primitive for each body of the file. */
  document: ModelDocument;
  /** What was mended, assumed or left out, in sentences for the user. */
  notes: string[];
}
