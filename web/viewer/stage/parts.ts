/** Makers of what a stage shows. Positions are x, y, z for one corner after another. */

import {
  BufferAttribute,
  BufferGeometry,
  type ColorRepresentation,
  DoubleSide,
  type Material,
  Mesh,
  MeshBasicMaterial,
  MeshPhongMaterial,
  type MeshPhongMaterialParameters,
  type Object3D,
  Points,
  PointsMaterial,
} from "three";
import { LineMaterial, type LineMaterialParameters } from "three/addons/lines/LineMaterial.js";
import { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";

/** Faces stand back a little, so that the edges on them are drawn whole. */
const STANDING_BACK = { polygonOffset: true, polygonOffsetFactor: 1.5, polygonOffsetUnits: 2 };

export function cornersOf(positions: ArrayLike<number>): BufferGeometry {
  const corners = new BufferAttribute(Float32Array.from(positions), 3);
  return new BufferGeometry().setAttribute("position", corners);
}

export function shaded(look: MeshPhongMaterialParameters): Material {
  const sheen = { shininess: 40, specular: "#262626" };
  return new MeshPhongMaterial({ side: DoubleSide, ...sheen, ...STANDING_BACK, ...look });
}

export function seeThrough(opacity: number) {
  return { transparent: true, opacity, depthWrite: false };
}

/** With slanting stripes, as a draughtsman marks a cut. They show without the help of colour. */
export function hatched(color: ColorRepresentation, look: Partial<Material> = {}): Material {
  const material = new MeshBasicMaterial({ color, side: DoubleSide, ...STANDING_BACK });
  const pitch = Math.round(10 * Math.min(devicePixelRatio, 2));
  material.onBeforeCompile = (shader) => {
    shader.fragmentShader = shader.fragmentShader.replace(
      "#include <alphatest_fragment>",
      `if (fract((gl_FragCoord.x - gl_FragCoord.y + 0.5) / ${pitch}.0) < 0.2) {
        diffuseColor = vec4(0.3 * diffuseColor.rgb, sqrt(diffuseColor.a));
      }`,
    );
  };
  return Object.assign(material, look);
}

export function lines(segments: ArrayLike<number>, look: LineMaterialParameters): LineSegments2 {
  const geometry = new LineSegmentsGeometry().setPositions(Float32Array.from(segments));
  const object = new LineSegments2(geometry, new LineMaterial(look));
  object.visible = segments.length > 0;
  return look.dashed && object.visible ? object.computeLineDistances() : object;
}

/** Round, and `size` pixels across. */
export function dots(
  points: ArrayLike<number>,
  color: ColorRepresentation,
  size: number,
  look: Partial<Material> = {},
): Object3D {
  const material = new PointsMaterial({ color, size, sizeAttenuation: false, transparent: true });
  material.onBeforeCompile = (shader) => {
    shader.fragmentShader = shader.fragmentShader.replace(
      "#include <alphatest_fragment>",
      `diffuseColor.a *= 1.0 - smoothstep(0.42, 0.5, distance(gl_PointCoord, vec2(0.5)));
      if (diffuseColor.a == 0.0) discard;`,
    );
  };
  const object = new Points(cornersOf(points), Object.assign(material, look));
  object.visible = points.length > 0;
  return object;
}

/** Takes objects off their stage, and frees what the graphics card holds of them. */
export function discard(...objects: (Object3D | undefined)[]): void {
  for (const object of objects) {
    object?.removeFromParent().traverse((part) => {
      if (!(part instanceof Mesh || part instanceof Points)) return;
      part.geometry.dispose();
      part.material.dispose();
    });
  }
}
