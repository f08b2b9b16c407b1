// Section views: the solid is cut by Open CASCADE, and what is left is projected and hatched.
import { cameras, view } from "./project.mjs";
import { box } from "./solids.mjs";

const far = 1000;
const pitch = 1.7;

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [0, 1, 2].map((i) => a.at(i - 2) * b.at(i - 1) - a.at(i - 1) * b.at(i - 2));

/** The triangles of the faces that lie at `depth` toward the eye, in the view's coordinates. */
function cutFaces(solid, [eye, right], depth) {
  const { vertices, triangles } = solid.mesh({ tolerance: 0.02, angularTolerance: 0.3 });
  const corner = (i) => vertices.slice(3 * triangles[i], 3 * triangles[i] + 3);
  return Array.from({ length: triangles.length / 3 }, (_, t) =>
    [0, 1, 2].map((k) => corner(3 * t + k)),
  )
    .filter((corners) => corners.every((point) => Math.abs(dot(point, eye) - depth) < 1e-4))
    .map((corners) => corners.map((point) => [dot(point, right), dot(point, cross(eye, right))]));
}

/** Lines y = x + row × pitch, as far as they lie on the triangles. */
function hatching(triangles) {
  const rows = new Map();
  for (const corners of triangles) {
    const heights = corners.map(([x, y]) => (y - x) / pitch - 0.37);
    for (let row = Math.ceil(Math.min(...heights)); row < Math.max(...heights); row++) {
      const xs = corners.flatMap(([x], i) => {
        const share = (row - heights[i]) / (heights.at(i - 1) - heights[i]);
        return share >= 0 && share <= 1 ? [x + share * (corners.at(i - 1)[0] - x)] : [];
      });
      rows.set(row, [...(rows.get(row) ?? []), [Math.min(...xs), Math.max(...xs)]]);
    }
  }
  return [...rows].flatMap(([row, spans]) => {
    const joined = [];
    for (const [from, to] of spans.sort((a, b) => a[0] - b[0])) {
      if (joined.at(-1)?.[1] > from - 1e-3) joined.at(-1)[1] = to;
      else joined.push([from, to]);
    }
    const at = (x) => [x, x + (row + 0.37) * pitch];
    return joined.map((span) => ({ shape: "line", points: span.map(at) }));
  });
}

/** Takes away what is nearer than `depth`, and to the right of `from`. */
function opened(solid, [eye, right], depth, from) {
  const up = cross(eye, right);
  const at = (x, y, z) => eye.map((_, i) => x * right[i] + y * up[i] + z * eye[i]);
  const [a, b] = [at(from, -far, depth), at(far, far, far)];
  const extreme = (pick) => a.map((value, i) => pick(value, b[i]));
  return solid.cut(box(extreme(Math.min), extreme(Math.max)));
}

/** Of the planes through the origin and the middle, the one whose cut has most corners and walls. */
function bestPlane(solid) {
  const { center, bounds } = solid.boundingBox;
  const planes = Object.entries(cameras).flatMap(([name, camera]) => {
    const [low, high] = bounds.map((corner) => dot(corner, camera[0])).sort((a, b) => a - b);
    return [...new Set([0, Math.round(2 * dot(center, camera[0])) / 2 + 0])]
      .filter((depth) => depth > low + 1 && depth < high - 1)
      .map((depth) => ({ name, camera, depth }));
  });
  const worth = ({ camera, depth }) => {
    const inPlane = (point) => Math.abs(dot(point.toTuple(), camera[0]) - depth) < 1e-6;
    if (
      solid.faces.some((face) =>
        face.edges.every((edge) => [0, 0.4].every((t) => inPlane(edge.pointAt(t)))),
      )
    ) {
      return 0;
    }
    const edges = opened(solid, camera, depth, -far).edges;
    return edges.filter((edge) => [0, 0.4].every((t) => inPlane(edge.pointAt(t)))).length;
  };
  return planes
    .map((plane) => ({ ...plane, worth: worth(plane) }))
    .sort((a, b) => b.worth - a.worth)[0];
}

/** A half section is given where the view is as wide to the left of the origin as to the right. */
export function sections(solid) {
  const { name, camera, depth } = bestPlane(solid);
  const drawn = (from) => {
    const rest = opened(solid, camera, depth, from);
    const onSeam = ({ points }) => points.every(([x]) => Math.abs(x - from) < 1e-6);
    return {
      visible: view(rest, camera, false).visible.filter((stroke) => !onSeam(stroke)),
      hatch: hatching(cutFaces(rest, camera, depth)),
    };
  };
  const balanced = Math.abs(dot(solid.boundingBox.center, camera[1])) < 0.01;
  return { name, full: drawn(-far), half: balanced ? drawn(0) : null };
}
