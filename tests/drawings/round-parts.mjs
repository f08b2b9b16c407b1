// Parts that begin on a lathe. Each takes dice and gives a solid.
import { drawCircle, makeSphere } from "replicad";
import {
  around,
  box,
  cut,
  join,
  outline,
  polar,
  prism,
  rod,
  slab,
  turned,
  X,
  Y,
  Z,
} from "./solids.mjs";

function socketScrew({ whole, pick }) {
  const [shank, long, head] = [whole(4, 8), whole(16, 40), whole(8, 12)];
  const rim = shank + whole(3, 5);
  const top = long + head;
  const body = turned([
    [0, 0],
    [shank - 1, 0],
    [shank, 1],
    [shank, long],
    [rim, long],
    [rim, top - 1],
    [rim - 1, top],
    [0, top],
  ]);
  const socket = outline(around(pick(4, 6, 6, 8), (angle) => polar(shank - 0.5, angle)));
  return cut(body, prism(socket, top - whole(4, 6), top));
}

function pulley({ whole, pick }) {
  const [r, bore, wide, deep] = [whole(38, 52), whole(5, 8), whole(18, 24), whole(5, 8)];
  const [hub, rim, web, mid] = [bore + whole(5, 7), r - deep - 4, whole(4, 6), wide / 2];
  const wheel = turned([
    [bore, 0],
    [hub, 0],
    [hub, web],
    [rim, web],
    [rim, 0],
    [r, 0],
    [r, mid - 6],
    [r - deep, mid - 2],
    [r - deep, mid + 2],
    [r, mid + 6],
    [r, wide],
    [rim, wide],
    [rim, wide - web],
    [hub, wide - web],
    [hub, wide + 6],
    [bore, wide + 6],
  ]);
  const size = Math.floor((rim - hub) / 2) - 2;
  const holes = around(pick(3, 4, 5, 6), (angle) =>
    rod(size, wide, [...polar((hub + rim) / 2, angle), 0]),
  );
  return cut(wheel, ...holes);
}

function toothedWheel({ whole, coin }) {
  const [teeth, root, t] = [whole(6, 14), whole(20, 32), whole(5, 12)];
  const [tip, pitch] = [root + whole(4, 7), 360 / teeth];
  const tooth = (angle) => [
    polar(root, angle - 0.3 * pitch),
    polar(tip, angle - 0.12 * pitch),
    polar(tip, angle + 0.12 * pitch),
    polar(root, angle + 0.3 * pitch),
  ];
  const wheel = coin()
    ? prism(outline(around(teeth, tooth).flat()), 0, t)
    : cut(
        rod(tip, t, [0, 0, 0]),
        ...around(teeth, (angle) => rod(4, t, [...polar(tip, angle), 0])),
      );
  const bore = cut(rod(whole(6, 8), 40, [0, 0, 0]), box([5, -9, 0], [9, 9, 40]));
  return cut(join(wheel, rod(whole(11, 14), t + whole(5, 10), [0, 0, 0])), bore);
}

function spindle({ whole }) {
  const [r, long, end, neck] = [whole(9, 14), whole(36, 56), whole(16, 24), whole(5, 7)];
  const groove = whole(6, 10);
  const body = turned([
    [0, 0],
    [r, 0],
    [r, groove],
    [r - 2, groove],
    [r - 2, groove + 3],
    [r, groove + 3],
    [r, long],
    [neck, long + whole(0, 1) * 5],
    [neck, long + end],
    [0, long + end],
  ]);
  return cut(
    body,
    box([neck - 2, -r, long + end - 9], [r, r, long + end]),
    rod(whole(2, 4), 2 * r, [0, -r, long - whole(8, 14)], Y),
    box([-1, -r, 0], [1, r, whole(2, 4)]),
  );
}

function elbow({ whole, coin }) {
  const [r, wall, t] = [whole(8, 13), whole(2, 3), whole(4, 7)];
  const [flange, bend] = [r + whole(5, 8), r + whole(14, 24)];
  const tube = (radius) =>
    drawCircle(radius)
      .translate(bend, 0)
      .sketchOnPlane("XZ")
      .revolve(Z)
      .intersect(box([0, 0, -99], [99, 99, 99]));
  const first = coin()
    ? rod(flange, t, [bend, -t, 0], Y)
    : box([bend - flange, -t, -flange], [bend + flange, 0, flange]);
  return cut(
    join(tube(r), first, rod(flange, t, [-t, bend, 0], X)),
    tube(r - wall),
    rod(r - wall, t, [bend, -t, 0], Y),
    rod(r - wall, t, [-t, bend, 0], X),
  );
}

function splitClamp({ whole }) {
  const [bore, wide, lug] = [whole(9, 16), whole(12, 18), whole(5, 8)];
  const r = bore + whole(4, 7);
  return cut(
    join(rod(r, wide, [0, 0, 0]), box([0, -lug, 0], [r + whole(12, 15), lug, wide])),
    rod(bore, wide, [0, 0, 0]),
    box([0, -1, 0], [r + 20, 1, wide]),
    rod(whole(2, 3), 2 * lug, [r + 6, -lug, wide / 2], Y),
  );
}

function rodEnd({ whole }) {
  const [r, stem, long] = [whole(14, 20), whole(4, 6), whole(30, 45)];
  const ball = makeSphere(r).intersect(slab(r, r, -whole(8, 10), 8));
  return cut(join(ball, rod(stem, long, [0, 0, 0], X)), rod(whole(5, 8), 2 * r, [0, 0, -r]));
}

function filletedBush({ whole, coin }) {
  const [r, t, high, round] = [whole(10, 16), whole(5, 8), whole(20, 36), whole(2, 4)];
  const flange = r + whole(14, 18);
  const plain = join(rod(flange, t, [0, 0, 0]), rod(r, high, [0, 0, 0]));
  const bush = plain.fillet(round, (edges) =>
    edges.inPlane("XY", t).withinDistance(r + 1, [0, 0, t]),
  );
  const flats = coin() ? [-1, 1].map((s) => box([-99, s * (r + 6), 0], [99, s * 99, t])) : [];
  const bolts = [-1, 1].map((side) => rod(3, t, [side * (flange - 6), 0, 0]));
  return cut(bush, rod(r - whole(3, 5), high, [0, 0, 0]), ...bolts, ...flats);
}

export const roundParts = {
  "socket-screw": socketScrew,
  pulley,
  "toothed-wheel": toothedWheel,
  spindle,
  elbow,
  "split-clamp": splitClamp,
  "rod-end": rodEnd,
  "filleted-bush": filletedBush,
};
