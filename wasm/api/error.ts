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
