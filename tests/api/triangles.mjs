// Measures of triangles, each three corners of [x, y, z], taken without the engine.
import assert from "node:assert/strict";

export function trianglesOf({ positions, indices }) {
  const corner = (at) => [...positions.subarray(3 * indices[at], 3 * indices[at] + 3)];
  return Array.from({ length: indices.length / 3 }, (_, t) =>
    [0, 1, 2].map((k) => corner(3 * t + k)),
  );
}

export function readStl(bytes) {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const count = view.getUint32(80, true);
  assert.equal(bytes.length, 84 + 50 * count);
  const corner = (at) => [0, 4, 8].map((offset) => view.getFloat32(at + offset, true));
  return Array.from({ length: count }, (_, t) => [96, 108, 120].map((at) => corner(at + 50 * t)));
}

export function volumeOf(triangles) {
  const term = ([a, b, c], i, j, k) => a[i] * (b[j] * c[k] - b[k] * c[j]);
  return (
    triangles.reduce((sum, t) => sum + term(t, 0, 1, 2) + term(t, 1, 2, 0) + term(t, 2, 0, 1), 0) /
    6
  );
}

/** Whether each edge is run as often one way as the other. */
export function isClosed(triangles) {
  const edges = (step) =>
    triangles.flatMap((t) => t.map((corner, k) => `${corner} ${t[(k + step) % 3]}`)).sort();
  return edges(1).join() === edges(2).join();
}
