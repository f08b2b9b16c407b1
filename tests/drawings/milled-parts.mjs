// Parts that begin as a block or a plate. Each takes dice and gives a solid.
import { draw, drawRoundedRectangle, makeSphere } from "replicad";
import {
  box,
  corners,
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

function bentSheet({ whole, coin }) {
  const [t, r, w, h, depth] = [
    whole(2, 4),
    whole(2, 5),
    whole(44, 70),
    whole(28, 40),
    whole(24, 50),
  ];
  const tube = (inset, radius) =>
    drawRoundedRectangle(w - 2 * inset, 4 * h - 2 * inset, radius).translate(0, 2 * h);
  const channel = cut(prism(tube(0, r + t), 0, depth), prism(tube(t, r), 0, depth));
  const lower = coin() ? h : h - whole(4, 8);
  return cut(
    channel,
    box([-w, h, -1], [w, 5 * h, depth + 1]),
    box([0, lower, -1], [w, 5 * h, depth + 1]),
    rod(whole(2, 4), 2 * w, [-w, lower - 6, depth / 2], X),
    rod(whole(3, 6), t, [whole(-5, 5), 0, depth / 2], Y),
  );
}

function tray({ whole }) {
  const [x, y, h, wall, r] = [
    whole(30, 50),
    whole(22, 29),
    whole(14, 28),
    whole(2, 4),
    whole(6, 9),
  ];
  const inside = drawRoundedRectangle(2 * (x - wall), 2 * (y - wall), r - wall);
  const shell = cut(prism(drawRoundedRectangle(2 * x, 2 * y, r), 0, h), prism(inside, wall, h));
  const posts = corners(x - 13, y - 12);
  const tall = whole(4, 8);
  return cut(
    join(shell, ...posts.map((at) => rod(4, tall, [...at, wall]))),
    ...posts.map((at) => rod(1.5, h, [...at, 0])),
    box([-whole(4, 9), y - wall, h - whole(3, 6)], [whole(4, 9), y, h]),
  );
}

function drilledBlock({ whole }) {
  const [x, y, h, r] = [whole(30, 45), whole(18, 28), whole(24, 36), whole(3, 5)];
  const sunk = turned([
    [0, 0],
    [r, 0],
    [r, h - r],
    [2 * r, h],
    [0, h],
  ]);
  const blind = (radius, deep) =>
    turned([
      [0, 0],
      [radius, 0],
      [radius, deep],
      [0, deep + 0.6 * radius],
    ]);
  return cut(
    slab(x, y, 0, h),
    sunk.clone().translate([x - 13, whole(-5, 5), 0]),
    sunk.translate([13 - x, 0, 0]),
    blind(whole(2, 5), whole(8, 14))
      .rotate(-90, [0, 0, 0], X)
      .translate([0, -y, whole(9, 15)]),
  );
}

function lever({ whole, coin }) {
  const [big, small, span, web] = [whole(14, 22), whole(7, 12), whole(50, 90), whole(5, 8)];
  const lean = (Math.acos((big - small) / span) * 180) / Math.PI;
  const [a, b] = [polar(big, lean), polar(small, lean)];
  const plan = outline([a, [a[0], -a[1]], [span + b[0], -b[1]], [span + b[0], b[1]]]);
  const low = coin() ? 0 : whole(2, 4);
  const bore = big - whole(6, 8);
  return cut(
    join(
      prism(plan, low, low + web),
      rod(big, whole(20, 28), [0, 0, 0]),
      rod(small, 16, [span, 0, 0]),
    ),
    rod(bore, 40, [0, 0, 0]),
    box([-bore - 2, -2, 0], [0, 2, 40]),
    rod(small - whole(3, 4), 40, [span, 0, 0]),
  );
}

function fork({ whole, coin }) {
  const [r, reach, half, gap] = [whole(10, 16), whole(30, 44), whole(12, 18), whole(4, 8)];
  const head = join(box([0, -r, -half], [reach, r, half]), rod(r, 2 * half, [reach, 0, -half]));
  const [stem, long] = [whole(6, 9), whole(15, 35)];
  const tail = coin() ? [rod(stem - 3, long - 4, [-long, 0, 0], X)] : [];
  return cut(
    join(head, rod(stem, long, [-long, 0, 0], X)),
    box([whole(8, 14), -r, -gap], [reach + r, r, gap]),
    rod(r - whole(4, 6), 2 * half, [reach, 0, -half]),
    ...tail,
  );
}

function pedestal({ whole }) {
  const [x, deep, foot, high, r] = [
    whole(36, 48),
    whole(34, 44),
    whole(7, 11),
    whole(40, 55),
    whole(13, 17),
  ];
  const [wall, rib] = [whole(8, 12), whole(2, 4)];
  const gusset = outline([
    [wall, foot],
    [deep, foot],
    [wall, high - r - whole(2, 5)],
  ]);
  return cut(
    join(
      box([-x, 0, 0], [x, deep, foot]),
      box([-r, 0, foot], [r, wall, high]),
      rod(r, wall + whole(6, 12), [0, 0, high], Y),
      gusset.sketchOnPlane("YZ", -rib).extrude(2 * rib),
    ),
    rod(r - whole(4, 6), deep, [0, 0, high], Y),
    rod(2, r + 1, [0, wall / 2, high]),
    ...[-1, 1].map((side) => rod(4, foot, [side * (x - 9), deep - 12, 0])),
  );
}

function draftedBoss({ whole }) {
  const [x, y, h, base] = [whole(22, 34), whole(16, 21), whole(14, 26), whole(4, 8)];
  const ring = (u, v, z) => outline(corners(u, v)).sketchOnPlane("XY", z);
  const frustum = (u, v, low, high, grow) =>
    ring(u, v, low).loftWith(ring(u + grow, v + grow, high), { ruled: true });
  const draft = whole(2, 5);
  return cut(
    join(slab(x + whole(4, 9), y + 4, 0, base), frustum(x, y, base, base + h, -draft)),
    frustum(x - draft - 7, y - draft - 7, base + whole(2, 6), base + h, whole(1, 3)),
    rod(2, base + h, [whole(-4, 4), 0, 0]),
  );
}

function chamferedCover({ whole }) {
  const [x, y, h] = [whole(24, 44), whole(16, 23), whole(12, 20)];
  const block = slab(x, y, 0, h).chamfer(whole(2, 5), (edges) => edges.inPlane("XY", h));
  const slot = drawRoundedRectangle(whole(16, 26), 8, 4);
  return cut(block, prism(slot, 0, h), slab(x - whole(4, 7), y - 5, 0, whole(2, 5)));
}

function filletedBlock({ whole, pick }) {
  const [x, y, h, r] = [whole(20, 40), whole(14, 19), whole(14, 24), whole(2, 6)];
  const block = pick(
    () => slab(x, y, 0, h).fillet(r, (edges) => edges.inPlane("XY", h)),
    () => slab(x, y, 0, h).fillet(r, (edges) => edges.not((e) => e.inPlane("XY", 0))),
    () =>
      prism(drawRoundedRectangle(2 * x, 2 * y, r + whole(2, 5)), 0, h).fillet(r, (edges) =>
        edges.inPlane("XY", h),
      ),
  )();
  return cut(block, rod(whole(3, 6), h, [whole(-6, 6), 0, 0]));
}

function valveBlock({ whole }) {
  const [x, y, h, main] = [whole(28, 40), whole(16, 24), whole(34, 44), whole(6, 9)];
  const level = whole(14, 19);
  return cut(
    slab(x, y, 0, h),
    rod(main, 2 * x - whole(0, 1) * 6, [-x, 0, level], X),
    rod(main + 3, whole(4, 7), [-x, 0, level], X),
    rod(whole(3, 5), h, [-whole(8, 14), 0, level]),
    rod(whole(2, 5), y, [whole(8, 16), 0, level], Y),
  );
}

function slottedTable({ whole }) {
  const [x, y, h, neck, vee] = [
    whole(34, 46),
    whole(15, 30),
    whole(24, 32),
    whole(3, 5),
    whole(6, 10),
  ];
  const at = x - 16;
  const groove = outline([
    [-at - vee, h],
    [-at, h - vee],
    [-at + vee, h],
  ]);
  return cut(
    slab(x, y, 0, h),
    box([at - neck, -y, h - 8], [at + neck, y, h]),
    box([at - neck - 4, -y, h - whole(11, 14)], [at + neck + 4, y, h - 6]),
    groove.sketchOnPlane("XZ", -y).extrude(2 * y),
    rod(whole(2, 4), h, [-at, whole(-6, 6), 0]),
    makeSphere(whole(4, 6)).translate([0, 0, h]),
  );
}

function quadrantPlate({ whole }) {
  const [reach, opening, t, half] = [whole(50, 70), whole(60, 110), whole(4, 9), whole(3, 5)];
  const plan = draw([0, 0])
    .lineTo([reach, 0])
    .threePointsArcTo(polar(reach, opening), polar(reach, opening / 2))
    .close();
  const [mid, from, to] = [reach - whole(10, 14), whole(14, 20), opening - whole(14, 20)];
  const band = draw(polar(mid - half, from))
    .lineTo(polar(mid + half, from))
    .threePointsArcTo(polar(mid + half, to), polar(mid + half, opening / 2))
    .lineTo(polar(mid - half, to))
    .threePointsArcTo(polar(mid - half, from), polar(mid - half, opening / 2))
    .close();
  return cut(
    join(prism(plan, 0, t), rod(whole(10, 13), t + whole(4, 10), [0, 0, 0], Z)),
    prism(band, 0, t),
    ...[from, to].map((angle) => rod(half, t, [...polar(mid, angle), 0])),
    rod(whole(4, 7), 30, [0, 0, 0]),
  );
}

export const milledParts = {
  "bent-sheet": bentSheet,
  tray,
  "drilled-block": drilledBlock,
  lever,
  fork,
  pedestal,
  "drafted-boss": draftedBoss,
  "chamfered-cover": chamferedCover,
  "filleted-block": filletedBlock,
  "valve-block": valveBlock,
  "slotted-table": slottedTable,
  "quadrant-plate": quadrantPlate,
};
