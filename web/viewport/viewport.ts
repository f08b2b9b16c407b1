import type { Measures, Vec2, Vec3 } from "kumiki";
import {
  Box3,
  Plane as HalfSpace,
  type Object3D,
  Scene,
  Sphere,
  Vector3,
  WebGLRenderer,
} from "three";
import type { Ray, Redraw } from "../engine/protocol.ts";
import { Store } from "../state/store.ts";
import { CameraRig, type Pose } from "./camera-rig.ts";
import { Grid, gridStep } from "./grid.ts";
import { createLights } from "./lights.ts";
import { ModelView } from "./model-view.ts";
import type { Palette } from "./palette.ts";
import { type Bearing, bearingOf, Plane } from "./plane.ts";

/** Where the eye stands when a model is opened. */
export const CORNER: Vec3 = [0.62, -1, 0.72];

const CORNER_VIEW = bearingOf(CORNER);

/** What is framed while the model is empty, in mm. */
const EMPTY_BOUNDS: [Vec3, Vec3] = [
  [-20, -20, 0],
  [100, 60, 30],
];

const pixelRatio = () => Math.min(devicePixelRatio, 2);

/** The 3D picture of the model. It draws only when something changes, then tells subscribers. */
export class Viewport extends Store {
  readonly canvas = document.createElement("canvas");
  readonly rig = new CameraRig(this.canvas, {
    moved: () => this.requestFrame(),
    grabbed: () => {
      this.#framedFrom = undefined;
    },
  });
  readonly #renderer = new WebGLRenderer({
    canvas: this.canvas,
    antialias: true,
    alpha: true,
    stencil: true,
  });
  readonly #scene = new Scene();
  readonly #model = new ModelView();
  readonly #grid = new Grid();
  readonly #box = new Box3();
  readonly #ground = Plane.ground();
  #workPlane?: { plane: Plane; earlierView: Bearing };
  #modelBounds: Measures["bounds"] = null;
  #standIn?: { object: Object3D; bounds: Measures["bounds"] };
  #palette?: Palette;
  #section?: HalfSpace;
  /** Until the user moves the camera, the model is framed again when the canvas changes size. */
  #framedFrom?: Bearing = CORNER_VIEW;
  #unpainted = false;
  #frame = 0;

  constructor() {
    super();
    this.#renderer.localClippingEnabled = true;
    this.setBounds(null);
    this.#scene.add(this.rig.camera.add(createLights()), this.#model.object, this.#grid.object);
    new ResizeObserver(() => this.#resize()).observe(this.canvas);
    this.canvas.addEventListener("webglcontextrestored", () => this.requestFrame());
  }

  /** The distance between the grid's lines, in mm. */
  get gridStep(): number {
    return gridStep(this.rig.camera.zoom);
  }

  /** For materials that the section should cut. */
  get clippingPlanes(): HalfSpace[] {
    return this.#model.clippingPlanes;
  }

  redraw(redraw: Redraw): void {
    this.#model.redraw(redraw);
    this.#unpainted = true;
    this.requestFrame();
  }

  paint(palette: Palette): void {
    this.#model.setHasWires(palette.hasWires);
    this.#palette = palette;
    this.#unpainted = true;
    this.requestFrame();
  }

  /** Hides what lies on the side of a plane that its normal points to. */
  cutAt(plane: Plane | undefined): void {
    const inward = plane && new Vector3(...plane.normal).negate();
    this.#section =
      inward && new HalfSpace().setFromNormalAndCoplanarPoint(inward, plane.toModel([0, 0]));
    this.requestFrame();
  }

  setBounds(bounds: Measures["bounds"]): void {
    this.#modelBounds = bounds;
    this.#box.setFromArray(((this.#standIn ?? { bounds }).bounds ?? EMPTY_BOUNDS).flat());
  }

  /** Draws and frames an object in place of the model, until called without one. */
  standIn(object: Object3D | undefined, bounds: Measures["bounds"] = null): void {
    if (object !== this.#standIn?.object) this.#standIn?.object.removeFromParent();
    if (object) this.#scene.add(object);
    this.#standIn = object && { object, bounds };
    this.#model.object.visible = !object;
    this.setBounds(this.#modelBounds);
    this.requestFrame();
  }

  /** Shows a newly opened model. */
  reset(): void {
    this.#framedFrom = CORNER_VIEW;
    this.rig.jumpTo(this.rig.framing(this.#box, CORNER_VIEW));
  }

  fit(): void {
    this.#frameFrom(this.#framedFrom ?? this.rig.pose);
  }

  /** Fits the model, unless the user has chosen a view that shows all of it. */
  reveal(): void {
    if (this.#framedFrom || !this.rig.shows(this.#box)) this.fit();
  }

  /** Frames `box`, or else the model. */
  lookFrom(direction: Vec3, box?: Box3): void {
    if (!box) {
      this.#frameFrom(bearingOf(direction));
      return;
    }
    this.#framedFrom = undefined;
    this.rig.glideTo(this.rig.framing(box, bearingOf(direction)));
  }

  lookFromCorner(): void {
    this.#frameFrom(CORNER_VIEW);
  }

  /** Changes the view as a drag or the wheel would. */
  nudge(change: (pose: Pose) => Partial<Pose>): void {
    this.#framedFrom = undefined;
    this.rig.jumpTo({ ...this.rig.pose, ...change(this.rig.pose) });
  }

  /** Faces a plane, and moves the grid there. */
  enterPlane(plane: Plane): void {
    this.#workPlane = { plane, earlierView: this.#framedFrom ?? this.rig.pose };
    this.lookFrom(plane.normal);
  }

  leavePlane(): void {
    if (!this.#workPlane) return;
    this.#frameFrom(this.#workPlane.earlierView);
    this.#workPlane = undefined;
  }

  /** Puts an object in the scene, until the returned function is called. */
  add(object: Object3D): () => void {
    this.#scene.add(object);
    this.requestFrame();
    return () => {
      object.removeFromParent();
      this.requestFrame();
    };
  }

  /** Where an event lies, from the view's top left corner. */
  pixelOf({ clientX, clientY }: MouseEvent): Vec2 {
    const { left, top } = this.canvas.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  /** It starts before the model, or else where it passes the section plane into what is shown. */
  rayThrough(pixel: Vec2): Ray {
    const { origin, direction } = this.rig.rayThrough(pixel, this.#box);
    const [from, way] = [new Vector3(...origin), new Vector3(...direction)];
    const [height, rise] = [
      this.#section?.distanceToPoint(from) ?? 0,
      this.#section?.normal.dot(way) ?? 0,
    ];
    if (height < 0 && rise > 1e-3) from.addScaledVector(way, -height / rise);
    return { origin: from.toArray(), direction };
  }

  #frameFrom(bearing: Bearing): void {
    this.#framedFrom = bearing;
    this.rig.glideTo(this.rig.framing(this.#box, bearing));
  }

  #resize(): void {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width === 0 || height === 0) return;
    this.#renderer.setDrawingBufferSize(width, height, pixelRatio());
    this.rig.resize(width, height);
    if (this.#framedFrom) this.rig.jumpTo(this.rig.framing(this.#box, this.#framedFrom));
    // Resizing clears the canvas; waiting for the next frame would make it blink.
    this.#draw();
  }

  /** Asks for the picture to be drawn again. */
  requestFrame(): void {
    this.#frame ||= requestAnimationFrame(() => this.#draw());
  }

  #draw(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    // The window may have moved to a screen of another density.
    if (this.#renderer.getPixelRatio() !== pixelRatio())
      this.#renderer.setDrawingBufferSize(
        2 * this.rig.camera.right,
        2 * this.rig.camera.top,
        pixelRatio(),
      );
    const { target, zoom } = this.rig.pose;
    const plane = this.#workPlane?.plane ?? this.#ground;
    const { x, y, z: height } = plane.fromModel(target);
    const radius = 0.55 * this.rig.span;
    this.#grid.lay(plane, { centre: [x, y], radius, zoom, raised: plane !== this.#ground });

    // Ghosts and tools may lie well outside the model.
    const modelReach =
      this.#box.distanceToPoint(target) + 3 * this.#box.getSize(new Vector3()).length();
    this.rig.clip(Math.max(modelReach, Math.abs(height) + 2 * radius));
    this.#model.cut(this.#section, this.#box.getBoundingSphere(new Sphere()));
    if (this.#unpainted && this.#palette)
      this.#model.paint(this.#palette.colorOf, this.#palette.isSheet);
    this.#unpainted = false;
    this.#renderer.render(this.#scene, this.rig.camera);
    this.changed();
  }
}
