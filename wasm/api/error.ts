/** A failure that the caller can act on. The model is as it was before the call. */
export class KumikiError extends Error {
  override readonly name = "KumikiError";

  /** Stable between releases, unlike the message. They are listed in docs/api.md. */
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}

/** Runs `work`, and opens the message of any refusal with the file's name. */
export function aboutFile<Result>(name: string | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!name || !(error instanceof KumikiError)) throw error;
    throw new KumikiError(error.code, `${name}: ${error.message}`);
  }
}
