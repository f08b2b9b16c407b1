// Open CASCADE applies a model's steps in order, to true cylinders.
import "../drawings/cascade.mjs";
import { makeBox, makeCylinder, measureVolume } from "replicad";

const axes = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

function solidOf({ shape, size, radius, height, transform = [] }) {
  let solid = shape === "box" ? makeBox([0, 0, 0], size) : makeCylinder(radius, height);
  for (const { translate, rotate = [] } of transform) {
    if (translate) solid = solid.translate(translate);
    for (const [axis, angle] of rotate.entries()) {
      if (angle !== 0) solid = solid.rotate(angle, [0, 0, 0], axes[axis]);
    }
  }
  return solid;
}

/** Builds and meshes a model of boxes and cylinders. Gives a function that tells its volume. */
export function buildInCascade([first, ...rest]) {
  let solid = solidOf(first);
  for (const primitive of rest) {
    const [before, tool] = [solid, solidOf(primitive)];
    solid = primitive.op === "subtract" ? before.cut(tool) : before.fuse(tool);
    before.delete();
    tool.delete();
  }
  solid.mesh({ tolerance: 0.05 });
  return () => measureVolume(solid);
}
