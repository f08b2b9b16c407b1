// Kumiki's primitives as Manifold's, for a second opinion on volumes and for the benchmark.
import Module from "manifold-3d";

export async function loadManifold() {
  const peer = await Module();
  peer.setup();
  return peer;
}

function untransformed({ Manifold, CrossSection }, primitive) {
  const { shape, size, radius, height, profile, segments = 48 } = primitive;
  const section = () => new CrossSection(profile, "EvenOdd");
  const makers = {
    box: () => Manifold.cube(size),
    cylinder: () => Manifold.cylinder(height, radius, radius, segments),
    cone: () => Manifold.cylinder(height, radius, primitive.topRadius ?? 0, segments),
    extrude: () => section().extrude(height),
    revolve: () => section().revolve(segments),
  };
  return makers[shape]();
}

export function manifoldOf(peer, primitive) {
  let solid = untransformed(peer, primitive);
  for (const step of primitive.transform ?? []) {
    const [[method, vector]] = Object.entries(step);
    const before = solid;
    solid = before[method](vector);
    before.delete();
  }
  return solid;
}
