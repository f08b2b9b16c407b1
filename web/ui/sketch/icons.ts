/** Icons that Lucide lacks, on its grid of 24. */

import type { RelationType } from "kumiki";
import { Equal, type IconNode, Lock } from "lucide";

const path = (d: string): IconNode[number] => ["path", { d }];
const dot = (cx: number, cy: number): IconNode[number] => [
  "circle",
  { cx, cy, r: 2.2, fill: "currentColor" },
];

export const Arc: IconNode = [path("M4 20A16 16 0 0 1 20 4"), dot(4, 20), dot(20, 4)];
export const Slot: IconNode = [["rect", { x: 2, y: 7, width: 20, height: 10, rx: 5 }]];
export const Construction: IconNode = [path("M3 21l3.5-3.5M10.2 13.8l3.6-3.6M17.5 6.5L21 3")];

export const RELATION_ICONS: Record<RelationType, IconNode> = {
  coincident: [path("M3 20l9-12 9 12"), dot(12, 8)],
  horizontal: [path("M3 12h18")],
  vertical: [path("M12 3v18")],
  parallel: [path("M4 19L13 5M11 19l9-14")],
  perpendicular: [path("M4 19h16M12 19V4")],
  tangent: [["circle", { cx: 12, cy: 13, r: 7 }], path("M2 6h20")],
  equal: Equal,
  midpoint: [path("M2 12h20M2 8v8M22 8v8"), dot(12, 12)],
  fixed: Lock,
};
