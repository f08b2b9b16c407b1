/** What ../../bindings/engine/voxel.cpp gives. Steps cross as lines of a history. */

import type { Vec3 } from "../document.js";
import type { EngineModel, Reply } from "../kumiki-engine.js";
import type { VoxelGrid, VoxelInfo, VoxelPoints, Voxels } from "./types.js";

/** The name that the history now knows a part by, and the grid that suits it. */
export interface Offered extends VoxelGrid {
  name: string;
}

export interface EngineVoxels {
  offerModel(name: string, model: EngineModel): Reply<Offered>;
  offerMesh(name: string, positions: ArrayLike<number>, indices: ArrayLike<number>): Reply<Offered>;
  offerVoxels(name: string, voxels: EngineVoxels): Reply<Offered>;
  offerFile(name: string, file: Uint8Array): Reply<Offered>;
  replay(history: string): Reply<void>;
  append(line: string): Reply<void>;
  text(withParts: boolean): Reply<string>;
  file(): Reply<Uint8Array<ArrayBuffer>>;
  info(): Reply<VoxelInfo>;
  contains(point: Vec3): Reply<boolean>;
  pick(origin: Vec3, direction: Vec3): Reply<ReturnType<Voxels["pick"]>>;
  points(limit: number): Reply<VoxelPoints>;
  mesh(
    triangles: number | undefined,
  ): Reply<{ positions: Float64Array; indices: Uint32Array; precision: number }>;
  delete(): void;
}
