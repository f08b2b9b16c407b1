import type { Primitive } from "kumiki";
import { Color } from "three";

export const AXIS_COLORS = ["#d6574d", "#4a9d5b", "#4c7be0"];
export const EDGE_COLOR = "#2a2622";

/** Lines and points with no face behind them must show on both a light and a dark ground. */
export const WIRE_COLOR = "#787d87";

const MATERIAL_COLOR = "#e0c094";
const SELECTION_COLOR = new Color("#5b95f5");

/** The colour of a primitive's faces: its own, or that of the nearest group that has one. */
export function colorOf(lineage: Primitive[]): Color {
  const named = lineage.find(({ color }) => color && CSS.supports("color", color));
  const color = new Color(MATERIAL_COLOR);
  return named?.color ? color.setStyle(named.color.trim().toLowerCase()) : color;
}

export function highlighted(color: Color): Color {
  return color.clone().lerp(SELECTION_COLOR, 0.92);
}
