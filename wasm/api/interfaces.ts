import type { Complex } from "./complex-types.js";
import type { Bytes } from "./decode.js";
import type { ModelDocument, Primitive, PrimitiveChanges, Vec3 } from "./document.js";
import type { KumikiDrawing } from "./drawing/index.js";
import type { ModelEditing } from "./editing/index.js";
import type { KumikiExchange, ModelExchange } from "./exchange/index.js";
import type { KumikiField, ModelField } from "./field/index.js";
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
import type { KumikiSketch, ModelSketch } from "./sketch/index.js";
import type { ModelTopology } from "./topology/index.js";
import type { KumikiVoxel, ModelVoxel } from "./voxel/index.js";

/** A loaded engine. */
export interface Kumiki
  extends KumikiDrawing,
    KumikiExchange,
    KumikiField,
    KumikiSketch,
    KumikiVoxel {
  /** Builds a model from a parsed model file, or an empty one. */
  model(document?: ModelDocument): Model;

  /** Builds a model from a file's bytes or text. Messages quote `name`. */
  open(file: Bytes | string, options?: { name?: string }): Model;

  /** An empty complex, to build by Euler operators. */
  complex(): Complex;
}

export interface Place {
  /** The id of the group to add to. The default is the top level. */
  parent?: string;
  /** The position in that list. The default is its end. */
  index?: number;
}

/** An editable model. Ids reach inside groups. An edit that throws changes nothing. */
export interface Model
  extends ModelEditing,
    ModelExchange,
    ModelField,
    ModelSketch,
    ModelTopology,
    ModelVoxel {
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

  toJSON(): ModelDocument;

  /** Frees the model's memory. Any later call but this one throws. */
  dispose(): void;
}
