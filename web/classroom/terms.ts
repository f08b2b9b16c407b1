/** The terms of the Euler-Poincaré formula, in its order, with the paper's symbols. */

import type { Counts } from "kumiki";

export const TERMS = {
  v: "vertices",
  e: "edges",
  f: "faces",
  r: "rings",
  V: "volumes",
  Vh: "volume holes",
  Vc: "volume cavities",
  C: "parts",
  Ch: "holes",
  Cc: "closed spaces",
} as const;

export type Term = keyof typeof TERMS;
export type Tally = Record<Term, number>;
export const SYMBOLS = Object.keys(TERMS) as Term[];

/** What can be lit: a term, the non-manifold places, or the faces around one edge. */
export type Light = Term | "branching" | "pinched" | "radial";
export const LIGHTS: Light[] = [...SYMBOLS, "branching", "pinched", "radial"];

const MEANINGS: Record<Light, string> = {
  v: "Vertices",
  e: "Edges",
  f: "Faces",
  r: "Rings, the loops of a face beyond its outer one",
  V: "Volumes",
  Vh: "Volume holes, each with a loop around its tunnel",
  Vc: "Volume cavities, the shells of a volume beyond its outer one",
  C: "Parts that hang together",
  Ch: "Holes, each with a loop that cannot shrink to a point",
  Cc: "Closed spaces, the air that the shape shuts in",
  branching: "Edges with more than two faces",
  pinched: "Vertices where faces meet each other or a wire, with no edge in common",
  radial: "Faces in the radial cycle of one edge",
};

/** Says what is lit, and how many. Of very many holes only some get a loop. */
export function captionOf(light: Light, lit: number | undefined, tally: Tally): string {
  if (lit === undefined) return MEANINGS[light];
  const all = tally[light as Term] ?? lit;
  const count = lit < all ? `${numeral(lit)} of ${numeral(all)}` : numeral(lit);
  return `${MEANINGS[light]}: ${count}`;
}

export const LIT_COLOR = "#e8590c";

export function tallyOf(counts: Counts): Tally {
  const { vertices: v, edges: e, faces: f, rings: r, volumes: V } = counts;
  const [C, Ch, Cc] = counts.betti;
  return { v, e, f, r, V, Vh: counts.volumeHoles, Vc: counts.cavities, C, Ch, Cc };
}

export function sidesOf({ v, e, f, r, V, Vh, Vc, C, Ch, Cc }: Tally) {
  return { left: v - e + (f - r) - (V - Vh + Vc), right: C - Ch + Cc };
}

/** Only the terms that differ. */
export function changeBetween(before: Tally, after: Tally): Partial<Tally> {
  const changes = SYMBOLS.map((term) => [term, after[term] - before[term]]);
  return Object.fromEntries(changes.filter(([, change]) => change !== 0));
}

export function numeral(value: number): string {
  return value.toLocaleString("en-GB", { maximumFractionDigits: 2 }).replace("-", "−");
}

export function signed(change: number): string {
  return `${change > 0 ? "+" : ""}${numeral(change)}`;
}
