/** The primitives that a rolling ball derives from their members. */

import type { DerivedShape, Measures, Primitive, PrimitiveBase } from "kumiki";
import { Expand, type IconNode, Package, PackageOpen, Radius, Shell } from "lucide";

export type Derived = PrimitiveBase & DerivedShape;
export type DerivedName = Derived["shape"];
export type LengthKey = "convex" | "concave" | "thickness" | "distance" | "radius";

export interface Length {
  key: LengthKey;
  label: string;
  /** The ends of its slider, as parts of the shape's size. Other values can be typed. */
  range: [number, number];
  /** Whether zero is refused. */
  positive?: boolean;
}

interface Kind {
  label: string;
  icon: IconNode;
  description: string;
  lengths: Length[];
  /** The lengths of a new one, from a small length that suits the shape's size. */
  starter(small: number): Partial<Record<LengthKey, number>>;
}

const convex: Length = { key: "convex", label: "Convex", range: [0, 0.25] };
const concave: Length = { key: "concave", label: "Concave", range: [0, 0.25] };

export const kinds: Record<DerivedName, Kind> = {
  round: {
    label: "Round",
    icon: Radius,
    description: "Rounds and fillets edges by rolling a ball.",
    lengths: [convex, concave],
    starter: (small) => ({ convex: small, concave: small }),
  },
  shell: {
    label: "Shell",
    icon: PackageOpen,
    description: "Hollows it, and leaves a wall of even thickness.",
    lengths: [{ key: "thickness", label: "Thickness", range: [0, 0.15], positive: true }],
    starter: (small) => ({ thickness: small }),
  },
  offset: {
    label: "Offset",
    icon: Expand,
    description: "Grows or shrinks it by a distance.",
    lengths: [{ key: "distance", label: "Distance", range: [-0.2, 0.2] }],
    starter: (small) => ({ distance: small }),
  },
  hull: {
    label: "Hull",
    icon: Package,
    description: "Fills all that a large ball cannot reach.",
    lengths: [{ key: "radius", label: "Radius", range: [0, 1], positive: true }],
    starter: (small) => ({ radius: 10 * small }),
  },
  residual: {
    label: "Residual",
    icon: Shell,
    description: "Keeps only what rounding would take away or add.",
    lengths: [convex, concave].map((length) => ({ ...length, positive: true })),
    starter: (small) => ({ concave: small }),
  },
};

export function isDerived(primitive: Primitive): primitive is Derived {
  return Object.hasOwn(kinds, primitive.shape);
}

export function lengthOf(primitive: Derived, key: LengthKey): number {
  return Reflect.get(primitive, key) ?? 0;
}

/** The longest side of some bounds, in mm. */
export function sizeOf(bounds: Measures["bounds"]): number {
  return bounds ? Math.max(...bounds[1].map((high, axis) => high - bounds[0][axis])) : 0;
}

/** Keys that trade accuracy for speed, for a ball of some radius on a shape of some size. */
export function roughly(radius: number, size: number) {
  return { tolerance: Math.max(0.12 * radius, 0.01 * size, 1e-3), segments: 24 };
}

/** The changes that make a primitive quick enough to follow a slider. */
export function draftOf(primitive: Derived, size: number) {
  const lengths = kinds[primitive.shape].lengths.map(({ key }) =>
    Math.abs(lengthOf(primitive, key)),
  );
  const { tolerance, segments } = roughly(
    lengths.reduce((sum, it) => sum + it),
    size,
  );
  const own = primitive.segments ?? segments;
  return { tolerance, segments: Math.min(own, segments) };
}
