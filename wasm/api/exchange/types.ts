/** Files of other programs. docs/exchange.md describes the formats. */

import type { Bytes } from "../decode.js";
import type { ModelDocument, Vec3 } from "../document.js";

export type ExportFormat = "json" | "stl" | "obj" | "3mf" | "glb" | "wrl" | "step" | "svg" | "dxf";

export interface ExportOptions {
  /** The file's name without its extension. It names the part too, if the model does not. */
  name?: string;
  /** For STL: write the text form. */
  text?: boolean;
  /** For STEP: write a faceted B-rep, without true surfaces. */
  faceted?: boolean;
  /** For OBJ and VRML: keep concave faces whole, for readers that do not fill them as fans. */
  wholeFaces?: boolean;
  /** For SVG and DXF. The default is third angle. */
  projection?: "first" | "third";
}

export interface Exported {
  bytes: Uint8Array<ArrayBuffer>;
  mediaType: string;
  /** Files to save beside it: the MTL file of an OBJ file with colours. */
  companions: { name: string; bytes: Uint8Array<ArrayBuffer> }[];
  /** What was converted or left out to fit the format, in sentences for the user. */
  notes: string[];
}

export type LengthUnit = "um" | "mm" | "cm" | "m" | "in" | "ft";

export interface ImportOptions {
  /** The file's name. Its extension tells the format, and messages quote it. */
  name: string;
  /** What the file's numbers measure, in place of the unit that it states or its format has. */
  unit?: LengthUnit;
  /** Take a solid that is not closed as sheets, instead of refusing it. */
  sheets?: boolean;
  /** For OBJ: the content of its MTL file, which has its colours. */
  materials?: Bytes;
}

export interface Imported {
  /** A model with a primitive for each body of the file. */
  document: ModelDocument;
  /** What was mended, assumed or left out, in sentences for the user. */
  notes: string[];
}

/** 1 has loops and is disconnected, 2 is disconnected only, 3 has loops only, and 4 is neither. */
export type Domain = 1 | 2 | 3 | 4;

export interface Lack {
  what:
    | "non-manifold edges"
    | "non-manifold vertices"
    | "multiple edges"
    | "rings"
    | "cavities"
    | "true surfaces"
    | "free-form surfaces"
    | "sheets"
    | "wires"
    | "points";
  /** How many of them the result has. */
  count: number;
  /** A sentence on that, and on what an export does about it. */
  message: string;
}

export interface FormatFit {
  format: Exclude<ExportFormat, "svg" | "dxf">;
  /** Set on the entry for STEP with the option `faceted`. */
  faceted?: true;
  label: string;
  /** (a) holds all domains, (b) 2 and 4, and (d) only 4. A model file holds any complex. */
  class: "a" | "b" | "d" | null;
  lossless: boolean;
  lacks: Lack[];
}

/** The result's topology, and which formats hold it. */
export interface FormatReport {
  /** Of the graph of its vertices and edges, with each facet a face, once it is a manifold. */
  domain: Domain;
  /** Whether that graph has self-loops or multiple edges. */
  loops: boolean;
  /** Whether that graph is connected, and no face has a ring. */
  connected: boolean;
  /** Whether no edge or vertex has to be split. */
  manifold: boolean;
  /** With whole curved faces, where a circle is a self-loop. */
  trueDomain: Domain;
  formats: FormatFit[];
}

/** Rows name each other by index. Left and clockwise are as seen from outside. */
interface Tables<Form extends string> {
  form: Form;
  /** The version of the tables' layout. */
  version: 1;
}

/** 0 is the side of an edge that runs from its first vertex to its second, and 1 the other. */
export type EdgeSide = [edge: number, side: 0 | 1];

export interface WingedEdgeTables extends Tables<"winged-edge"> {
  vertices: { position: Vec3; edge: number }[];
  /** Each pair is for side 0, whose face lies on the left, and then for side 1. */
  edges: {
    vertices: [number, number];
    faces: [number, number];
    /** The next edge anticlockwise about each face, and the one before. */
    next: [EdgeSide, EdgeSide];
    previous: [EdgeSide, EdgeSide];
  }[];
  /** A side of each loop, the outer one first. */
  faces: { loops: EdgeSide[] }[];
}

/** A half-edge is an edge as one face uses it. */
export interface FaceEdgeTables extends Tables<"face-edge"> {
  vertices: { position: Vec3; halfEdge: number }[];
  /** It leaves `vertex` with `face` on its left. `next` and `previous` go about that face. */
  halfEdges: { vertex: number; face: number; mate: number; next: number; previous: number }[];
  /** A half-edge of each loop, the outer one first. */
  faces: { loops: number[] }[];
}

/** A half-edge is an edge as one vertex uses it. */
export interface VertexEdgeTables extends Tables<"vertex-edge"> {
  vertices: { position: Vec3; halfEdge: number }[];
  /** It leaves `vertex` with `face` on its left. The last two go about that vertex. */
  halfEdges: {
    vertex: number;
    face: number;
    mate: number;
    clockwise: number;
    anticlockwise: number;
  }[];
  /** A half-edge of each loop, the outer one first. */
  faces: { loops: number[] }[];
}

export type EdgeTables = WingedEdgeTables | FaceEdgeTables | VertexEdgeTables;
