import type { Vec3 } from "kumiki";
import { House, Maximize } from "lucide";
import type { Command } from "../extension/types.ts";

/** Where the eye stands, in the order of the keys 1 to 6. */
export const STANDARD_VIEWS: Record<string, Vec3> = {
  Front: [0, -1, 0],
  Top: [0, 0, 1],
  Right: [1, 0, 0],
  Back: [0, 1, 0],
  Bottom: [0, 0, -1],
  Left: [-1, 0, 0],
};

export const standardViews = Object.entries(STANDARD_VIEWS).map(
  ([label, from], index): Command => ({
    label,
    keys: [String(index + 1)],
    run: ({ viewport }) => viewport.lookFrom(from),
  }),
);

export const framingViews: Command[] = [
  {
    label: "3D",
    icon: House,
    place: "view",
    description: "From the front, the right and above.",
    keys: ["0"],
    run: ({ viewport }) => viewport.lookFromCorner(),
  },
  {
    label: "Fit",
    icon: Maximize,
    place: "view",
    description: "Shows all of the model.",
    keys: ["F"],
    run: ({ viewport }) => viewport.fit(),
  },
];
