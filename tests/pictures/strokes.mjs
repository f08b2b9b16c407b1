// The strokes of a projected view, as a CAD program would plot them.

export const distance = (a, b) => Math.hypot(b[0] - a[0], b[1] - a[1]);
export const between = (a, b, t) => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];

/** The centre, radius, first angle and signed sweep of an arc through three points. */
export function arcOf([a, b, c]) {
  const angle = (centre, p) => Math.atan2(p[1] - centre[1], p[0] - centre[0]);
  if (distance(a, c) < 1e-7) {
    const centre = between(a, b, 0.5);
    return { centre, radius: distance(a, centre), start: angle(centre, a), sweep: 2 * Math.PI };
  }
  const [u, v] = [b, c].map((p) => [p[0] - a[0], p[1] - a[1]]);
  const [uu, vv] = [u, v].map(([x, y]) => x * x + y * y);
  const turn = 2 * (u[0] * v[1] - u[1] * v[0]);
  const centre = [a[0] + (v[1] * uu - u[1] * vv) / turn, a[1] + (u[0] * vv - v[0] * uu) / turn];
  const start = angle(centre, a);
  const way = Math.sign(turn);
  const sweep = way * ((way * (angle(centre, c) - start) + 4 * Math.PI) % (2 * Math.PI));
  return { centre, radius: distance(a, centre), start, sweep };
}

function polylineOf({ shape, points }) {
  if (shape !== "arc") return points;
  const { centre, radius, start, sweep } = arcOf(points);
  const count = Math.ceil(Math.abs(sweep) / 0.04);
  return Array.from({ length: count + 1 }, (_, i) => [
    centre[0] + radius * Math.cos(start + (sweep * i) / count),
    centre[1] + radius * Math.sin(start + (sweep * i) / count),
  ]);
}

export function distanceTo(point, a, b) {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const t = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy || 1);
  return distance(point, between(a, b, Math.min(1, Math.max(0, t))));
}

/** The same polyline, with no side longer than `step`. */
export function refined(line, step) {
  const points = [line[0]];
  for (let i = 1; i < line.length; i++) {
    const count = Math.ceil(distance(line[i - 1], line[i]) / step);
    for (let k = 1; k <= count; k++) points.push(between(line[i - 1], line[i], k / count));
  }
  return points;
}

export function boundsOf(points) {
  const extreme = (pick) => [0, 1].map((k) => points.reduce((m, p) => pick(m, p[k]), points[0][k]));
  return [extreme(Math.min), extreme(Math.max)];
}

/** The parts of a polyline that do not lie on any of the `drawn` ones. */
function uncovered(line, drawn) {
  const reach = 0.02;
  const [low, high] = boundsOf(line);
  const isClear = (a, b, k) =>
    Math.max(a[k], b[k]) < low[k] - reach || Math.min(a[k], b[k]) > high[k] + reach;
  const sides = drawn
    .flatMap((other) => other.slice(1).map((b, i) => [other[i], b]))
    .filter(([a, b]) => !isClear(a, b, 0) && !isClear(a, b, 1));
  const isCovered = (point) => sides.some(([a, b]) => distanceTo(point, a, b) < reach);
  const points = refined(line, 0.1);
  const covered = points.map(isCovered);
  const parts = [[]];
  for (let i = 1; i < points.length; i++) {
    if (covered[i - 1] && covered[i]) parts.push([]);
    else parts.at(-1).push(...(parts.at(-1).length > 0 ? [] : [points[i - 1]]), points[i]);
  }
  if (parts.length === 1) return [line];
  return parts
    .filter((part) => part.length > 3)
    .map((part) => (line.length === 2 ? [part[0], part.at(-1)] : part));
}

function simplified(line) {
  const straight = line.every((point) => distanceTo(point, line[0], line.at(-1)) < 1e-4);
  return straight ? [line[0], line.at(-1)] : line;
}

/** A view's polylines, with nothing drawn twice. */
export function plotted({ visible, hidden }) {
  const lengthOf = (line) => line.reduce((sum, p, i) => sum + distance(p, line[i - 1] ?? p), 0);
  const drawn = [];
  const add = (strokes) => {
    const first = drawn.length;
    const lines = strokes.map((stroke) => simplified(polylineOf(stroke)));
    for (const line of lines.sort((a, b) => lengthOf(b) - lengthOf(a))) {
      drawn.push(...uncovered(line, drawn));
    }
    return drawn.slice(first);
  };
  return { visible: add(visible), hidden: add(hidden) };
}

/** Cuts a polyline into dashes. The pattern alternates the lengths of dashes and gaps. */
export function dashed(line, pattern) {
  if (pattern.length === 0) return [line];
  const dashes = [[line[0]]];
  let [index, left] = [0, pattern[0]];
  for (let i = 1; i < line.length; i++) {
    const side = distance(line[i - 1], line[i]);
    let done = 0;
    while (side - done > left) {
      done += left;
      const point = between(line[i - 1], line[i], done / side);
      if (index % 2 === 0) dashes.at(-1).push(point);
      else dashes.push([point]);
      left = pattern[++index % pattern.length];
    }
    left -= side - done;
    if (index % 2 === 0) dashes.at(-1).push(line[i]);
  }
  return dashes;
}
