/**
 * Wraps slow work for a quick stream of requests, as from a drag. One runs at a time, and of those
 * that come meanwhile only the last is kept. The others resolve with nothing done.
 */
export function latest<Argument>(
  work: (argument: Argument) => Promise<unknown>,
): (argument: Argument) => Promise<void> {
  let running: Promise<unknown> = Promise.resolve();
  let newest = 0;
  return async (argument) => {
    const turn = ++newest;
    const mine = running.then(() => turn === newest && work(argument));
    running = mine.catch(() => undefined);
    await mine;
  };
}
