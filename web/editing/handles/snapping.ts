import { clean, roundUpNicely, snap } from "../../document/numbers.ts";

/** Steps of a drag are at least this far apart, in pixels. */
const LEAST_STEP = 3;

/** How near a level of the model must come to catch, in pixels. */
const CATCH = 5;

/** In degrees: with snapping, and without. */
const TURN_STEPS = [15, 1];

/** Rounds the values of a drag, and notes where it caught on the model. */
export class Snapping {
  /** The length of a step, in mm. */
  readonly step: number;
  /** For each direction that caught: the level that it caught on. */
  readonly caught = new Map<number, number>();
  readonly #levels: number[][];
  readonly #reach: number;
  readonly #free: boolean;

  /** `levels` has a list for each of the handle's directions, and `zoom` is in pixels per mm. */
  constructor(levels: number[][], zoom: number, free: boolean) {
    this.step = roundUpNicely((free ? 0.3 : LEAST_STEP) / zoom);
    this.#levels = free ? [] : levels;
    this.#reach = CATCH / zoom;
    this.#free = free;
  }

  /** The shift nearest to `shift` that puts one of the marks on a level, if one is in reach. */
  catch(direction: number, marks: number[], shift: number): number | undefined {
    let best: number | undefined;
    let miss = this.#reach;
    for (const level of this.#levels[direction] ?? []) {
      for (const mark of marks) {
        if (Math.abs(level - mark - shift) >= miss) continue;
        miss = Math.abs(level - mark - shift);
        best = clean(level - mark);
        this.caught.set(direction, level);
      }
    }
    return best;
  }

  shift(direction: number, marks: number[], shift: number): number {
    return this.catch(direction, marks, shift) ?? snap(shift, this.step);
  }

  turn(degrees: number): number {
    return snap(degrees, TURN_STEPS[Number(this.#free)]);
  }
}
