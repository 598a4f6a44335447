/** A fault in the project rather than in Quoin. It is printed without a stack trace. */
export class UserError extends Error {
  override name = 'UserError';
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
