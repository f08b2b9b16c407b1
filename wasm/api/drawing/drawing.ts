import { checkedInteger, refuse } from "../arguments.js";
import { ask } from "../engine.js";
import { KumikiError } from "../error.js";
import type { Reply } from "../kumiki-engine.js";
import { checkedPositive, type EngineCorrections, engineCorrections } from "./corrections.js";
import type { Drawing, DrawingProgress, Reconstruction } from "./types.js";

export const maxSolutions = 1000;
export const maxBudget = 100;

interface EngineSearch {
  ignoreDashes: boolean;
  budget: number;
  stages: boolean;
  edges: boolean;
  progress(share: number): void;
}

/** Its answers are JSON. */
export interface EngineDrawing {
  open(files: { name: string; bytes: Uint8Array }[]): Reply<void>;
  sheet(corrections: EngineCorrections): Reply<string>;
  solve(corrections: EngineCorrections, search: EngineSearch): Reply<string>;
  more(count: number): Reply<string>;
  delete(): void;
}

export function checkedListener(listener: DrawingProgress = () => {}): DrawingProgress {
  return typeof listener === "function" ? listener : refuse("onProgress", "a function", listener);
}

export function wrapDrawing(
  opened: EngineDrawing,
  files: number,
): Pick<Drawing, "sheet" | "solve" | "more" | "dispose"> {
  let engine: EngineDrawing | undefined = opened;
  let report: Reconstruction | undefined;
  let working = false;
  /** What a listener threw. It must not unwind the engine's stack, so it is thrown afterwards. */
  const thrown: unknown[] = [];

  function live(): EngineDrawing {
    if (working) throw new KumikiError("invalid-argument", "onProgress must not use the drawing");
    if (!engine) throw new KumikiError("disposed", "this drawing has been disposed of");
    return engine;
  }

  function answer(call: (engine: EngineDrawing) => Reply<string>) {
    const current = live();
    working = true;
    try {
      const text = ask(() => call(current));
      if (thrown.length === 0) return JSON.parse(text);
      report = undefined;
      throw thrown[0];
    } finally {
      working = false;
      thrown.length = 0;
    }
  }

  function more(count = 1): Reconstruction {
    checkedInteger("the number of solutions", count, 1, maxSolutions);
    const before = report;
    if (!before) throw new KumikiError("invalid-argument", "call solve() before more()");
    const found = answer((drawing) => drawing.more(count));
    const solutions = [...before.solutions, ...found.solutions];
    const next: Reconstruction = { ...before, ...found, solutions };
    report = next;
    return next;
  }

  return {
    sheet: (corrections) =>
      answer((drawing) => drawing.sheet(engineCorrections(corrections ?? {}, files))),

    solve(options) {
      const { solutions = 1, budget = 1, onProgress, ...rest } = options ?? {};
      const listener = checkedListener(onProgress);
      const corrections = engineCorrections(rest, files);
      const search: EngineSearch = {
        ignoreDashes: Boolean(rest.ignoreDashes),
        budget: checkedPositive("budget", budget, maxBudget),
        stages: Boolean(rest.stages),
        edges: Boolean(rest.edges),
        progress(share) {
          try {
            listener("searching for the solid", share);
          } catch (error) {
            thrown.push(error);
          }
        },
      };
      checkedInteger("solutions", solutions, 1, maxSolutions);
      listener("finding the views", 0);
      report = { ...answer((drawing) => drawing.solve(corrections, search)), solutions: [] };
      return more(solutions);
    },

    more,

    dispose() {
      if (engine) live().delete();
      engine = undefined;
    },
  };
}
