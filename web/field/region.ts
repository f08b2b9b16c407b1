import type { Vec3 } from "kumiki";
import { type Box3, type Matrix4, Vector3 } from "three";
import { roundUpNicely, snap, withItem } from "../document/numbers.ts";
import { numberRow } from "../ui/controls/number-row.ts";

/** Opposite corners of the box that a round is limited to. */
export type Region = [Vec3, Vec3];

/** The upper half of some bounds, with a margin. */
export function starterRegion(bounds: Box3): Region {
  const margin = roundUpNicely(bounds.getSize(new Vector3()).length() / 50);
  const { min, max } = bounds.clone().expandByScalar(2 * margin);
  min.z = (min.z + max.z) / 2;
  return [min, max].map((corner) => corner.toArray().map((x) => snap(x, margin))) as Region;
}

export function regionRows(region: Region, set: (region: Region) => unknown) {
  return ["From", "To"].map((label, end) =>
    numberRow({
      label,
      values: region[end],
      tags: ["X", "Y", "Z"],
      unit: "mm",
      set: (to, axis) => set(withItem(region, end, withItem(region[end], axis, to))),
    }),
  );
}

/** Both ends of each of its twelve edges, in the model's coordinates. */
export function regionOutline(region: Region, placement: Matrix4): number[] {
  const corner = (bits: number) =>
    new Vector3(...[0, 1, 2].map((axis) => region[(bits >> axis) & 1][axis]))
      .applyMatrix4(placement)
      .toArray();
  return Array.from({ length: 8 }, (_, bits) =>
    [1, 2, 4].flatMap((bit) => (bits & bit ? [] : [...corner(bits), ...corner(bits | bit)])),
  ).flat();
}
