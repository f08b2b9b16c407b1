// Seeded models, as people build them: round numbers, so much is flush, coaxial or tangent.
import { dice } from "../drawings/dice.mjs";
import { box, documentOf } from "./support.mjs";

const quarterTurns = [
  [0, 0, 0],
  [-90, 0, 0],
  [0, 90, 0],
];

function anyShape({ whole, pick }) {
  const radius = pick(3, 4, 5, 5, 7.5, 10, 10, 12);
  const height = pick(10, 20, 30, 60);
  return pick(
    { shape: "box", size: [5 * whole(1, 6), 5 * whole(1, 6), 5 * whole(1, 6)] },
    { shape: "cylinder", radius, height },
    { shape: "cylinder", radius, height },
    { shape: "cylinder", radius, height },
    { shape: "cone", radius, topRadius: pick(0, 2, 5, 8), height },
    { shape: "sphere", radius },
    { shape: "torus", radius: radius + 5, tubeRadius: pick(2, 2.5, 4) },
  );
}

/** A block or a rod, and a few shapes of any kind. With `slanted`, they stand at odd angles. */
export function mixedModel(seed, { slanted = false } = {}) {
  const chance = dice(`mixed-${seed}`);
  const { whole, pick } = chance;
  const first = pick(box("base", [40, 30, 20], [-20, -15, 0]), {
    id: "base",
    shape: "cylinder",
    radius: 15,
    height: 30,
  });
  const others = Array.from({ length: whole(1, 4) }, (_, i) => ({
    id: `p${i}`,
    op: pick("add", "subtract", "subtract"),
    ...anyShape(chance),
    transform: [
      { rotate: slanted ? [whole(0, 359), whole(0, 359), whole(0, 359)] : pick(...quarterTurns) },
      { translate: [5 * pick(0, whole(-4, 4)), 5 * pick(0, whole(-3, 3)), 5 * whole(0, 5)] },
    ],
  }));
  return documentOf(first, ...others);
}

/**
 * A part that three views determine: a block with steps cut from its corners, and then bores,
 * counterbores, countersinks and bosses in places of their own.
 */
export function machinedModel(seed) {
  const { whole, pick, coin } = dice(`machined-${seed}`);
  const [x, y, z] = [20 * whole(3, 5), 20 * whole(2, 3) + 12, whole(14, 30)];
  const primitives = [box("base", [x, y, z])];
  const add = (op, shape, at, rotate = [0, 0, 0]) =>
    primitives.push({
      id: `p${primitives.length}`,
      op,
      ...shape,
      transform: [{ rotate }, { translate: at }],
    });
  const [width, depth] = [whole(8, x - 20), whole(3, 11)];
  const step = pick("box", "wedge");
  add("subtract", { shape: step, size: [width, depth, whole(4, z - 4)] }, [0, y - depth, 0]);
  if (coin())
    add("add", { shape: "box", size: [whole(6, 15), 11, whole(9, 25)] }, [x - 16, y - 11, z]);
  for (let column = 0; column < x / 20; column++) {
    const [cx, cy, radius] = [10 + 20 * column, whole(10, y - 22), whole(5, 9) / 2];
    const rod = (r, height) => ({ shape: "cylinder", radius: r, height });
    const kind = pick("bore", "blind", "counterbore", "countersink", "boss", "cross");
    if (kind === "boss") add("add", rod(radius + 3, whole(3, 9)), [cx, cy, z]);
    if (kind === "counterbore") add("subtract", rod(radius + 2, 9), [cx, cy, z - whole(2, 8)]);
    if (kind === "countersink") {
      add("subtract", { shape: "cone", radius, topRadius: radius + 3, height: 3 }, [cx, cy, z - 3]);
    }
    if (kind === "cross") add("subtract", rod(radius, whole(8, 25)), [cx, 0, z / 2], [-90, 0, 0]);
    else add("subtract", rod(radius, z + 10), [cx, cy, kind === "blind" ? whole(3, 9) : 0]);
  }
  return documentOf(...primitives);
}
