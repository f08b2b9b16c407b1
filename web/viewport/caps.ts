import {
  type BufferGeometry,
  Color,
  DoubleSide,
  Group,
  InvertStencilOp,
  Mesh,
  MeshBasicMaterial,
  NotEqualStencilFunc,
  type Plane,
  PlaneGeometry,
  ShaderMaterial,
  type Sphere,
  Vector3,
} from "three";
import { CAP_COLOR } from "./colors.ts";

const fragmentShader = `
  uniform vec3 color;
  uniform float pitch;
  void main() {
    float fromLine = abs(fract((gl_FragCoord.x - gl_FragCoord.y) / pitch) - 0.5) * pitch;
    gl_FragColor = vec4(color * mix(0.55, 1.0, smoothstep(0.04, 0.12, fromLine / pitch)), 1.0);
    #include <colorspace_fragment>
  }`;

/**
 * The hatched faces that close a model where a plane cuts it. A point of the plane is in material
 * if an odd number of solids' faces lie beyond it, which the stencil buffer counts.
 */
export class Caps {
  readonly object = new Group();
  readonly #counting: MeshBasicMaterial;
  readonly #cap = new Mesh(
    new PlaneGeometry(2, 2),
    new ShaderMaterial({
      uniforms: {
        color: { value: new Color(CAP_COLOR) },
        pitch: { value: 10 * Math.min(devicePixelRatio, 2) },
      },
      fragmentShader,
      side: DoubleSide,
      stencilWrite: true,
      stencilFunc: NotEqualStencilFunc,
      polygonOffset: true,
      polygonOffsetFactor: 1,
      polygonOffsetUnits: 2,
    }),
  );

  constructor(clippingPlanes: Plane[]) {
    this.#counting = new MeshBasicMaterial({
      clippingPlanes,
      side: DoubleSide,
      // Sheets have no inside. Their corners have an alpha of zero.
      vertexColors: true,
      alphaTest: 0.5,
      colorWrite: false,
      depthWrite: false,
      depthTest: false,
      stencilWrite: true,
      stencilZPass: InvertStencilOp,
    });
    this.#cap.renderOrder = 1;
    this.object.add(this.#cap).visible = false;
  }

  /** Counts these faces too, until the returned mesh is removed. */
  count(faces: BufferGeometry): Mesh {
    const mesh = new Mesh(faces, this.#counting);
    this.object.add(mesh);
    return mesh;
  }

  lay(plane: Plane | undefined, { center, radius }: Sphere): void {
    this.object.visible = plane !== undefined;
    if (!plane) return;
    plane.projectPoint(center, this.#cap.position);
    this.#cap.quaternion.setFromUnitVectors(new Vector3(0, 0, 1), plane.normal);
    this.#cap.scale.setScalar(2 * radius);
  }
}
