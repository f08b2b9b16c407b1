import {
  Box3,
  Euler,
  MathUtils,
  OrthographicCamera,
  PerspectiveCamera,
  Quaternion,
  type Vector2,
  Vector3,
} from "three";

/** In degrees. The azimuth is 0 in front and 90 on the right, and the elevation 90 on top. */
export interface Bearing {
  azimuth: number;
  elevation: number;
}

export interface Home extends Bearing {
  zoom: number;
  perspective: boolean;
}

export const USUAL_HOME: Home = { azimuth: 32, elevation: 26, zoom: 1, perspective: false };

/** The part of the view's width or height that the box takes up at home. */
const FILL = 0.86;

/** From the camera to its target, in radii of the box. */
const DISTANCE = 4.5;

/** A camera with Z up. Its zoom and shift are relative to a box, which it keeps in view. */
export class Orbit {
  readonly box = new Box3();
  home = USUAL_HOME;
  bearing: Bearing = USUAL_HOME;
  #zoom = 1;
  readonly #shift = new Vector3();

  goHome(home = this.home): void {
    this.home = home;
    this.bearing = home;
    this.#zoom = home.zoom;
    this.#shift.set(0, 0, 0);
  }

  turn(across: number, up: number): void {
    const { azimuth, elevation } = this.bearing;
    this.bearing = {
      azimuth: azimuth + across,
      elevation: MathUtils.clamp(elevation + up, -90, 90),
    };
  }

  zoomBy(factor: number): void {
    this.#zoom = MathUtils.clamp(this.#zoom * factor, 0.1, 200);
  }

  /** Moves the picture by some pixels, in a view of `size`. */
  pan(right: number, down: number, size: Vector2): void {
    const step = new Vector3(-right, down, 0).applyQuaternion(attitude(this.bearing));
    this.#shift.addScaledVector(step, (2 * this.#halfHeight(size)) / size.y);
  }

  camera(size: Vector2): OrthographicCamera | PerspectiveCamera {
    const radius = this.#radius();
    const top = this.#halfHeight(size);
    const right = (top * size.x) / size.y;
    const distance = DISTANCE * radius + this.#shift.length();
    const [near, far] = [radius, 2 * distance];
    const angle = 2 * MathUtils.radToDeg(Math.atan(top / distance));
    const camera = this.home.perspective
      ? new PerspectiveCamera(angle, size.x / size.y, near, far)
      : new OrthographicCamera(-right, right, top, -top, near, far);
    camera.quaternion.copy(attitude(this.bearing));
    this.box.getCenter(camera.position).add(this.#shift);
    camera.translateZ(distance).updateMatrixWorld();
    return camera;
  }

  #radius(): number {
    return this.box.getSize(new Vector3()).length() / 2 || 1;
  }

  /** In mm. The box fits closely at home, and nearly so from every other side. */
  #halfHeight(size: Vector2): number {
    const half = this.box.getSize(new Vector3()).divideScalar(2 * FILL);
    const reach = (axis: Vector3) => {
      const { x, y, z } = axis.applyQuaternion(attitude(this.home));
      return Math.abs(x) * half.x + Math.abs(y) * half.y + Math.abs(z) * half.z;
    };
    const across = Math.max(reach(new Vector3(1, 0, 0)), this.#radius());
    const up = Math.max(reach(new Vector3(0, 1, 0)), 0.7 * this.#radius());
    const nearness = this.home.perspective ? 1.1 : 1;
    return (nearness * Math.max(up, (across * size.y) / size.x)) / this.#zoom;
  }
}

function attitude({ azimuth, elevation }: Bearing): Quaternion {
  const [tilt, swing] = [90 - elevation, azimuth].map(MathUtils.degToRad);
  return new Quaternion().setFromEuler(new Euler(tilt, 0, swing, "ZYX"));
}
