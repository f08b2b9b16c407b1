/** Which tab may write which record. A claim is a lock, so it ends with its tab. */

/** How long the page before a reload is given to let go, in ms. */
const HANDOVER_TIME = 1500;

const held = new Set<string>();

export function newRecordId(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join("-");
}

/** Whether this tab now holds the record. Where the browser has no locks, no tab can be sure to. */
export function claim(id: string, { wait = false } = {}): Promise<boolean> {
  if (held.has(id) || !navigator.locks) return Promise.resolve(held.has(id));
  const options = wait ? { signal: AbortSignal.timeout(HANDOVER_TIME) } : { ifAvailable: true };
  return new Promise((resolve) => {
    const hold = (lock: Lock | null) => {
      if (lock) held.add(id);
      resolve(lock !== null);
      return lock && new Promise(() => undefined);
    };
    navigator.locks.request(`kumiki-model-${id}`, options, hold).catch(() => resolve(false));
  });
}

/** A value that belongs to this tab and outlives a reload. Without storage, it is forgotten. */
export function tabValue(key: string): {
  get(): string | undefined;
  set(value: string | undefined): void;
} {
  const guarded = <Value>(use: (storage: Storage) => Value) => {
    try {
      return use(sessionStorage);
    } catch {
      return undefined;
    }
  };
  return {
    get: () => guarded((storage) => storage.getItem(key)) ?? undefined,
    set: (value) =>
      guarded((storage) =>
        value === undefined ? storage.removeItem(key) : storage.setItem(key, value),
      ),
  };
}
