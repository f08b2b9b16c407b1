import type { Complex } from "./complex-types.js";
import type { ModelDocument, Primitive, PrimitiveChanges, Vec3 } from "./document.js";
import type { Bytes, DrawingFile, Reconstruction, ReconstructOptions } from "./reconstruction.js";
import type {
  Cell,
  Feature,
  Hit,
  Interference,
  Measures,
  Mesh,
  MeshChanges,
  ModelInfo,
} from "./results.js";

/** A loaded engine. */
export interface Kumiki {
  /** Builds a model from a parsed model file, or an empty one. */
  model(document?: ModelDocument): Model;

  /** Builds a model from a file's bytes or text. Messages quote `name`. */
  open(file: Bytes | string, options?: { name?: string }): Model;

  /** An empty complex, to build by Euler operators. */
  complex(): Complex;

  /** Finds the solids that a drawing shows: one sheet, or one file each for front, top, right. */
  reconstruct(
    drawing: Bytes | DrawingFile[],
    options?: ReconstructOptions,
  ): Promise<Reconstruction>;
}

export interface Place {
  /** The id of the group to add to. The default is the top level. */
  parent?: string;
  /** The position in that list. The default is its end. */
  index?: number;
}

export type ExportFormat = "stl" | "json";

/** An editable model. Ids reach inside groups. An edit that throws changes nothing. */
export interface Model {
  add(primitive: Primitive, place?: Place): void;

  /** Sets keys of a primitive; null deletes a key. Only a change of geometry merges it again. */
  update(id: string, changes: PrimitiveChanges): void;

  /** Computes no geometry. The id is also dropped from other primitives' `only` lists. */
  remove(id: string): void;

  /** Moves a primitive within its list, so that it ends at `index`. Computes no geometry. */
  move(id: string, index: number): void;

  /** Replaces the whole document, and merges only the primitives whose geometry differs. */
  set(document: ModelDocument): void;

  /** Clears away what removed primitives left in the complex. Call it in idle time. */
  tidy(): void;

  /** Volume, area and bounds. Much cheaper than `info`. */
  measure(): Measures;

  info(): ModelInfo;

  /** The whole result. */
  mesh(): Mesh;

  /** What a viewer must redraw since the last call. The first call gives everything. */
  meshChanges(): MeshChanges;

  /** Where a ray first meets a face of the result, if it does. */
  pick(origin: Vec3, direction: Vec3): Hit | undefined;

  /** An independent, editable copy of the result, which is the default, or of the merged complex. */
  complex(which?: "result" | "merged"): Complex;

  /** The parts into which the primitives cut each other, in the result or not. */
  cells(): Cell[];

  /** Puts the cell that holds a point in or out of the result; null lets the Booleans decide. */
  switchCell(at: Vec3, on: boolean | null): void;

  /**
   * Makes the result the shape as it stood after this primitive, until called with null.
   * Merges nothing, and leaves the document whole.
   */
  rollBack(id: string | null): void;

  /** Replaces all primitives by one, without history, that has the result's shape. */
  flatten(id?: string): void;

  /** What two primitives or groups have in common, whatever their operators. */
  interference(a: string, b: string): Interference;

  /** The names of a primitive's faces, as "top", and of its edges, as "side/top". */
  elements(id: string): string[];

  /** What is left in the result of a primitive or group, or of a primitive's face or edge. */
  feature(id: string, element?: string): Feature;

  /** The bytes of a binary STL file, or of a model file. */
  export(format: ExportFormat): Uint8Array<ArrayBuffer>;

  toJSON(): ModelDocument;

  /** Frees the model's memory. Any later call but this one throws. */
  dispose(): void;
}
