import {
  Circle,
  Hexagon,
  type IconNode,
  MousePointer2,
  RectangleHorizontal,
  RulerDimensionLine,
  Scissors,
  Slash,
  SquareRoundCorner,
} from "lucide";
import { Arc, Slot } from "../../ui/sketch/icons.ts";
import { rounding, trimming } from "./cutting.ts";
import { Drawing } from "./drawing.ts";
import { Selecting } from "./selecting.ts";
import type { ProfileSession } from "./session.ts";
import { shapes } from "./shapes.ts";
import type { Tool } from "./tool.ts";

interface ToolKind {
  label: string;
  icon: IconNode;
  key: string;
  description: string;
  make(session: ProfileSession): Tool;
}

const drawing = (shape: keyof typeof shapes) => (session: ProfileSession) =>
  new Drawing(session, shapes[shape]);

export const TOOLS = {
  select: {
    label: "Select",
    icon: MousePointer2,
    key: "V",
    description: "Picks and drags points and curves.",
    make: (session) => new Selecting(session, false),
  },
  line: {
    label: "Line",
    icon: Slash,
    key: "L",
    description: "A chain of lines, corner by corner.",
    make: drawing("line"),
  },
  arc: {
    label: "Arc",
    icon: Arc,
    key: "A",
    description: "By its two ends and a place on it.",
    make: drawing("arc"),
  },
  rectangle: {
    label: "Rectangle",
    icon: RectangleHorizontal,
    key: "R",
    description: "By two corners. Shapes that overlap merge.",
    make: drawing("rectangle"),
  },
  circle: {
    label: "Circle",
    icon: Circle,
    key: "C",
    description: "Inside another shape it is a hole.",
    make: drawing("circle"),
  },
  polygon: {
    label: "Polygon",
    icon: Hexagon,
    key: "P",
    description: "With equal sides, by its centre and a corner.",
    make: drawing("polygon"),
  },
  slot: {
    label: "Slot",
    icon: Slot,
    key: "O",
    description: "By the centres of its ends, and its width.",
    make: drawing("slot"),
  },
  round: {
    label: "Round",
    icon: SquareRoundCorner,
    key: "U",
    description: "Rounds a corner between two lines.",
    make: rounding,
  },
  trim: {
    label: "Trim",
    icon: Scissors,
    key: "T",
    description: "Cuts a curve back to those that meet it.",
    make: trimming,
  },
  dimension: {
    label: "Dimension",
    icon: RulerDimensionLine,
    key: "D",
    description: "A length, a diameter, a distance or an angle.",
    make: (session) => new Selecting(session, true),
  },
} satisfies Record<string, ToolKind>;

export type ToolName = keyof typeof TOOLS;
