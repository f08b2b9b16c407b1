/** Runs actions one after another, so that quick clicks each see what the one before has made. */
export class Turns {
  #last: Promise<unknown> = Promise.resolve();
  #asked = 0;
  #waiting = 0;
  #ended = false;

  /** Whether an action that cannot be skipped has yet to finish. */
  get busy(): boolean {
    return this.#waiting > 0;
  }

  async run(action: () => unknown): Promise<void> {
    this.#waiting++;
    try {
      await this.#queue(action);
    } finally {
      this.#waiting--;
    }
  }

  /** For a move of the pointer: it is skipped if anything else is asked before its turn. */
  async runIfLast(action: () => unknown): Promise<void> {
    const turn = this.#asked + 1;
    await this.#queue(() => turn === this.#asked && action());
  }

  /** Nothing more is run. */
  end(): void {
    this.#ended = true;
  }

  #queue(action: () => unknown): Promise<unknown> {
    this.#asked++;
    const mine = this.#last.then(() => this.#ended || action());
    this.#last = mine.catch(() => undefined);
    return mine;
  }
}
