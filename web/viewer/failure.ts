/** Why a viewer cannot show its model. The codes are the API's, and those in docs/embedding.md. */
export class Failure extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }

  static of(error: unknown): Failure {
    if (error instanceof Failure) return error;
    return new Failure("internal", error instanceof Error ? error.message : String(error));
  }
}
