import assert from "node:assert/strict";
import { test } from "node:test";
import { createKumiki } from "kumiki";
import { loadManifold, manifoldOf } from "./manifold.mjs";
import { assertNear, documentOf, fixture } from "./support.mjs";
import { isClosed, readStl, volumeOf } from "./triangles.mjs";

const kumiki = await createKumiki();
const peer = await loadManifold();

function peerVolume(primitives) {
  const [first, ...rest] = primitives;
  const apply = (solid, next) => solid[next.op ?? "add"](manifoldOf(peer, next));
  return rest.reduce(apply, manifoldOf(peer, first)).volume();
}

function randomPrimitives(seed) {
  let state = seed * 7919;
  const below = (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  const three = (make) => [make(), make(), make()];
  const length = () => 2 + below(9);
  const loop = (left) =>
    Array.from({ length: 5 }, () => [left + below(1000) / 100, below(1000) / 100]);
  const shapes = [
    () => ({ shape: "box", size: three(length) }),
    () => ({ shape: "cylinder", radius: length() / 2, height: length() }),
    () => ({ shape: "cone", radius: length() / 2, topRadius: below(3), height: length() }),
    () => ({ shape: "extrude", profile: [loop(-5), loop(-5)], height: length() }),
    () => ({
      shape: "revolve",
      profile: [
        [
          [1, 0],
          [length(), 0],
          [length(), 3],
          [1.5, 4],
        ],
      ],
    }),
  ];
  return Array.from({ length: 6 }, (_, index) => ({
    id: `p${index}`,
    op: index === 0 ? "add" : ["add", "add", "add", "subtract", "subtract", "intersect"][below(6)],
    ...shapes[below(shapes.length)](),
    segments: 8 + below(9),
    transform: [
      ...(below(4) === 0 ? [{ mirror: [1, below(3), 0] }] : []),
      { rotate: three(() => (seed % 2 ? below(360) : 90 * below(4))) },
      { translate: three(() => below(5)) },
    ],
  }));
}

for (let seed = 1; seed <= 30; seed++) {
  test(`random model ${seed} has Manifold's volume, before and after a removal`, () => {
    const primitives = randomPrimitives(seed);
    const model = kumiki.model(documentOf(...primitives));
    assertNear(model.measure().volume + 1, peerVolume(primitives) + 1, 1e-6);
    model.remove("p3");
    assertNear(model.measure().volume + 1, peerVolume(primitives.toSpliced(3, 1)) + 1, 1e-6);
    model.dispose();
  });
}

test("the version 1 file keeps its meaning", () => {
  const model = kumiki.open(fixture("models/version-1.kumiki.json"));
  const flat = { plate: 198, rib: 40, block: 7, ramp: 12, corner: 4, octant: 36, switchedCell: 54 };
  // With four segments, a circle of radius r is a square of area 2r².
  const round = { pin: 24, cap: 14, ball: 36, ring: 80, arc: 41, dome: 8 };
  const { volume, result } = model.info();
  assertNear(
    volume,
    Object.values({ ...flat, ...round }).reduce((sum, part) => sum + part),
  );
  // Nine solid bodies, the ring among them, and a contact face, a sheet, a wire and a point.
  assert.deepEqual(result.betti, [13, 1, 0]);
  assert.deepEqual(model.toJSON(), JSON.parse(fixture("models/version-1.kumiki.json")));
});

test("a housing of 150 primitives exports closed, with Manifold's volume", async () => {
  const model = kumiki.open(fixture("models/housing-150.kumiki.json"));
  const triangles = readStl((await model.exportFile("stl")).bytes);
  assert.ok(isClosed(triangles));
  assertNear(volumeOf(triangles), 216453.4115, 1e-6);
});
