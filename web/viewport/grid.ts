import type { Vec2 } from "kumiki";
import { Color, DoubleSide, Mesh, PlaneGeometry, ShaderMaterial, Vector2, Vector3 } from "three";
import { roundUpNicely, snap } from "../document/numbers.ts";
import { AXIS_COLORS } from "./colors.ts";
import type { Plane } from "./plane.ts";

/** Grid lines are at least this far apart, in pixels. */
const LEAST_SPACING = 9;

const LINE_COLOR = "#85878c";

const vertexShader = `
  uniform float radius;
  varying vec2 offset;
  void main() {
    offset = position.xy * radius;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(offset, 0.0, 1.0);
  }`;

const fragmentShader = `
  uniform float radius, minor, major, strength;
  uniform vec2 centre;
  uniform vec3 lineColor, xColor, yColor;
  varying vec2 offset;

  vec2 cover(vec2 distances) {
    return 1.0 - min(abs(distances) / fwidth(offset), 1.0);
  }

  float lines(float spacing) {
    vec2 covered = cover((fract(offset / spacing + 0.5) - 0.5) * spacing);
    covered *= smoothstep(2.0, 6.0, spacing / fwidth(offset));
    return max(covered.x, covered.y);
  }

  void main() {
    vec2 axes = cover((offset + centre) / 1.3);
    vec4 color = vec4(lineColor, strength * max(0.13 * lines(minor), 0.32 * lines(major)));
    color = mix(color, vec4(yColor, 0.7), axes.x);
    color = mix(color, vec4(xColor, 0.7), axes.y);
    color.a *= 1.0 - smoothstep(0.45, 1.0, length(offset) / radius);
    gl_FragColor = color;
    #include <colorspace_fragment>
  }`;

/** The distance between grid lines at a zoom in pixels per millimetre. */
export function gridStep(zoom: number): number {
  return roundUpNicely(LEAST_SPACING / zoom);
}

/** A grid on a plane, which follows the zoom and fades towards the rim of the view. */
export class Grid {
  readonly #uniforms = {
    radius: { value: 1 },
    minor: { value: 1 },
    major: { value: 10 },
    strength: { value: 1 },
    centre: { value: new Vector2() },
    lineColor: { value: new Color(LINE_COLOR) },
    xColor: { value: new Color() },
    yColor: { value: new Color() },
  };

  readonly object = new Mesh(
    new PlaneGeometry(2, 2),
    new ShaderMaterial({
      uniforms: this.#uniforms,
      vertexShader,
      fragmentShader,
      side: DoubleSide,
      transparent: true,
      depthWrite: false,
      polygonOffset: true,
    }),
  );

  constructor() {
    this.object.frustumCulled = false;
    this.object.matrixAutoUpdate = false;
  }

  /** A face that lies in the plane hides the grid, unless the grid is `raised`. */
  lay(plane: Plane, view: { centre: Vec2; radius: number; zoom: number; raised: boolean }): void {
    const minor = gridStep(view.zoom);
    const major = 10 ** Math.ceil(Math.log10(minor * 3));
    // The shader works in floats, so it is given distances from a crossing near the middle.
    const centre = view.centre.map((value) => snap(value, major)) as Vec2;
    this.object.matrix.copy(plane.matrix).setPosition(plane.toModel(centre));
    this.object.matrixWorldNeedsUpdate = true;
    this.object.material.polygonOffsetFactor = view.raised ? 0 : 3;
    this.object.material.polygonOffsetUnits = view.raised ? -8 : 16;

    const uniforms = this.#uniforms;
    uniforms.radius.value = view.radius;
    uniforms.minor.value = minor;
    uniforms.major.value = major;
    uniforms.strength.value = view.raised ? 2 : 1;
    uniforms.centre.value.set(...centre);
    uniforms.xColor.value.set(axisColor(plane, 0));
    uniforms.yColor.value.set(axisColor(plane, 1));
  }
}

/** The colour of the model's axis that an axis of the plane runs along, if any. */
function axisColor(plane: Plane, axis: number): string {
  const direction = new Vector3().setFromMatrixColumn(plane.matrix, axis).toArray();
  return AXIS_COLORS[direction.findIndex((part) => Math.abs(part) > 0.999)] ?? LINE_COLOR;
}
