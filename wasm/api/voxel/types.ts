/** Surface voxels. docs/voxels.md describes them. */

import type { Primitive, TransformStep, Vec3 } from "../document.js";
import type { Model } from "../interfaces.js";
import type { Triangles } from "../results.js";

/** An endless lattice of cubes, of which `resolution` fill the length `span`. */
export interface VoxelGrid {
  /** From 1 to 2048. The default is 512. */
  resolution: number;
  /** In mm. The default is the longest side of what is converted, or else 100. */
  span: number;
  /** A corner of a voxel. The default is the low corner of what is converted, or else 0, 0, 0. */
  origin: Vec3;
}

export interface VoxelOptions extends Partial<VoxelGrid> {
  /** What the history calls the model or mesh. */
  name?: string;
}

/** A step of a model file's transform, or any affine map as the twelve numbers of its three rows. */
export type VoxelTransformStep = TransformStep | { matrix: number[] };

/** Placed as in a model file. A wedge is a triangular prism. Round shapes have no facets. */
export type VoxelShape = (
  | { shape: "box" | "wedge" | "tetrahedron"; size: Vec3 }
  | { shape: "sphere"; radius: number }
  | { shape: "cylinder"; radius: number; height: number }
  | { shape: "cone"; radius: number; height: number; topRadius?: number }
) & { transform?: VoxelTransformStep[] };

/** Any triangles: they may leave gaps, face the wrong way, or cross each other. */
export interface LooseMesh {
  positions: ArrayLike<number>;
  /** Without them, each three vertices in turn are a triangle. */
  indices?: ArrayLike<number>;
}

export type VoxelTool = VoxelShape | Voxels | Model | LooseMesh;

export interface VoxelToolOptions {
  /** Where the tool goes, after any transform of its own. */
  transform?: VoxelTransformStep[];
  /** What the history calls a tool that is not a shape. */
  name?: string;
}

export interface VoxelInfo extends VoxelGrid {
  /** In mm. */
  voxelSize: number;
  /** Those that are stored. */
  surfaceVoxels: number;
  /** Those on the surface and below it. */
  solidVoxels: number;
  volume: number;
  bounds: [low: Vec3, high: Vec3] | null;
  /** The memory that the surface voxels take. */
  bytes: number;
}

export interface VoxelMeshOptions {
  /** How many triangles to aim for at most. The default is 40,000. Thin walls may need more. */
  triangles?: number;
}

export interface VoxelMesh extends Triangles {
  /** How far it can lie from the solid that the voxels were taken from, in mm. */
  precision: number;
}

/** The surface voxels, ready to draw as points. */
export interface VoxelPoints {
  /** x, y, z for each point: its low corner is `origin` and this many voxels. */
  cells: Uint16Array;
  /** x, y, z for each point: the smoothed normal, of length 127. */
  normals: Int8Array;
  origin: Vec3;
  voxelSize: number;
  /** From fine to coarse: the first `count` points hold one of each cube of `width` voxels. */
  levels: { width: number; count: number }[];
}

/** A solid as its surface voxels, with the steps that made it. A call that throws changes nothing. */
export interface Voxels {
  add(tool: VoxelTool, options?: VoxelToolOptions): void;
  subtract(tool: VoxelTool, options?: VoxelToolOptions): void;
  intersect(tool: VoxelTool, options?: VoxelToolOptions): void;

  /** Moves, turns or scales the solid. The grid stays. */
  transform(steps: VoxelTransformStep[]): void;

  info(): VoxelInfo;

  contains(point: Vec3): boolean;

  /** Where a ray first enters the solid, if it does. */
  pick(origin: Vec3, direction: Vec3): { point: Vec3; normal: Vec3 } | undefined;

  /** Leaves out the finest levels while they have more points than `limit`. */
  points(options?: { limit?: number }): VoxelPoints;

  /** A closed, smoothed and simplified mesh. */
  mesh(options?: VoxelMeshOptions): VoxelMesh;

  /** That mesh as a primitive, for `model.add`. Its precision is among its `attributes`. */
  toPrimitive(id: string, options?: VoxelMeshOptions): Primitive;

  /** A voxel file, for `NAME.kvox`. */
  toBytes(): Uint8Array<ArrayBuffer>;

  /** The steps as text, for `NAME.clay`. It holds the models and meshes, unless `parts` is false. */
  history(options?: { parts?: boolean }): string;

  /** Replaces the steps, and redoes those that differ. Parts that it has used stay known. */
  replay(history: string): void;

  /** Frees its memory. Any later call but this one throws. */
  dispose(): void;
}
