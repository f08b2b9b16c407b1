/** The names and icons of shapes and operators. */

import type { Operator, Primitive } from "kumiki";
import {
  Amphora,
  ArrowUpFromLine,
  Box,
  Boxes,
  Cone,
  Cylinder,
  Dot,
  FlipHorizontal2,
  Gem,
  Grid3x3,
  Layers2,
  Minus,
  Plus,
  Pyramid,
  Spline,
  SquaresIntersect,
  Torus,
} from "lucide";

import { patternOf } from "../../document/patterns.ts";
import type { Shell } from "../../extension/shell.ts";
import type { ShapeKind as Kind } from "../../extension/types.ts";
import { PolarPattern, Sphere, Wedge } from "../controls/drawn-icons.ts";

const shapeKinds: Record<string, Kind> = {
  box: { label: "Box", icon: Box },
  cylinder: { label: "Cylinder", icon: Cylinder },
  cone: { label: "Cone", icon: Cone },
  sphere: { label: "Sphere", icon: Sphere },
  torus: { label: "Torus", icon: Torus },
  wedge: { label: "Wedge", icon: Wedge },
  tetrahedron: { label: "Tetrahedron", icon: Pyramid },
  extrude: { label: "Extrusion", icon: ArrowUpFromLine },
  revolve: { label: "Revolve", icon: Amphora },
  mesh: { label: "Mesh", icon: Gem },
  sheet: { label: "Sheet", icon: Layers2 },
  wire: { label: "Wire", icon: Spline },
  point: { label: "Point", icon: Dot },
  group: { label: "Group", icon: Boxes },
};

export function kindOf(shape: string, { extensions }: Shell): Kind {
  const added = extensions.find(({ shapes }) => shapes?.[shape])?.shapes;
  return (added ?? shapeKinds)[shape] ?? { label: shape, icon: Boxes };
}

const patternKinds = {
  linear: { label: "Linear pattern", icon: Grid3x3 },
  polar: { label: "Polar pattern", icon: PolarPattern },
  mirror: { label: "Mirror", icon: FlipHorizontal2 },
};

export function kindOfPrimitive(primitive: Primitive, shell: Shell): Kind {
  const pattern = patternOf(primitive);
  return pattern ? patternKinds[pattern.kind] : kindOf(primitive.shape, shell);
}

export const operatorKinds: Record<Operator, Kind> = {
  add: { label: "Add", icon: Plus },
  subtract: { label: "Subtract", icon: Minus },
  intersect: { label: "Intersect", icon: SquaresIntersect },
};
