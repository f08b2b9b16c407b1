/** A line of states, with a place in it that undo and redo move. */
export class History<State> {
  #states: State[];
  #place = 0;

  constructor(first: State) {
    this.#states = [first];
  }

  get current(): State {
    return this.#states[this.#place];
  }

  /** The state that is `steps` later, or earlier if negative. */
  peek(steps: number): State | undefined {
    return this.#states[this.#place + steps];
  }

  go(steps: number): void {
    this.#place += steps;
  }

  /** Drops what could have been redone. */
  push(state: State): void {
    this.#states.splice(++this.#place, Number.POSITIVE_INFINITY, state);
  }
}
