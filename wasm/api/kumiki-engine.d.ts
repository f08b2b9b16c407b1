/** The module that Emscripten makes from ../bindings/engine. Documents cross as JSON text. */

import type { EngineComplex } from "./complex-engine.js";
import type { Vec3 } from "./document.js";
import type { EngineEditing } from "./editing/index.js";
import type { EngineExchange } from "./exchange/index.js";
import type { EngineField } from "./field/index.js";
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
import type { EngineSketch } from "./sketch/index.js";
import type { EngineTopology } from "./topology/index.js";
import type { EngineVoxel } from "./voxel/index.js";

/** C++ exceptions do not cross into JavaScript, so each call answers with one of these. */
export type Reply<Value> = { value: Value } | { code: string; message: string };

export interface EngineModel {
  set(document: string): Reply<void>;
  add(primitive: string, parent?: string, index?: number): Reply<void>;
  update(id: string, changes: string): Reply<void>;
  remove(id: string): Reply<void>;
  move(id: string, index: number): Reply<void>;
  tidy(): Reply<void>;
  measure(): Reply<Measures>;
  info(): Reply<Omit<ModelInfo, "exchange">>;
  mesh(): Reply<Mesh>;
  meshChanges(): Reply<MeshChanges>;
  pick(origin: Vec3, direction: Vec3): Reply<Hit | undefined>;
  complex(merged: boolean): Reply<EngineComplex>;
  cells(): Reply<Cell[]>;
  switchCell(at: Vec3, on: boolean | undefined): Reply<void>;
  rollBack(id: string | undefined): Reply<void>;
  flatten(id: string): Reply<void>;
  interference(a: string, b: string): Reply<Interference>;
  elements(id: string): Reply<string[]>;
  feature(id: string, element: string | undefined): Reply<Feature>;
  text(): Reply<string>;
  delete(): void;
}

export interface Engine
  extends EngineEditing,
    EngineExchange,
    EngineField,
    EngineSketch,
    EngineTopology,
    EngineVoxel {
  Complex: new () => EngineComplex;
  Model: new () => EngineModel;
}

export default function instantiate(options: { wasmBinary: Uint8Array }): Promise<Engine>;
