import type { TransformStep, Vec2, Vec3 } from "kumiki";
import { Euler, MathUtils, Matrix4, Vector3 } from "three";
import { clean } from "../document/numbers.ts";
import { writePlacement } from "../document/placement.ts";
import type { Ray } from "../engine/protocol.ts";

/** A direction whose horizontal part is smaller than this points straight up or down. */
const VERTICAL = 1e-12;

/** A ray that meets a plane at a smaller sine than this sees it edge on. */
const EDGE_ON = 0.02;

/** A direction as a turn from +Z about X, then a turn about Z, in radians. */
export interface Bearing {
  tilt: number;
  azimuth: number;
}

export function bearingOf([x, y, z]: Vec3): Bearing {
  const horizontal = Math.hypot(x, y);
  if (horizontal < VERTICAL) return { tilt: z > 0 ? 0 : Math.PI, azimuth: 0 };
  return { tilt: Math.atan2(horizontal, z), azimuth: Math.atan2(x, -y) };
}

/**
 * A plane with its own coordinates, all in double precision. Its x axis is horizontal, its z axis
 * is the normal, and its origin is the point nearest the model's, so that on a face along the axes
 * its coordinates are the model's own.
 */
export class Plane {
  readonly normal: Vec3;
  /** From the plane's coordinates to the model's. */
  readonly matrix: Matrix4;
  readonly #inverse: Matrix4;
  readonly #bearing: Bearing;
  readonly #origin: Vector3;

  constructor(point: Vec3, normal: Vec3) {
    const unit = new Vector3(...normal).normalize();
    this.normal = unit.toArray();
    this.#bearing = bearingOf(this.normal);
    this.#origin = unit.clone().multiplyScalar(unit.dot(new Vector3(...point)));
    this.matrix = new Matrix4()
      .makeRotationFromEuler(new Euler(this.#bearing.tilt, 0, this.#bearing.azimuth, "ZYX"))
      .setPosition(this.#origin);
    this.#inverse = this.matrix.clone().invert();
  }

  static ground(): Plane {
    return new Plane([0, 0, 0], [0, 0, 1]);
  }

  toModel([x, y]: Vec2, height = 0): Vector3 {
    return new Vector3(x, y, height).applyMatrix4(this.matrix);
  }

  fromModel(point: Vector3): Vector3 {
    return point.clone().applyMatrix4(this.#inverse);
  }

  /** Where the line of a ray meets the plane, in the plane's coordinates. */
  meet(ray: Ray): Vec2 | undefined {
    const direction = new Vector3(...ray.direction).transformDirection(this.#inverse);
    if (Math.abs(direction.z) < EDGE_ON) return undefined;
    const origin = this.fromModel(new Vector3(...ray.origin));
    const { x, y } = origin.addScaledVector(direction, -origin.z / direction.z);
    return [x, y];
  }

  /** The transform that does `earlier`, then lays the XY plane on this one. */
  transform(earlier: TransformStep[]): TransformStep[] {
    // Fifteen digits turn 29.999999999999996 into 30, and move nothing by a measurable amount.
    const degrees = (angle: number) => Number(MathUtils.radToDeg(angle).toPrecision(15)) + 0;
    return writePlacement({
      earlier,
      rotate: [degrees(this.#bearing.tilt), 0, degrees(this.#bearing.azimuth)],
      translate: this.#origin.toArray().map(clean) as Vec3,
    });
  }
}
