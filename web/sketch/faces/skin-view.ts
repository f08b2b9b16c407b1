import type { Measures, Vec3 } from "kumiki";
import {
  BackSide,
  Box3,
  BufferGeometry,
  Group,
  LineBasicMaterial,
  LineSegments,
  Mesh,
  MeshPhongMaterial,
  Raycaster,
  ShapeUtils,
  Vector2,
  Vector3,
} from "three";
import type { Ray } from "../../engine/protocol.ts";
import { CAP_COLOR, colorOf, EDGE_COLOR } from "../../viewport/colors.ts";
import { Plane } from "../../viewport/plane.ts";
import type { Skin } from "./session.ts";

/** The room that a view leaves around what is drawn, as a share of its size on each side. */
const ROOM = 0.25;

function trianglesOf({ normal, loops }: Skin["faces"][number]): Vector3[] {
  const plane = new Plane(loops[0][0], normal);
  const corners = loops.map((loop) => loop.map((at) => new Vector3(...at)));
  const [outer, ...rings] = corners.map((loop) =>
    loop.map((at) => new Vector2().copy(plane.fromModel(at))),
  );
  const all = corners.flat();
  return ShapeUtils.triangulateShape(outer, rings).flatMap((triangle) =>
    triangle.map((index) => all[index]),
  );
}

export function edgesOf({ faces }: Skin): [Vec3, Vec3][] {
  return faces.flatMap(({ loops }) =>
    loops.flatMap((loop) =>
      loop.map((at, index): [Vec3, Vec3] => [at, loop[(index + 1) % loop.length]]),
    ),
  );
}

/** The faces drawn so far. Their inner sides have the colour of a section's caps. */
export class SkinView {
  readonly #behindEdges = {
    flatShading: true,
    polygonOffset: true,
    polygonOffsetFactor: 1,
    polygonOffsetUnits: 1,
  };
  readonly #outside = new Mesh(
    undefined,
    new MeshPhongMaterial({ ...this.#behindEdges, color: colorOf([]) }),
  );
  readonly #inside = new Mesh(
    undefined,
    new MeshPhongMaterial({ ...this.#behindEdges, color: CAP_COLOR, side: BackSide }),
  );
  readonly #edges = new LineSegments(undefined, new LineBasicMaterial({ color: EDGE_COLOR }));
  readonly object = new Group().add(this.#outside, this.#inside, this.#edges);

  /** Gives the box for views to frame: a cube, since a first face has no depth yet. */
  show(skin: Skin): Measures["bounds"] {
    const corners = edgesOf(skin).flatMap((edge) => edge.map((end) => new Vector3(...end)));
    for (const part of [this.#outside, this.#edges]) part.geometry.dispose();
    this.#outside.geometry = this.#inside.geometry = new BufferGeometry().setFromPoints(
      skin.faces.flatMap(trianglesOf),
    );
    this.#edges.geometry = new BufferGeometry().setFromPoints(corners);
    if (corners.length === 0) return null;
    const box = new Box3().setFromPoints(corners);
    const side = Math.max(...box.getSize(new Vector3()).toArray()) * (1 + 2 * ROOM);
    box.setFromCenterAndSize(box.getCenter(new Vector3()), new Vector3(side, side, side));
    return [box.min.toArray(), box.max.toArray()];
  }

  /** Of the nearest face on a ray, toward the viewer. */
  normalUnder({ origin, direction }: Ray, { faces }: Skin): Vec3 | undefined {
    const way = new Vector3(...direction);
    const [hit] = new Raycaster(new Vector3(...origin), way).intersectObjects([
      this.#outside,
      this.#inside,
    ]);
    if (!hit?.face) return undefined;
    // The triangles are rounded to floats, so the face's own normal is looked up.
    const { normal: rounded } = hit.face;
    const [normal] = faces
      .map((face) => new Vector3(...face.normal))
      .sort((a, b) => Math.abs(b.dot(rounded)) - Math.abs(a.dot(rounded)));
    return normal.multiplyScalar(normal.dot(way) > 0 ? -1 : 1).toArray();
  }

  dispose(): void {
    for (const { geometry, material } of [this.#outside, this.#inside, this.#edges]) {
      geometry.dispose();
      material.dispose();
    }
  }
}
