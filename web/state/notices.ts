import { Store } from "./store.ts";

/** What a failed action was about. */
export interface Circumstances {
  /** Where on the page it was made. The default is the control that was last used. */
  at?: [x: number, y: number];
  files?: File[];
}

export interface Notice extends Circumstances {
  kind: "error" | "note";
  text: string;
  error?: unknown;
  /** Buttons to offer with it. */
  actions?: { label: string; run(): unknown }[];
}

/** What to tell the user of an error. An action that they cancelled needs no telling. */
export function failureText(error: unknown): string | undefined {
  if (error instanceof DOMException && error.name === "AbortError") return undefined;
  return asSentence(error instanceof Error ? error.message : String(error));
}

/** Gives one of the engine's messages a capital, unless it begins with a file's name. */
export function asSentence(message: string): string {
  const namesFile = /^[^:]*\.[a-z]\w*[:,]/i.test(message);
  return namesFile ? message : message.charAt(0).toUpperCase() + message.slice(1);
}

/** The one message on show. It stays until it is dismissed or the user does something else. */
export class Notices extends Store {
  #current?: Notice;

  get current(): Notice | undefined {
    return this.#current;
  }

  show(notice: Notice | undefined): void {
    this.#current = notice;
    this.changed();
  }

  /** Runs a user's action, and shows why if it fails. */
  attempt(action: () => unknown, circumstances?: Circumstances): Promise<void> {
    this.show(undefined);
    return this.watch(action, circumstances);
  }

  /** Like `attempt`, but leaves the notice that is on show. */
  async watch(action: () => unknown, circumstances?: Circumstances): Promise<void> {
    try {
      await action();
    } catch (error) {
      const text = failureText(error);
      if (text) this.show({ kind: "error", text, error, ...circumstances });
    }
  }
}
