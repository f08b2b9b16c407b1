import { type Box3, Mesh, PlaneGeometry, ShaderMaterial, Vector3 } from "three";

const vertexShader = `
  varying vec2 place;
  void main() {
    place = 2.0 * uv - 1.0;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }`;

const fragmentShader = `
  varying vec2 place;
  void main() {
    vec2 power = pow(abs(place), vec2(3.0));
    float fade = 1.0 - smoothstep(0.3, 1.0, pow(power.x + power.y, 1.0 / 3.0));
    gl_FragColor = vec4(0.0, 0.0, 0.0, 0.2 * fade);
  }`;

/** A soft patch on the floor, which shows only from above. */
export class Shadow {
  readonly object = new Mesh(
    new PlaneGeometry(),
    new ShaderMaterial({ vertexShader, fragmentShader, transparent: true, depthWrite: false }),
  );

  placeUnder(box: Box3): void {
    const size = box.getSize(new Vector3());
    const margin = 0.25 * size.length();
    this.object.visible = !box.isEmpty();
    this.object.scale.set(1.2 * size.x + margin, 1.2 * size.y + margin, 1);
    box.getCenter(this.object.position).setZ(box.min.z - 0.02 * margin);
  }
}
