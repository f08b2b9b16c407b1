import type { SketchPlane, TransformStep, Vec2, Vec3 } from "kumiki";
import { type Matrix4, Vector3 } from "three";
import { matrixOf } from "../../document/placement.ts";
import type { Ray } from "../../engine/protocol.ts";
import { Plane } from "../../viewport/plane.ts";

/** A ray that meets the plane at a smaller sine than this sees it edge on. */
const EDGE_ON = 0.02;

/** Where a sketch's coordinates lie in the model. Since it was drawn it may have been turned or scaled. */
export class Frame {
  readonly matrix: Matrix4;
  readonly inverse: Matrix4;
  /** Its normal is the side from which the sketch is not mirrored. */
  readonly plane: Plane;
  readonly axes: SketchPlane;

  constructor(transform: TransformStep[]) {
    this.matrix = matrixOf(transform);
    this.inverse = this.matrix.clone().invert();
    const [x, y, origin] = [0, 1, 3].map((column) =>
      new Vector3().setFromMatrixColumn(this.matrix, column),
    );
    this.axes = { origin: origin.toArray(), x: x.toArray(), y: y.toArray() };
    this.plane = new Plane(this.axes.origin, x.clone().cross(y).toArray());
  }

  toModel([x, y]: Vec2): Vector3 {
    return new Vector3(x, y, 0).applyMatrix4(this.matrix);
  }

  fromModel(point: Vec3): Vec2 {
    const { x, y } = new Vector3(...point).applyMatrix4(this.inverse);
    return [x, y];
  }

  meet(ray: Ray): Vec2 | undefined {
    const direction = new Vector3(...ray.direction).transformDirection(this.inverse);
    if (Math.abs(direction.z) < EDGE_ON) return undefined;
    const origin = new Vector3(...ray.origin).applyMatrix4(this.inverse);
    const { x, y } = origin.addScaledVector(direction, -origin.z / direction.z);
    return [x, y];
  }
}
