// Times what the pointer waits for while sketching. docs/performance.md has the method.
import assert from "node:assert/strict";
import { createKumiki } from "kumiki";
import { median, rounded } from "./figures.mjs";

const kumiki = await createKumiki();
const sketcher = await kumiki.sketcher();

/** The median processor time of five runs. */
async function timed(work) {
  const times = [];
  for (let run = 0; run < 6; run++) {
    const start = process.cpuUsage();
    await work();
    const { user, system } = process.cpuUsage(start);
    if (run > 0) times.push((user + system) / 1000);
  }
  return `${rounded(median(times))} ms`;
}

/** A closed staircase whose sides are square, and whose steps each have a dimension. */
function staircase(lines) {
  const points = Array.from({ length: lines - 1 }, (_, at) => [
    5 * Math.ceil(at / 2),
    5 * Math.floor(at / 2),
  ]);
  points.push([0, points.at(-1)[1]]);
  const curves = points.map((_, at) => ({ type: "line", points: [at, (at + 1) % lines] }));
  const constraints = [
    ...curves.slice(2).map((_, at) => ({ type: "distance", curves: [at], value: 5 })),
    ...curves.map((_, at) => ({ type: at % 2 ? "vertical" : "horizontal", curves: [at] })),
    { type: "fixed", points: [0] },
  ];
  return { version: 1, points, curves, constraints };
}

async function profileRow(lines) {
  const sketch = staircase(lines);
  const { constraints } = sketch;
  const changed = { ...sketch, constraints: constraints.with(0, { ...constraints[0], value: 50 }) };
  const loose = { ...sketch, constraints: constraints.slice(1) };
  const torn = {
    ...sketch,
    constraints: [...constraints, { type: "distance", curves: [0], value: 7 }],
  };
  const cells = [
    await timed(() => sketcher.snap({ ...sketch, constraints: [] }, [5, 2], { reach: 1, grid: 1 })),
    await timed(() => assert.deepEqual(sketcher.solve(changed).sketch.points[2], [50, 5])),
    await timed(() =>
      assert.equal(
        Math.round(sketcher.solve(loose, [{ point: 1, to: [9, 3] }]).sketch.points[1][0]),
        9,
      ),
    ),
    await timed(() => assert.equal(sketcher.solve(torn).conflict.length, 2)),
  ];
  console.log(`| ${lines}, with ${constraints.length} constraints | ${cells.join(" | ")} |`);
}

async function importRow(side) {
  const holes = Array.from(
    { length: side * side },
    (_, at) =>
      `<circle cx="${10 * (at % side) + 5}" cy="${10 * Math.floor(at / side) + 5}" r="3"/>`,
  );
  const size = 10 * side;
  const bytes = new TextEncoder().encode(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${size}mm" viewBox="0 0 ${size} ${size}" fill="none" stroke="red"><rect width="${size}" height="${size}"/>${holes.join("")}</svg>`,
  );
  const time = await timed(async () =>
    assert.equal((await kumiki.readProfile(bytes)).profile.length, holes.length + 1),
  );
  console.log(`| read an SVG plate with ${rounded(holes.length)} holes | ${time} |`);
}

async function facesRows(sides) {
  const ring = (z) =>
    Array.from({ length: sides }, (_, at) => [
      100 * Math.cos((2 * Math.PI * at) / sides),
      100 * Math.sin((2 * Math.PI * at) / sides),
      z,
    ]);
  const around = [...Array(sides).keys()];
  const walls = around.map((at) => [at, (at + 1) % sides, ((at + 1) % sides) + sides, at + sides]);
  const solid = sketcher.solid({
    vertices: [...ring(0), ...ring(10)],
    faces: [around.toReversed(), around.map((at) => at + sides), ...walls],
  });
  const view = { right: [1, 0, 0], up: [0, 1, 0], reach: 0.5 };
  const aim = await timed(() => solid.aim(view, [9, 9, 0], { from: [0, 0, 0] }));
  const loop = await timed(() => {
    const copy = solid.copy();
    assert.deepEqual(
      copy.draw(view, [
        [0, 0, 0],
        [20, 0, 0],
        [0, 20, 0],
        [0, 0, 0],
      ]).loops,
      ["hole"],
    );
    copy.dispose();
  });
  solid.dispose();
  console.log(
    `| on a solid of ${sides + 2} faces: aim a line; close a hole loop | ${aim}; ${loop} |`,
  );
}

console.log(
  "\n| lines of a profile | snap | change a dimension | drag a point | name a conflict |\n|---|--:|--:|--:|--:|",
);
for (const lines of [12, 100, 1000]) await profileRow(lines);
console.log("\n| task | time |\n|---|--:|");
for (const side of [10, 70]) await importRow(side);
for (const sides of [10, 200]) await facesRows(sides);
