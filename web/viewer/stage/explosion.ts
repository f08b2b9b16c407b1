import { Box3, Group, type Object3D, Vector3 } from "three";

/** How far pieces move from the middle, as a part of their distance from it. */
const SPREAD = 0.6;

/** The gap that nested pieces are given, as a part of the whole's diagonal. */
const GAP = 0.04;

/** Drawing nested pieces apart compares all pairs, so it is left out for more than this many. */
const MOST_TO_PART = 150;

interface Flight {
  body: Object3D;
  box: Box3;
  way: Vector3;
}

/** Bodies that move apart, from where they belong at 0 to clear of each other at 1. */
export class Explosion {
  readonly object = new Group();
  readonly #flights: Flight[];

  constructor(bodies: Object3D[]) {
    const boxes = bodies.map((body) => new Box3().setFromObject(body));
    const whole = boxes.reduce((sum, box) => sum.union(box), new Box3());
    const middle = whole.getCenter(new Vector3());
    this.#flights = bodies.map((body, index) => {
      const way = boxes[index].getCenter(new Vector3()).sub(middle).multiplyScalar(SPREAD);
      this.object.add(body);
      return { body, box: boxes[index], way };
    });
    if (bodies.length <= MOST_TO_PART) drawApart(this.#flights, GAP * diagonal(whole));
  }

  /** Places the bodies, and gives the box that then holds them. */
  spread(amount: number): Box3 {
    const whole = new Box3();
    for (const { body, box, way } of this.#flights) {
      body.position.copy(way).multiplyScalar(amount);
      whole.union(box.clone().translate(body.position));
    }
    return whole;
  }
}

function diagonal(box: Box3): number {
  return box.getSize(new Vector3()).length();
}

/** A plug has the same middle as its hole. So each piece goes on until it is clear of the larger. */
function drawApart(flights: Flight[], gap: number): void {
  const taken: Box3[] = [];
  for (const { box, way } of flights.toSorted((a, b) => diagonal(b.box) - diagonal(a.box))) {
    const landing = box.clone().translate(way);
    // Going back towards the middle would only bring it among the others.
    const onward = (axis: number) =>
      [1, -1].filter((sign) => sign * way.getComponent(axis) > -gap / 4);
    const ways = [2, 0, 1].flatMap((axis) => onward(axis).map((sign) => exit(landing, axis, sign)));
    const shortest = ways.reduce((best, one) => (one.length() < 0.99 * best.length() ? one : best));
    way.add(shortest);
    taken.push(landing.translate(shortest));
  }

  function exit(from: Box3, axis: number, sign: number): Vector3 {
    const way = new Vector3();
    for (;;) {
      const inner = from.clone().translate(way);
      const blocker = taken.find((box) => box.intersectsBox(inner));
      if (!blocker) return way;
      const rest =
        sign > 0 ? blocker.max.clone().sub(inner.min) : blocker.min.clone().sub(inner.max);
      way.setComponent(axis, way.getComponent(axis) + rest.getComponent(axis) + sign * gap);
    }
  }
}
