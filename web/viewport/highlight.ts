import {
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  type Plane,
  Points,
  PointsMaterial,
  type PointsMaterialParameters,
} from "three";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";
import { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";

/** Each is x, y, z for one corner after another. */
export interface Marks {
  triangles?: ArrayLike<number>;
  segments?: ArrayLike<number>;
  points?: ArrayLike<number>;
}

export interface HighlightLook {
  color: string;
  /** Of the lines, in pixels. */
  width?: number;
  /** Of the triangles. */
  opacity?: number;
  lineOpacity?: number;
  clippingPlanes?: Plane[];
  /** Whether the model hides what lies behind it. */
  hidden?: boolean;
}

/** Where a face lies on one of the model, that one is seen. */
const BEHIND_THE_MODEL = { polygonOffset: true, polygonOffsetFactor: 2, polygonOffsetUnits: 8 };

interface Stage {
  add(object: Group): unknown;
  requestFrame(): void;
}

/** Faces, thick lines and dots in one colour, drawn over the model. */
export class Highlight {
  readonly object = new Group();
  readonly #stage: Stage;
  readonly #faces: Mesh;
  readonly #lines: LineSegments2 | LineSegments;
  readonly #dots: Points;

  constructor(
    stage: Stage,
    {
      color,
      width = 3,
      opacity = 0.35,
      lineOpacity = 1,
      hidden = false,
      clippingPlanes,
    }: HighlightLook,
  ) {
    const look = {
      color,
      transparent: true,
      depthTest: hidden,
      depthWrite: false,
      clippingPlanes: clippingPlanes ?? null,
    };
    this.#stage = stage;
    this.#faces = new Mesh(
      new BufferGeometry(),
      new MeshBasicMaterial({ ...look, opacity, side: DoubleSide, ...BEHIND_THE_MODEL }),
    );
    // A thick line is an instance of a small mesh, which costs far more to draw.
    const lineLook = { ...look, linewidth: width, opacity: lineOpacity };
    this.#lines =
      width > 1
        ? new LineSegments2(undefined, new LineMaterial(lineLook))
        : new LineSegments(undefined, new LineBasicMaterial(lineLook));
    this.#dots = new Points(new BufferGeometry(), dotMaterial({ ...look, size: 3.5 * width }));
    this.object.add(this.#faces, this.#lines, this.#dots);
    this.object.renderOrder = 2;
    this.object.visible = false;
    stage.add(this.object);
  }

  /** Replaces what was shown. Without marks, it shows nothing. */
  show({ triangles = [], segments = [], points = [] }: Marks = {}): void {
    const empty = triangles.length + segments.length + points.length === 0;
    if (empty && !this.object.visible) return;
    for (const part of [this.#faces, this.#lines, this.#dots]) part.geometry.dispose();
    this.#faces.geometry = geometryOf(floatsOf(triangles));
    const ends = floatsOf(segments);
    this.#lines.geometry =
      this.#lines instanceof LineSegments2
        ? new LineSegmentsGeometry().setPositions(ends)
        : geometryOf(ends);
    this.#dots.geometry = geometryOf(floatsOf(points));
    this.#faces.visible = triangles.length > 0;
    this.#lines.visible = segments.length > 0;
    this.#dots.visible = points.length > 0;
    this.object.visible = !empty;
    this.#stage.requestFrame();
  }
}

function floatsOf(numbers: ArrayLike<number>): Float32Array {
  return numbers instanceof Float32Array ? numbers : new Float32Array(numbers);
}

export function geometryOf(positions: Float32Array): BufferGeometry {
  return new BufferGeometry().setAttribute("position", new BufferAttribute(positions, 3));
}

/** For round dots whose size is in pixels. */
export function dotMaterial(look: PointsMaterialParameters): PointsMaterial {
  const material = new PointsMaterial({ ...look, sizeAttenuation: false });
  material.onBeforeCompile = (shader) => {
    const start = "void main() {";
    shader.fragmentShader = shader.fragmentShader.replace(
      start,
      `${start} if (length(gl_PointCoord - 0.5) > 0.5) discard;`,
    );
  };
  return material;
}
