import type { ComplexCell, Vec3 } from "kumiki";
import { Line3, type Vector2, Vector3 } from "three";
import type { Stage } from "../../viewer/stage/stage.ts";
import { markOf } from "../figure.ts";
import type { Figure } from "../setup.ts";

/** How far from a point or an edge a click may land, in pixels. */
const POINT_REACH = 15;
const EDGE_REACH = 9;

/** In a figure with more edges, only what is in sight can be picked. */
const MOST_SEEN_THROUGH = 300;

interface Candidate {
  found: ComplexCell | Vec3;
  /** Where it is nearest to the click. */
  at: Vector3;
}

/** The vertex or target near a pixel; or else the edge; or else the first face behind it. */
export function pickAt(stage: Stage, pixel: Vector2, figure: Figure, targets: Vec3[]) {
  const { ray } = stage.rayThrough(pixel);
  const camera = stage.camera();
  const depthOf = (at: Vector3) => at.clone().sub(ray.origin).dot(ray.direction);

  const faces: Candidate[] = [...figure.faces.keys()].flatMap((found) => {
    const corners = markOf(figure, found).triangles ?? [];
    const corner = (i: number) => new Vector3().fromArray(corners, i);
    for (let i = 0; i < corners.length; i += 9) {
      const at = ray.intersectTriangle(
        corner(i),
        corner(i + 3),
        corner(i + 6),
        false,
        new Vector3(),
      );
      if (at) return [{ found, at }];
    }
    return [];
  });
  const [face] = faces.sort((a, b) => depthOf(a.at) - depthOf(b.at));
  const leeway = 0.03 * stage.orbit.box.getSize(new Vector3()).length();
  const crowded = face && figure.edges.size > MOST_SEEN_THROUGH;
  const deepest = crowded ? depthOf(face.at) + leeway : Infinity;

  const nearest = (candidates: Candidate[], reach: number) =>
    candidates
      .map((one) => ({ ...one, miss: stage.project(one.at, camera).distanceTo(pixel) }))
      .filter(({ miss, at }) => miss <= reach && depthOf(at) <= deepest)
      .sort((a, b) => Math.round(a.miss - b.miss) || depthOf(a.at) - depthOf(b.at))[0];

  const points = [
    ...Array.from(figure.vertices, ([found, at]) => ({ found, at: new Vector3(...at) })),
    ...targets.map((found) => ({ found, at: new Vector3(...found) })),
  ];
  const edges = Array.from(figure.edges.keys(), (found) => {
    const ends = markOf(figure, found).segments ?? [];
    const { start, end } = new Line3(
      new Vector3().fromArray(ends),
      new Vector3().fromArray(ends, 3),
    );
    const at = new Vector3();
    ray.distanceSqToSegment(start, end, undefined, at);
    return { found, at };
  });
  return (nearest(points, POINT_REACH) ?? nearest(edges, EDGE_REACH) ?? face)?.found;
}
