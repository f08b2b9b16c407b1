import type { SolutionEdge } from "kumiki";
import {
  Box3,
  BufferAttribute,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshLambertMaterial,
  OrthographicCamera,
  Scene,
  Sphere,
  WebGLRenderer,
} from "three";
import { colorOf, EDGE_COLOR } from "../../viewport/colors.ts";
import { geometryOf } from "../../viewport/highlight.ts";
import { createLights } from "../../viewport/lights.ts";
import { segmentsOf } from "./links.ts";

const PIXELS = 144;
/** Solutions often differ only out of sight, so hidden edges show too, faintly. */
const HIDDEN_OPACITY = 0.3;

let renderer: WebGLRenderer | undefined;

/** A picture of a solid from the usual corner, as a data URL. */
export function thumbnailOf(
  mesh: { positions: ArrayLike<number>; indices: Uint32Array },
  edges: SolutionEdge[],
): string {
  const faces = geometryOf(Float32Array.from(mesh.positions));
  faces.setIndex(new BufferAttribute(mesh.indices, 1));
  const lines = geometryOf(Float32Array.from(segmentsOf(edges)));
  const offset = { polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 1 };
  const faint = { transparent: true, opacity: HIDDEN_OPACITY, depthTest: false };
  const parts = [
    new Mesh(faces, new MeshLambertMaterial({ color: colorOf([]), flatShading: true, ...offset })),
    new LineSegments(lines, new LineBasicMaterial({ color: EDGE_COLOR })),
    new LineSegments(lines, new LineBasicMaterial({ color: EDGE_COLOR, ...faint })),
  ];
  const { center, radius } = new Box3().setFromObject(parts[0]).getBoundingSphere(new Sphere());
  const camera = new OrthographicCamera(-radius, radius, radius, -radius, 0, 4 * radius);
  camera.up.set(0, 0, 1);
  camera.position
    .set(0.62, -1, 0.72)
    .setLength(2 * radius)
    .add(center);
  camera.lookAt(center);

  renderer ??= new WebGLRenderer({ antialias: true, alpha: true });
  renderer.setSize(PIXELS, PIXELS, false);
  renderer.render(new Scene().add(camera.add(createLights()), ...parts), camera);
  for (const { geometry, material } of parts) {
    geometry.dispose();
    material.dispose();
  }
  return renderer.domElement.toDataURL();
}
