import { Circle, type IconNode, Slash, SquareDashed } from "lucide";
import { Vector2 } from "three";

const CIRCLE_SIDES = 72;

/** Each makes a figure from two points that the user clicks on the sheet. */
export interface Tool {
  label: string;
  icon: IconNode;
  hint: string;
  snaps: boolean;
  figure(first: Vector2, second: Vector2): Vector2[];
}

export const TOOLS = {
  line: {
    label: "Add a line",
    icon: Slash,
    hint: "Click the two ends of the line.",
    snaps: true,
    figure: (from, to) => [from, to],
  },
  circle: {
    label: "Add a circle",
    icon: Circle,
    hint: "Click the centre, and then a point of the circle.",
    snaps: true,
    figure: (centre, rim) =>
      Array.from({ length: CIRCLE_SIDES + 1 }, (_, side) =>
        rim.clone().rotateAround(centre, (2 * Math.PI * side) / CIRCLE_SIDES),
      ),
  },
  view: {
    label: "Mark a view",
    icon: SquareDashed,
    hint: "Click two corners of a rectangle around the view.",
    snaps: false,
    figure: (a, b) => [a, new Vector2(b.x, a.y), b, new Vector2(a.x, b.y), a],
  },
} satisfies Record<string, Tool>;
