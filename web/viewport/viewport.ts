import type { Measures, Primitive, Vec2, Vec3 } from "kumiki";
import { Box3, type Color, type Object3D, Scene, Vector3, WebGLRenderer } from "three";
import type { Ray, Redraw } from "../engine/protocol.ts";
import { Store } from "../state/store.ts";
import { CameraRig, type Pose } from "./camera-rig.ts";
import { colorOf, highlighted } from "./colors.ts";
import { Grid, gridStep } from "./grid.ts";
import { createLights } from "./lights.ts";
import { ModelView } from "./model-view.ts";
import { type Bearing, bearingOf, Plane } from "./plane.ts";

const CORNER_VIEW = bearingOf([0.62, -1, 0.72]);

/** What is framed while the model is empty, in mm. */
const EMPTY_BOUNDS: [Vec3, Vec3] = [
  [-20, -20, 0],
  [100, 60, 30],
];

/** The 3D picture of the model. It draws only when something changes, then tells subscribers. */
export class Viewport extends Store {
  readonly canvas = document.createElement("canvas");
  readonly rig = new CameraRig(this.canvas, {
    moved: () => this.requestFrame(),
    grabbed: () => {
      this.#framedFrom = undefined;
    },
  });
  readonly #renderer = new WebGLRenderer({ canvas: this.canvas, antialias: true, alpha: true });
  readonly #scene = new Scene();
  readonly #model = new ModelView();
  readonly #grid = new Grid();
  readonly #box = new Box3();
  readonly #ground = Plane.ground();
  #workPlane?: { plane: Plane; earlierView: Bearing };
  #colorOf: (id: string) => Color = () => colorOf([]);
  /** Until the user moves the camera, the model is framed again when the canvas changes size. */
  #framedFrom?: Bearing = CORNER_VIEW;
  #unpainted = false;
  #frame = 0;

  constructor() {
    super();
    this.setBounds(null);
    this.#scene.add(this.rig.camera.add(createLights()), this.#model.object, this.#grid.object);
    new ResizeObserver(() => this.#resize()).observe(this.canvas);
    this.canvas.addEventListener("webglcontextrestored", () => this.requestFrame());
  }

  /** The distance between the grid's lines, in mm. */
  get gridStep(): number {
    return gridStep(this.rig.camera.zoom);
  }

  redraw(redraw: Redraw): void {
    this.#model.redraw(redraw);
    this.#unpainted = true;
    this.requestFrame();
  }

  paint(lineage: Map<string, Primitive[]>, selectedId: string | undefined): void {
    const colors = new Map<string, Color>();
    for (const [id, line] of lineage) {
      const selected = line.some((primitive) => primitive.id === selectedId);
      colors.set(id, selected ? highlighted(colorOf(line)) : colorOf(line));
    }
    this.#model.setHasWires([...lineage.values()].some(([{ shape }]) => shape === "wire"));
    this.#colorOf = (id) => colors.get(id) ?? colorOf([]);
    this.#unpainted = true;
    this.requestFrame();
  }

  setBounds(bounds: Measures["bounds"]): void {
    this.#box.setFromArray((bounds ?? EMPTY_BOUNDS).flat());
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

  rayThrough(pixel: Vec2): Ray {
    return this.rig.rayThrough(pixel, this.#box);
  }

  #frameFrom(bearing: Bearing): void {
    this.#framedFrom = bearing;
    this.rig.glideTo(this.rig.framing(this.#box, bearing));
  }

  #resize(): void {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width === 0 || height === 0) return;
    this.#renderer.setDrawingBufferSize(width, height, Math.min(devicePixelRatio, 2));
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
    const { target, zoom } = this.rig.pose;
    const plane = this.#workPlane?.plane ?? this.#ground;
    const { x, y, z: height } = plane.fromModel(target);
    const radius = 0.55 * this.rig.span;
    this.#grid.lay(plane, { centre: [x, y], radius, zoom, raised: plane !== this.#ground });

    const modelReach =
      this.#box.distanceToPoint(target) + this.#box.getSize(new Vector3()).length();
    this.rig.clip(Math.max(modelReach, Math.abs(height) + 2 * radius));
    if (this.#unpainted) this.#model.paint(this.#colorOf);
    this.#unpainted = false;
    this.#renderer.render(this.#scene, this.rig.camera);
    this.changed();
  }
}
