/** The names and icons of shapes and operators. */

import type { Operator } from "kumiki";
import {
  Amphora,
  ArrowUpFromLine,
  Box,
  Boxes,
  Cone,
  Cylinder,
  Dot,
  Gem,
  Globe,
  type IconNode,
  Layers2,
  Minus,
  Plus,
  Pyramid,
  Spline,
  SquaresIntersect,
  Torus,
} from "lucide";

import type { Shell } from "../../extension/shell.ts";
import type { ShapeKind as Kind } from "../../extension/types.ts";

const Wedge: IconNode = [["path", { d: "M3 20V8l6-4 12 12-6 4zM3 8l12 12" }]];

const shapeKinds: Record<string, Kind> = {
  box: { label: "Box", icon: Box },
  cylinder: { label: "Cylinder", icon: Cylinder },
  cone: { label: "Cone", icon: Cone },
  sphere: { label: "Sphere", icon: Globe },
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

export const operatorKinds: Record<Operator, Kind> = {
  add: { label: "Add", icon: Plus },
  subtract: { label: "Subtract", icon: Minus },
  intersect: { label: "Intersect", icon: SquaresIntersect },
};
