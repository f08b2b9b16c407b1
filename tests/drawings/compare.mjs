// Whether two meshes are one shape, wherever each stands and however it is turned by quarters.
import { Box3, Euler, Matrix4, Triangle, Vector3 } from "three";

const cellsPerSide = 16;

const quarterTurns = [
  ...new Map(
    Array.from({ length: 64 }, (_, i) => {
      const angles = [i & 3, (i >> 2) & 3, i >> 4].map((quarters) => (quarters * Math.PI) / 2);
      const turn = new Matrix4().makeRotationFromEuler(new Euler(...angles));
      return [String(turn.elements.map(Math.round)), turn];
    }),
  ).values(),
];

function centred({ positions, indices }, turn = new Matrix4()) {
  const corners = Array.from(indices, (i) =>
    new Vector3().fromArray(positions, 3 * i).applyMatrix4(turn),
  );
  const box = new Box3().setFromPoints(corners);
  const centre = box.getCenter(new Vector3());
  for (const corner of corners) corner.sub(centre);
  const triangles = Array.from(
    { length: corners.length / 3 },
    (_, i) => new Triangle(...corners.slice(3 * i, 3 * i + 3)),
  );
  return { triangles, size: box.getSize(new Vector3()) };
}

/** Whether the corners and centres of all triangles of `shape` lie within `reach` of `other`. */
function liesOn(shape, other, reach) {
  const step = other.size.length() / cellsPerSide;
  const cellOf = (point) => point.clone().divideScalar(step).floor();
  const cells = new Map();
  for (const triangle of other.triangles) {
    const box = new Box3()
      .setFromPoints([triangle.a, triangle.b, triangle.c])
      .expandByScalar(reach);
    const [low, high] = [box.min, box.max].map(cellOf);
    for (let x = low.x; x <= high.x; x++) {
      for (let y = low.y; y <= high.y; y++) {
        for (let z = low.z; z <= high.z; z++) {
          const key = String([x, y, z]);
          if (!cells.get(key)?.push(triangle)) cells.set(key, [triangle]);
        }
      }
    }
  }
  const foot = new Vector3();
  const isNear = (point) =>
    cells
      .get(String(cellOf(point).toArray()))
      ?.some((triangle) => triangle.closestPointToPoint(point, foot).distanceTo(point) <= reach);
  return shape.triangles.every((one) => [one.a, one.getMidpoint(new Vector3())].every(isNear));
}

/** `reach` is how far, in mm, either surface may lie from the other. */
export function sameShape(mesh, truth, reach) {
  const wanted = centred(truth);
  return quarterTurns.some((turn) => {
    const found = centred(mesh, turn);
    if (found.size.distanceTo(wanted.size) > 2 * reach) return false;
    return liesOn(found, wanted, reach) && liesOn(wanted, found, reach);
  });
}
