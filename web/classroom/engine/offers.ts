import { type Complex, type ComplexCell, type Edge, KumikiError, type Vertex } from "kumiki";
import { isEdge, isFace, isVertex, isVolume, markOf } from "../figure.ts";
import { type Move, operatorsTaking, perform } from "../operators.ts";
import type { Effect, Figure, Offers, Picked } from "../setup.ts";
import { changeBetween, tallyOf } from "../terms.ts";

/** Moves that do the same to the shape. At most one operator fits; a compound one comes last. */
type Attempt = Move[];

/** Applies a move, and tells what it did. */
export function effectOf(complex: Complex, move: Move): Effect {
  const before = tallyOf(complex.counts());
  perform(complex, move);
  return { move, change: changeBetween(before, tallyOf(complex.counts())) };
}

/** The operators that the engine accepts for a pick. Each is tried on a copy. */
export function offersFor(complex: Complex, figure: Figure, picked: Picked): Offers {
  const offers: Offers = { legal: [] };
  for (const attempt of attemptsFor(complex, figure, picked)) {
    for (const move of attempt) {
      const copy = complex.copy();
      try {
        offers.legal.push(effectOf(copy, move));
        break;
      } catch (error) {
        if (!(error instanceof KumikiError) || error.code === "internal") throw error;
        if (error.code !== "wrong-operator") offers.obstacle ??= error.message;
      } finally {
        copy.dispose();
      }
    }
  }
  return offers;
}

function attempt(kind: Parameters<typeof operatorsTaking>[0], ...values: unknown[]): Attempt {
  return operatorsTaking(kind).map((name) => [name, ...values] as Move);
}

function attemptsFor(complex: Complex, figure: Figure, { cells, point }: Picked): Attempt[] {
  const [first] = cells;
  if (point) {
    if (!first) return [attempt("point", point)];
    return cells.length === 1 && isVertex(first) ? [attempt("spur", first, point)] : [];
  }
  if (cells.length === 1) return attemptsOn(complex, figure, first);
  if (cells.length === 2 && cells.every(isVertex)) return [attempt("ends", ...cells)];
  if (cells.length < 3) return [];
  const loop = cells.every(isVertex) ? edgesThrough(complex, cells) : cells;
  return loop?.every(isEdge) ? [attempt("loop", loop)] : [];
}

function attemptsOn(complex: Complex, figure: Figure, cell: ComplexCell): Attempt[] {
  if (isVertex(cell)) return [attempt("vertex", cell)];
  if (isVolume(cell)) return [attempt("volume", cell), attempt("point", complex.pointIn(cell))];
  const inside = attempt("point", markOf(figure, cell).anchor);
  if (isFace(cell)) {
    const fills = ["front", "back"].map((side) => attempt("wall", cell, side));
    const volumes = complex.coboundary(cell).flatMap((one) => attemptsOn(complex, figure, one));
    return [attempt("face", cell), ...fills, inside, ...volumes];
  }
  const tips = complex.boundary(cell).filter((end) => complex.coboundary(end).length === 1);
  return [attempt("edge", cell), ...tips.map((tip): Attempt => [["killEdgeVertex", tip]]), inside];
}

/** The edges of the closed way through the vertices, in their order, if all are there. */
function edgesThrough(complex: Complex, vertices: Vertex[]): Edge[] | undefined {
  const edges = vertices.map((from, i) => {
    const to = vertices[(i + 1) % vertices.length];
    return complex.coboundary(from).find((edge) => complex.boundary(edge).includes(to));
  });
  return edges.every((edge) => edge !== undefined) ? edges : undefined;
}
