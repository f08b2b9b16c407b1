import type { Vec2, Vec3 } from "kumiki";
import { Box3, MathUtils, MOUSE, OrthographicCamera, TOUCH, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import type { Ray } from "../engine/protocol.ts";
import type { Bearing } from "./plane.ts";

/** From the camera to its target, in mm. The view is orthographic, so any length serves. */
const ARM = 1000;

/** Looking exactly along Z would leave the picture's "up" undefined. In radians. */
const LEAST_TILT = 1e-5;

/** The part of the view's width or height that a fitted model takes up. */
const FILL = 0.72;

const GLIDE_TIME = 260;

export interface Pose extends Bearing {
  target: Vector3;
  /** Pixels per millimetre. */
  zoom: number;
}

/** An orthographic camera with Z up, which the pointer orbits, pans and zooms. */
export class CameraRig {
  readonly camera = new OrthographicCamera();
  readonly #controls: OrbitControls;
  #glide = 0;

  constructor(element: HTMLElement, events: { moved(): void; grabbed(): void }) {
    this.camera.up.set(0, 0, 1);
    this.camera.position.set(0, -ARM, 0);
    this.#controls = Object.assign(new OrbitControls(this.camera, element), {
      zoomToCursor: true,
      minZoom: 1e-3,
      maxZoom: 1e5,
    });
    // The controls set a cursor on the element, which would override the style sheet's.
    element.style.cursor = "";
    this.#controls.addEventListener("change", events.moved);
    this.#controls.addEventListener("start", () => {
      cancelAnimationFrame(this.#glide);
      events.grabbed();
    });
  }

  get pose(): Pose {
    const { x, y, z } = new Vector3().subVectors(this.camera.position, this.#controls.target);
    return {
      tilt: Math.atan2(Math.hypot(x, y), z),
      azimuth: Math.atan2(x, -y),
      target: this.#controls.target.clone(),
      zoom: this.camera.zoom,
    };
  }

  /** The way that the camera looks. */
  get direction(): Vector3 {
    return this.camera.getWorldDirection(new Vector3());
  }

  /** The diagonal of the view, in mm. */
  get span(): number {
    return (2 * Math.hypot(this.camera.right, this.camera.top)) / this.camera.zoom;
  }

  resize(width: number, height: number): void {
    const [right, top] = [width / 2, height / 2];
    Object.assign(this.camera, { left: -right, right, top, bottom: -top });
    this.camera.updateProjectionMatrix();
  }

  /** Frees the main button and a single finger for a tool. The right button then orbits. */
  lendPointer(lent: boolean): void {
    this.#controls.mouseButtons = lent
      ? { MIDDLE: MOUSE.PAN, RIGHT: MOUSE.ROTATE }
      : { LEFT: MOUSE.ROTATE, MIDDLE: MOUSE.PAN, RIGHT: MOUSE.PAN };
    this.#controls.touches = { ONE: lent ? null : TOUCH.ROTATE, TWO: TOUCH.DOLLY_PAN };
  }

  /** Sets the depth range so that all within `reach` of the target is drawn. */
  clip(reach: number): void {
    Object.assign(this.camera, { near: ARM - reach, far: ARM + reach });
    this.camera.updateProjectionMatrix();
  }

  /** The pose that shows all of `box` from `bearing`. */
  framing(box: Box3, { tilt, azimuth }: Bearing): Pose {
    const size = box.getSize(new Vector3());
    const extentAlong = (axis: Vector3) => {
      const { x, y, z } = turn(axis, { tilt, azimuth });
      return Math.abs(x) * size.x + Math.abs(y) * size.y + Math.abs(z) * size.z;
    };
    const across = this.camera.right / extentAlong(new Vector3(1, 0, 0));
    const up = this.camera.top / extentAlong(new Vector3(0, 1, 0));
    const zoom = 2 * FILL * Math.min(across, up);
    const target = box.getCenter(new Vector3());
    return { tilt, azimuth, target, zoom: Number.isFinite(zoom) ? zoom : this.camera.zoom };
  }

  jumpTo(pose: Pose): void {
    cancelAnimationFrame(this.#glide);
    const tilt = MathUtils.clamp(pose.tilt, LEAST_TILT, Math.PI - LEAST_TILT);
    this.#controls.target.copy(pose.target);
    this.camera.position.copy(turn(new Vector3(0, 0, ARM), { ...pose, tilt })).add(pose.target);
    this.camera.zoom = MathUtils.clamp(pose.zoom, this.#controls.minZoom, this.#controls.maxZoom);
    this.camera.updateProjectionMatrix();
    this.#controls.update();
    this.camera.updateMatrixWorld();
    this.#controls.dispatchEvent({ type: "change" });
  }

  glideTo(goal: Pose): void {
    const from = this.pose;
    const start = performance.now();
    const duration = matchMedia("(prefers-reduced-motion)").matches ? 0 : GLIDE_TIME;
    const advance = () => {
      const elapsed = performance.now() - start;
      if (elapsed >= duration) return this.jumpTo(goal);
      this.jumpTo(between(from, goal, MathUtils.smoothstep(elapsed, 0, duration)));
      this.#glide = requestAnimationFrame(advance);
    };
    advance();
  }

  /** The ray through a pixel, counted from the view's top left corner. It starts before `box`. */
  rayThrough([x, y]: Vec2, box: Box3): Ray {
    const { camera } = this;
    camera.updateMatrixWorld();
    const origin = new Vector3(x / camera.right - 1, 1 - y / camera.top, 0).unproject(camera);
    const { direction } = this;
    const ahead = box.getCenter(new Vector3()).sub(origin).dot(direction);
    origin.addScaledVector(direction, ahead - box.getSize(new Vector3()).length() - 1);
    return { origin: origin.toArray() as Vec3, direction: direction.toArray() as Vec3 };
  }

  /** The pixel at which a point of the model is seen. */
  project(point: Vector3): Vec2 {
    const { x, y } = point.clone().project(this.camera);
    return [(x + 1) * this.camera.right, (1 - y) * this.camera.top];
  }

  shows(box: Box3): boolean {
    const view = new Box3(new Vector3(-1, -1, -Infinity), new Vector3(1, 1, Infinity));
    const { matrixWorldInverse, projectionMatrix } = this.camera;
    return view.containsBox(
      box.clone().applyMatrix4(matrixWorldInverse).applyMatrix4(projectionMatrix),
    );
  }
}

function turn(vector: Vector3, { tilt, azimuth }: Bearing): Vector3 {
  return vector
    .applyAxisAngle(new Vector3(1, 0, 0), tilt)
    .applyAxisAngle(new Vector3(0, 0, 1), azimuth);
}

function between(from: Pose, to: Pose, part: number): Pose {
  const swing = MathUtils.euclideanModulo(to.azimuth - from.azimuth + Math.PI, 2 * Math.PI);
  return {
    tilt: MathUtils.lerp(from.tilt, to.tilt, part),
    azimuth: from.azimuth + (swing - Math.PI) * part,
    target: from.target.clone().lerp(to.target, part),
    zoom: from.zoom * (to.zoom / from.zoom) ** part,
  };
}
