import type { Primitive, Triangles } from "kumiki";
import {
  BoxGeometry,
  BufferAttribute,
  BufferGeometry,
  CylinderGeometry,
  EdgesGeometry,
  GreaterDepth,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  Raycaster,
  SphereGeometry,
  Vector3,
} from "three";
import { matrixOf } from "../document/placement.ts";
import type { Ray } from "../engine/protocol.ts";
import { SELECTION_COLOR } from "../viewport/colors.ts";
import { shapeWords } from "./script.ts";

const SIDES = 48;

/** Faces that meet at a wider angle get a line, in degrees. */
const CREASE = 30;

const CORNERED = {
  wedge: {
    positions: [0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 1, 1, 0, 0, 1, 1],
    indices: [0, 1, 2, 3, 5, 4, 0, 3, 4, 0, 4, 1, 0, 2, 5, 0, 5, 3, 1, 4, 5, 1, 5, 2],
  },
  tetrahedron: {
    positions: [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1],
    indices: [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3],
  },
};

function faceted({
  positions,
  indices,
}: {
  positions: Iterable<number>;
  indices: Iterable<number>;
}) {
  const geometry = new BufferGeometry()
    .setAttribute("position", new BufferAttribute(Float32Array.from(positions), 3))
    .setIndex([...indices])
    .toNonIndexed();
  geometry.computeVertexNormals();
  return geometry;
}

function geometryOf(it: Primitive): BufferGeometry {
  switch (it.shape) {
    case "box":
      return new BoxGeometry().translate(0.5, 0.5, 0.5).scale(...it.size);
    case "wedge":
    case "tetrahedron":
      return faceted(CORNERED[it.shape]).scale(...it.size);
    case "cylinder":
    case "cone": {
      const top = it.shape === "cone" ? (it.topRadius ?? 0) : it.radius;
      const upright = new CylinderGeometry(top, it.radius, it.height, SIDES).rotateX(Math.PI / 2);
      return upright.translate(0, 0, it.height / 2);
    }
    default:
      return new SphereGeometry(it.shape === "sphere" ? it.radius : 0, SIDES, SIDES / 2);
  }
}

/** The tool as a ghost: strong where it stands clear, and faint where the clay hides it. */
export class ToolView {
  readonly object = new Group();
  readonly #clear: Mesh;
  readonly #hidden: Mesh;
  readonly #edges: LineSegments;
  #made?: unknown;

  constructor() {
    const ghost = { color: SELECTION_COLOR, transparent: true, depthWrite: false };
    this.#clear = new Mesh(undefined, new MeshLambertMaterial({ ...ghost, opacity: 0.42 }));
    const behind = { ...ghost, opacity: 0.14, depthFunc: GreaterDepth };
    this.#hidden = new Mesh(undefined, new MeshBasicMaterial(behind));
    const lines = { ...ghost, opacity: 0.7, depthTest: false };
    this.#edges = new LineSegments(undefined, new LineBasicMaterial(lines));
    this.object.add(this.#clear, this.#hidden, this.#edges).matrixAutoUpdate = false;
  }

  show(primitive: Primitive, picture?: Triangles): void {
    this.object.matrix.copy(matrixOf(primitive.transform));
    this.object.updateMatrixWorld(true);
    const wanted = picture ?? shapeWords(primitive).join();
    if (wanted === this.#made) return;
    this.#made = wanted;
    for (const { geometry } of [this.#clear, this.#edges]) geometry.dispose();
    const geometry = picture ? faceted(picture) : geometryOf(primitive);
    this.#clear.geometry = geometry;
    this.#hidden.geometry = geometry;
    this.#edges.geometry = picture ? new BufferGeometry() : new EdgesGeometry(geometry, CREASE);
  }

  isOn({ origin, direction }: Ray): boolean {
    const caster = new Raycaster(new Vector3(...origin), new Vector3(...direction));
    // The ray starts before the clay, and the tool may be nearer still.
    caster.ray.recast(-2 * this.object.localToWorld(new Vector3()).distanceTo(caster.ray.origin));
    return caster.intersectObject(this.#clear).length > 0;
  }
}
