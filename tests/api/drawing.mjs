// A drawing made here, in third angle, of an L-shaped block.
const front = [
  [0, 0, 40, 0],
  [40, 0, 40, 10],
  [40, 10, 15, 10],
  [15, 10, 15, 30],
  [15, 30, 0, 30],
  [0, 30, 0, 0],
];
const rectangle = (x, y, right, top) => [
  [x, y, right, y],
  [right, y, right, top],
  [right, top, x, top],
  [x, top, x, y],
];
const top = [...rectangle(0, 50, 40, 70), [15, 50, 15, 70]];
const right = [...rectangle(60, 0, 80, 30), [60, 10, 80, 10]];

function dxf(lines) {
  const line = ([x1, y1, x2, y2]) => [0, "LINE", 8, 0, 10, x1, 20, y1, 11, x2, 21, y2];
  const groups = [0, "SECTION", 2, "ENTITIES", ...lines.flatMap(line), 0, "ENDSEC", 0, "EOF"];
  return Buffer.from(`${groups.join("\n")}\n`);
}

export const angleBlock = {
  volume: (40 * 10 + 15 * 20) * 20,
  sheet: dxf([...front, ...top, ...right]),
  withStray: dxf([...front, ...top, ...right, [20, 54, 33, 66]]),
  /** The line across the top view. */
  ridge: [
    [15, 50],
    [15, 70],
  ],
  views: { "front.dxf": dxf(front), "top.dxf": dxf(top), "right.dxf": dxf(right) },
};

/** A cube less its nearest corner. Its farthest may be cut off too, since that would not show. */
export const cutCube = dxf([
  ...rectangle(0, 0, 12, 12),
  [0, 12, 12, 0],
  ...rectangle(0, 30, 12, 42),
  [0, 30, 12, 42],
  ...rectangle(30, 0, 42, 12),
  [30, 0, 42, 12],
]);
