/** The bindings in ../../bindings/engine/field.cpp. Points have three numbers there, always. */

import type { Vec3 } from "../document.js";
import type { EngineModel, Reply } from "../kumiki-engine.js";
import type { Choices, FieldSample, MassProperties, ModelWarning, Octree } from "./types.js";

export interface EngineCell {
  centre: Vec3;
  size: number;
}

export interface FieldHandle {
  dimension(): 2 | 3;
  bounds(): [Vec3, Vec3] | null;
  at(point: Vec3): Reply<FieldSample>;
  distances(coordinates: Float64Array): Reply<Float64Array>;
  /** 0 adds, 1 subtracts and 2 intersects. */
  combine(op: number, other: FieldHandle): Reply<FieldHandle>;
  complement(): Reply<FieldHandle>;
  offset(distance: number): Reply<FieldHandle>;
  offsetByBox(halfSize: Vec3): Reply<FieldHandle>;
  offsetByEllipsoid(radii: Vec3): Reply<FieldHandle>;
  offsetVarying(radius: (...point: Vec3) => number, max: number, slope: number): Reply<FieldHandle>;
  fillet(convex: number, concave: number): Reply<FieldHandle>;
  skin(thickness: number): Reply<FieldHandle>;
  convexResidual(radius: number): Reply<FieldHandle>;
  concaveResidual(radius: number): Reply<FieldHandle>;
  octree(depth: number, root: EngineCell | undefined): Reply<Octree>;
  massProperties(depth: number, root: EngineCell | undefined): Reply<MassProperties>;
  delete(): void;
}

export interface EngineField {
  readField(shape: string): Reply<FieldHandle>;
  modelField(model: EngineModel): Reply<FieldHandle>;
  modelDistance(model: EngineModel, point: Vec3): Reply<FieldSample>;
  modelWarnings(model: EngineModel): Reply<ModelWarning[]>;
  modelChoices(model: EngineModel, id: string): Reply<Choices>;
  watchProgress(model: EngineModel, listener: ((done: number) => boolean) | null): void;
}
