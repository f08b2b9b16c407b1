// Times the experiments of Tokumasu 5.1, and the offset beside Manifold's Minkowski sum.
import { createKumiki } from "kumiki";
import { example, offsetDeviation, offsetVolume } from "../api/cube-and-ball.mjs";
import { loadManifold } from "../api/manifold.mjs";
import { documentOf } from "../api/support.mjs";
import { trianglesOf, volumeOf } from "../api/triangles.mjs";
import { median, rounded } from "./figures.mjs";

/** The median milliseconds of processor time that `work` takes, and the triangles that it gives. */
function timed(runs, work) {
  let mesh;
  const times = Array.from({ length: runs }, () => {
    const start = process.cpuUsage();
    mesh = work();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  return { time: median(times), triangles: trianglesOf(mesh) };
}

const kumiki = await createKumiki();
const build = (document, runs) =>
  timed(runs, () => {
    const model = kumiki.model(document);
    const mesh = model.mesh();
    model.dispose();
    return mesh;
  });

const { Manifold } = await loadManifold();
function minkowskiSum() {
  const shape = Manifold.cube([10, 10, 10], true).add(Manifold.sphere(6, 48).translate([5, 5, 5]));
  const { vertProperties, triVerts } = shape.minkowskiSum(Manifold.sphere(2, 24)).getMesh();
  return { positions: vertProperties, indices: triVerts };
}

const experiments = [
  "skin",
  "hull",
  "fillet-2",
  "fillet-3",
  "convex-residual",
  "concave-residual",
].map((name) => [name, build(example(name), 3)]);
const { primitives } = example("cube-and-ball");
const ours = build(documentOf({ id: "offset", shape: "offset", distance: 2, primitives }), 5);
const theirs = timed(1, minkowskiSum);

const rows = {
  time: ({ time }) => `${rounded(time)} ms`,
  "error of the volume": ({ triangles }) =>
    `${rounded(100 * Math.abs(volumeOf(triangles) / offsetVolume(2) - 1))}%`,
  "greatest distance from the true surface": ({ triangles }) =>
    `${rounded(offsetDeviation(triangles, 2))} mm`,
  triangles: ({ triangles }) => triangles.length.toLocaleString("en"),
};
console.log("\n| offset by 2 | Kumiki | Manifold |\n|---|--:|--:|");
for (const [label, figure] of Object.entries(rows))
  console.log(`| ${label} | ${figure(ours)} | ${figure(theirs)} |`);

console.log("\n| experiment | time | triangles | Manifold's offset ÷ this |\n|---|--:|--:|--:|");
for (const [name, result] of [["offset by 2", ours], ...experiments]) {
  console.log(
    `| ${name} | ${rows.time(result)} | ${rows.triangles(result)} | ${rounded(theirs.time / result.time)} |`,
  );
}
