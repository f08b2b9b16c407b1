import type { Primitive } from "kumiki";
import { Color } from "three";

export const AXIS_COLORS = ["#d6574d", "#4a9d5b", "#4c7be0"];
export const EDGE_COLOR = "#2a2622";

/** Lines and points with no face behind them must show on both a light and a dark ground. */
export const WIRE_COLOR = "#787d87";

export const SELECTION_COLOR = "#2f6bf0";
export const CUTTER_COLOR = "#d8452f";
export const MEASURE_COLOR = "#e0590b";
export const CAP_COLOR = "#e8927c";

const MATERIAL = new Color("#e0c094");
const SELECTED_MATERIAL = new Color("#7aa9f7");

/** The colour of a primitive's faces: its own, or that of the nearest group that has one. */
export function colorOf(lineage: Primitive[]): Color {
  const named = lineage.find(({ color }) => color && CSS.supports("color", color));
  const color = MATERIAL.clone();
  return named?.color ? color.setStyle(named.color.trim().toLowerCase()) : color;
}

/** A selected primitive that has a colour keeps it, so that choosing one shows. Its outline marks it. */
export function highlighted(lineage: Primitive[]): Color {
  return colorOf(lineage).lerp(SELECTED_MATERIAL, lineage.some(({ color }) => color) ? 0.1 : 1);
}
