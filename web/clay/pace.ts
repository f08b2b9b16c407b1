/** A frame that takes longer is slow, and one that takes less is quick, in ms. */
const SLOW_FRAME = 40;
const QUICK_FRAME = 20;

/** How many frames in a row must be slow, or quick, for the budget to change. */
const PATIENCE = { slow: 2, quick: 90 };

/** How long the view must rest before it is drawn in full, in ms. */
const REST = 250;

/** Learns how many points this machine can draw in a frame, and keeps moving frames within that. */
export class Pace {
  readonly #redraw: () => void;
  #budget = 1_000_000;
  /** Quick frames in a row, or slow ones if it is negative. */
  #streak = 0;
  #settled = true;
  #timer?: number;

  constructor(redraw: () => void) {
    this.#redraw = redraw;
  }

  /** The next frame is drawn in full. */
  settle(): void {
    this.#settled = true;
    this.#redraw();
  }

  /** The level for this frame. They are ordered from the one that is wanted to the coarsest. */
  choose<Level extends { count: number }>(levels: Level[]): Level {
    window.clearTimeout(this.#timer);
    const fitting = levels.find(({ count }) => count <= this.#budget) ?? levels[levels.length - 1];
    const level = this.#settled ? levels[0] : fitting;
    const start = performance.now();
    if (!this.#settled)
      requestAnimationFrame(() => this.#learn(level.count, performance.now() - start));
    this.#settled = false;
    if (level !== levels[0]) this.#timer = window.setTimeout(() => this.settle(), REST);
    return level;
  }

  #learn(count: number, time: number): void {
    if (time > SLOW_FRAME) this.#streak = Math.min(this.#streak, 0) - 1;
    else this.#streak = time < QUICK_FRAME ? Math.max(this.#streak, 0) + 1 : 0;
    if (this.#streak <= -PATIENCE.slow) this.#budget = count / 2;
    else if (this.#streak >= PATIENCE.quick) this.#budget = Math.max(this.#budget, 5 * count);
    else return;
    this.#streak = 0;
  }
}
