/** Icons that Lucide lacks, on its grid of 24. */

import type { IconNode } from "lucide";

export const Wedge: IconNode = [["path", { d: "M3 20V8l6-4 12 12-6 4zM3 8l12 12" }]];

export const Sphere: IconNode = [
  ["circle", { cx: 12, cy: 12, r: 9.5 }],
  ["path", { d: "M2.5 12c0 2.2 4.3 4 9.5 4s9.5-1.8 9.5-4" }],
];

export const Hole: IconNode = [
  ["rect", { x: 3, y: 3, width: 18, height: 18, rx: 2 }],
  ["circle", { cx: 12, cy: 12, r: 4.5 }],
];

export const PolarPattern: IconNode = [
  [12, 4.5],
  [18.5, 8.25],
  [18.5, 15.75],
  [12, 19.5],
  [5.5, 15.75],
  [5.5, 8.25],
].map(([cx, cy]) => ["circle", { cx, cy, r: 2 }]);
