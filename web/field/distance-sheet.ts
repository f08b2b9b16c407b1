import {
  Color,
  DataTexture,
  DataUtils,
  DoubleSide,
  HalfFloatType,
  LinearFilter,
  Mesh,
  PlaneGeometry,
  RedFormat,
  ShaderMaterial,
  Vector3,
} from "three";
import type { Lattice } from "./calls.ts";

/** From the greatest depth, through the surface, to the greatest clearance. */
export const MAP_COLORS = { deep: "#a8220f", shallow: "#ffe3a3", near: "#d9eefc", far: "#2a5db0" };

/** What the ends of the colour scale stand for, and the gap between contours on each side, in mm. */
export interface Scale {
  depth: number;
  clearance: number;
  contours: { inside: number; outside: number };
}

const vertexShader = `
  varying vec2 place;
  void main() {
    place = uv;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }`;

const fragmentShader = `
  uniform sampler2D heights;
  uniform vec3 deep, shallow, near, far;
  uniform vec2 reach, gap;
  varying vec2 place;
  void main() {
    float height = texture2D(heights, place).r;
    bool inside = height < 0.0;
    float part = abs(height) / (inside ? reach.x : reach.y);
    vec3 color = inside ? mix(shallow, deep, sqrt(min(part, 1.0))) : mix(near, far, sqrt(min(part, 1.0)));
    float apart = inside ? gap.x : gap.y;
    float fromContour = abs(fract(height / apart + 0.5) - 0.5) * apart / max(fwidth(height), 1e-9);
    color *= mix(0.55, 1.0, smoothstep(0.3, 1.1, fromContour));
    gl_FragColor = vec4(color, inside ? 1.0 : 0.72 * (1.0 - smoothstep(0.9, 1.0, part)));
    #include <colorspace_fragment>
  }`;

/** Signed distances on a plane, drawn as colours and contours. The air's are translucent. */
export class DistanceSheet {
  readonly #uniforms = {
    heights: { value: new DataTexture() },
    reach: { value: [1, 1] },
    gap: { value: [1, 1] },
    ...Object.fromEntries(
      Object.entries(MAP_COLORS).map(([name, color]) => [name, { value: new Color(color) }]),
    ),
  };
  readonly object = new Mesh(
    new PlaneGeometry(),
    new ShaderMaterial({
      uniforms: this.#uniforms,
      vertexShader,
      fragmentShader,
      side: DoubleSide,
      transparent: true,
      depthWrite: false,
    }),
  );

  constructor() {
    Object.assign(this.object, { visible: false, matrixAutoUpdate: false, renderOrder: 1 });
  }

  show({ start, across, up, columns, rows }: Lattice, heights: Float32Array, scale: Scale): void {
    // Half floats are what every device can interpolate. In units of the scale, they suffice.
    const unit = scale.clearance;
    const halves = Uint16Array.from(heights, (height) => DataUtils.toHalfFloat(height / unit));
    const texture = new DataTexture(halves, columns, rows, RedFormat, HalfFloatType);
    Object.assign(texture, { minFilter: LinearFilter, magFilter: LinearFilter, needsUpdate: true });
    this.#uniforms.heights.value.dispose();
    this.#uniforms.heights.value = texture;
    this.#uniforms.reach.value = [scale.depth / unit, 1];
    this.#uniforms.gap.value = [scale.contours.inside / unit, scale.contours.outside / unit];

    const [x, y] = [new Vector3(...across), new Vector3(...up)];
    const middle = new Vector3(...start)
      .addScaledVector(x, (columns - 1) / 2)
      .addScaledVector(y, (rows - 1) / 2);
    const normal = x.clone().cross(y).normalize();
    this.object.matrix
      .makeBasis(x.multiplyScalar(columns), y.multiplyScalar(rows), normal)
      .setPosition(middle);
    this.object.matrixWorldNeedsUpdate = true;
    this.object.visible = true;
  }
}
