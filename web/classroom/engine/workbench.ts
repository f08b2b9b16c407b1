import {
  type Complex,
  type Kumiki,
  KumikiError,
  type Model,
  type ModelDocument,
  type Reconstruction,
} from "kumiki";
import { emptyDocument, entries } from "../../document/tree.ts";
import type { Move } from "../operators.ts";
import type { Effect, Figure, Setup, Snapshot } from "../setup.ts";
import { sidesOf } from "../terms.ts";
import { formatTable } from "./formats.ts";
import { Kept } from "./kept.ts";
import { effectOf } from "./offers.ts";
import { busiestEdge, figureOf } from "./survey.ts";

/** Enough for any drawing that a class can go through. */
const MOST_SOLUTIONS = 100;

export interface Built {
  complex: Complex;
  figure: Figure;
  effects: Effect[];
}

/** Makes what a setup describes. Each call carries its whole setup, so any order of calls works. */
export class Workbench {
  readonly #kumiki: Kumiki;
  readonly #model = new Kept<{ model: Model; buildTime: number }>(({ model }) => model.dispose());
  readonly #switched = new Kept<number>();
  readonly #built = new Kept<Built>(({ complex }) => complex.dispose());
  readonly #report = new Kept<Promise<Reconstruction>>();

  constructor(kumiki: Kumiki) {
    this.#kumiki = kumiki;
  }

  async show(setup: Setup): Promise<Snapshot> {
    return setup.drawing ? this.#showDrawing(setup, setup.drawing) : this.#showModel(setup);
  }

  built(setup: Setup): Built {
    const { document, off, merged, moves } = setup;
    return this.#built.get([document, off, merged, moves], () => {
      const complex = this.#prepare(setup).model.complex(merged ? "merged" : "result");
      try {
        const effects = moves.map((move, index) => replay(complex, move, index));
        return { complex, figure: figureOf(complex), effects };
      } catch (error) {
        complex.dispose();
        throw error;
      }
    });
  }

  /** Switching primitives keeps the model, and so shows what that costs. */
  #prepare({ document = emptyDocument(), off }: Setup) {
    const { model, buildTime } = this.#model.get(document, () => {
      const start = performance.now();
      return { model: this.#kumiki.model(document), buildTime: performance.now() - start };
    });
    const switchTime = this.#switched.get([document, off], () => {
      const changed = withSwitches(document, off);
      const start = performance.now();
      model.set(changed);
      model.measure();
      return performance.now() - start;
    });
    return { model, buildTime, switchTime };
  }

  #showModel(setup: Setup): Snapshot {
    const { model, ...times } = this.#prepare(setup);
    const facts = { ...times, merges: model.merges(), volume: model.measure().volume };
    if (setup.view === "cells") {
      const pieces = model.pieces().filter(({ cell }) => cell);
      const right = pieces.flatMap(({ cell }, index) => (cell?.on ? [index] : []));
      const counts = { cells: pieces.length, cellsOn: right.length };
      return { facts: { ...facts, ...counts }, pieces, rightCells: [right] };
    }
    const { complex, figure, effects } = this.built(setup);
    if (setup.moves.length > 0) facts.volume = this.#volumeOf(complex);
    const formats = setup.view === "formats" ? formatTable(model) : undefined;
    return { facts: { ...facts, ...factsOf(figure), ...formats?.facts }, figure, effects, formats };
  }

  #volumeOf(complex: Complex): number {
    const model = this.#kumiki.model(complex.toDocument());
    const { volume } = model.measure();
    model.dispose();
    return volume;
  }

  async #showDrawing(setup: Setup, { name, bytes }: NonNullable<Setup["drawing"]>) {
    const { drawing, solutions, stages } = await this.#report.get([name, bytes.join()], () =>
      this.#kumiki.reconstruct(bytes, { name, solutions: MOST_SOLUTIONS, stages: true }),
    );
    const { unexplained, assumed, document, volume } = solutions[setup.solution];
    const { wireframe = [], cells = emptyDocument() } = stages ?? {};
    const solved = setup.view === "solutions";
    const candidateFaces = this.built({ ...setup, document: cells, merged: true }).figure.tally.f;
    const inner = this.#showModel({
      ...setup,
      view: setup.view === "cells" ? "cells" : "complex",
      document: solved ? document : cells,
      merged: !solved,
    });
    const indexOf = (id: string) =>
      inner.pieces?.findIndex(({ cell }) => cell?.primitives.includes(id)) ?? -1;
    const facts = {
      ...inner.facts,
      lines: drawing.strokes.filter(({ kind }) => kind !== "ignored").length,
      wires: wireframe.length,
      candidateFaces,
      cells: cells.primitives.length,
      cellsOn: solutions[setup.solution].cells?.length ?? 0,
      solutions: solutions.length,
      unexplained: unexplained.length,
      assumed: assumed.length,
      volume,
    };
    return {
      ...inner,
      facts,
      sheet: { drawing, unexplained: solved ? unexplained : [], assumed: solved ? assumed : [] },
      wireframe,
      rightCells: solutions.map((solution) => solution.cells?.map(indexOf) ?? []),
    };
  }
}

/** A lesson's author must be told which of many moves is refused. */
function replay(complex: Complex, move: Move, index: number): Effect {
  try {
    return effectOf(complex, move);
  } catch (error) {
    if (!(error instanceof KumikiError)) throw error;
    throw new KumikiError(error.code, `operator ${index + 1}, ${move[0]}: ${error.message}`);
  }
}

function withSwitches(document: ModelDocument, off: string[]): ModelDocument {
  const copy = structuredClone(document);
  for (const { primitive } of entries(copy)) primitive.suppressed = off.includes(primitive.id);
  return copy;
}

function factsOf(figure: Figure): Record<string, number> {
  const { tally, anatomy, edges } = figure;
  const busiest = busiestEdge(figure);
  return {
    ...tally,
    ...sidesOf(tally),
    s: anatomy.shells,
    h: anatomy.holes,
    branching: anatomy.branchingEdges.length,
    pinched: anatomy.pinchedVertices.length,
    radial: (busiest && edges.get(busiest)?.radial) ?? 0,
  };
}
