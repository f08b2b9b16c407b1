import type { Primitive, Vec3 } from "kumiki";
import { requirePositive } from "../document/numbers.ts";
import { readPlacement, stepValue } from "../document/placement.ts";
import type { Template } from "../extension/types.ts";
import { numberRow } from "../ui/controls/number-row.ts";
import { vectorRow } from "../ui/model/shape-fields.ts";
import type { Tool } from "./tool.ts";

export function requireFactors(factors: Vec3): Vec3 {
  if (factors.includes(0)) throw new Error("A scale cannot be 0");
  return factors;
}

function sizeFields(it: Primitive, tool: Tool): Template[] {
  const length = (label: string, key: "radius" | "height", value: number) =>
    numberRow({
      label,
      values: [value],
      unit: "mm",
      set: (to) => tool.update({ [key]: requirePositive(to, label) }),
    });
  if ("size" in it) {
    const positive = (size: Vec3) => size.map((x) => requirePositive(x, "Size")) as Vec3;
    return [
      vectorRow("Size", it.size, (revise) => tool.update({ size: positive(revise(it.size)) })),
    ];
  }
  if (it.shape === "sphere") return [length("Radius", "radius", it.radius)];
  if (it.shape !== "cylinder" && it.shape !== "cone") return [];
  const fields = [length("Radius", "radius", it.radius), length("Height", "height", it.height)];
  if (it.shape === "cylinder") return fields;
  const set = (to: number) => tool.update({ topRadius: to && requirePositive(to, "Top radius") });
  return fields.toSpliced(
    1,
    0,
    numberRow({ label: "Top radius", values: [it.topRadius ?? 0], unit: "mm", set }),
  );
}

/** The tool's size and place. It is scaled, then turned, then moved. */
export function toolFields(tool: Tool): Template[] {
  const { earlier, rotate, translate } = readPlacement(tool.shown.transform);
  const scale: Vec3 = earlier[0] ? stepValue(earlier[0]) : [1, 1, 1];
  const rescale = (to: Vec3) =>
    tool.place({ earlier: to.every((x) => x === 1) ? [] : [{ scale: to }] });
  return [
    ...sizeFields(tool.shown, tool),
    vectorRow("Position", translate, (revise) => tool.place({ translate: revise(translate) })),
    vectorRow("Rotation", rotate, (revise) => tool.place({ rotate: revise(rotate) }), "°"),
    vectorRow("Scale", scale, (revise) => rescale(requireFactors(revise(scale))), ""),
  ];
}
