// Lays views out on a sheet, and writes it as DXF.

function arcGroups([a, b, c]) {
  if (Math.hypot(c[0] - a[0], c[1] - a[1]) < 1e-7) {
    const radius = Math.hypot(b[0] - a[0], b[1] - a[1]) / 2;
    return ["CIRCLE", 10, (a[0] + b[0]) / 2, 20, (a[1] + b[1]) / 2, 40, radius];
  }
  const [u, v] = [b, c].map((p) => [p[0] - a[0], p[1] - a[1]]);
  const [uu, vv] = [u, v].map(([x, y]) => x * x + y * y);
  const turn = 2 * (u[0] * v[1] - u[1] * v[0]);
  const [x, y] = [a[0] + (v[1] * uu - u[1] * vv) / turn, a[1] + (u[0] * vv - v[0] * uu) / turn];
  const [from, to] = (turn > 0 ? [a, c] : [c, a]).map(
    (p) => (Math.atan2(p[1] - y, p[0] - x) * 180) / Math.PI,
  );
  return ["ARC", 10, x, 20, y, 40, Math.hypot(a[0] - x, a[1] - y), 50, from, 51, to];
}

function groupsOf({ shape, points }) {
  if (shape === "arc") return arcGroups(points);
  const [a, b] = points;
  if (shape === "line") return ["LINE", 10, a[0], 20, a[1], 11, b[0], 21, b[1]];
  return ["SPLINE", 71, 3, 74, points.length, ...points.flatMap(([x, y]) => [11, x, 21, y])];
}

/** Each key of a view, such as `visible` or `hidden`, becomes a layer. */
export function sheetOf({ views, projection }) {
  const reach = Object.values(views)
    .flatMap(({ visible }) => visible.flatMap(({ points }) => points.flat()))
    .reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const step = Math.ceil(3 * reach) * (projection === "third" ? 1 : -1);
  const places = { front: [0, 0], top: [0, step], right: [step, 0] };
  const entities = Object.entries(views).flatMap(([name, layers]) =>
    Object.entries(layers).flatMap(([layer, strokes]) =>
      strokes.flatMap(({ shape, points }) => {
        const moved = points.map(([x, y]) => [x + places[name][0], y + places[name][1]]);
        const [type, ...groups] = groupsOf({ shape, points: moved });
        return [0, type, 8, layer, ...groups];
      }),
    ),
  );
  const groups = [0, "SECTION", 2, "ENTITIES", ...entities, 0, "ENDSEC", 0, "EOF"];
  return Buffer.from(`${groups.join("\n")}\n`);
}
