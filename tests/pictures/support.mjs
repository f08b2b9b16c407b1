import assert from "node:assert/strict";
import { assertNear } from "../api/support.mjs";
import { bracket } from "./bracket.mjs";

/** Fails unless the first solution is the bracket, and a full match. */
export function assertBracket({ solutions: [{ volume, size, unexplained, assumed }] }, scale = 1) {
  for (const [k, side] of size.toSorted((a, b) => b - a).entries()) {
    assertNear(side, scale * bracket.size[k], 0.006);
  }
  assertNear(volume, scale ** 3 * bracket.volume, 0.012);
  assert.deepEqual([unexplained, assumed], [[], []]);
}
