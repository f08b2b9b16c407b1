import type { Shape, Vec3 } from "kumiki";
import { clean } from "./numbers.ts";

/** A shape to start from, about `size` across. `low` is the lowest corner of its bounds. */
type Starter = (size: number) => { shape: Shape; low: Vec3 };

function cornered(shape: "box" | "wedge" | "tetrahedron"): Starter {
  return (size) => ({ shape: { shape, size: [size, size, size] }, low: [0, 0, 0] });
}

function upright(shape: "cylinder" | "cone"): Starter {
  return (size) => ({
    shape: { shape, radius: size / 2, height: size },
    low: [-size / 2, -size / 2, 0],
  });
}

const sphere: Starter = (size) => {
  const radius = size / 2;
  return { shape: { shape: "sphere", radius }, low: [-radius, -radius, -radius] };
};

const torus: Starter = (size) => {
  const [radius, tubeRadius] = [size / 2, size / 5];
  const reach = radius + tubeRadius;
  return { shape: { shape: "torus", radius, tubeRadius }, low: [-reach, -reach, -tubeRadius] };
};

/** A flanged bush. */
const revolve: Starter = (size) => {
  const tenths = [
    [2, 0],
    [5, 0],
    [5, 2],
    [3, 2],
    [3, 10],
    [2, 10],
  ];
  const at = (tenth: number) => clean((tenth * size) / 10);
  return {
    shape: { shape: "revolve", profile: [tenths.map(([radius, z]) => [at(radius), at(z)])] },
    low: [-size / 2, -size / 2, 0],
  };
};

/** An octahedron: its faces are triangles, so they stay flat wherever a vertex is moved. */
const mesh: Starter = (size) => {
  const r = size / 2;
  const vertices: Vec3[] = [
    [r, 0, 0],
    [0, r, 0],
    [-r, 0, 0],
    [0, -r, 0],
    [0, 0, r],
    [0, 0, -r],
  ];
  const faces = [0, 1, 2, 3].flatMap((corner) => [
    [corner, (corner + 1) % 4, 4],
    [(corner + 1) % 4, corner, 5],
  ]);
  return { shape: { shape: "mesh", vertices, faces }, low: [-r, -r, -r] };
};

/** The shapes that one click adds. An extrusion starts from a sketch instead. */
export const starters = {
  box: cornered("box"),
  cylinder: upright("cylinder"),
  cone: upright("cone"),
  sphere,
  torus,
  wedge: cornered("wedge"),
  tetrahedron: cornered("tetrahedron"),
  revolve,
  mesh,
};

export type StarterName = keyof typeof starters;
