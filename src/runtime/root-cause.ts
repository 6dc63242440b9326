/** `fetch` says only "fetch failed", and keeps the reason at the end of a chain of causes. */
export function rootCause(error: unknown): unknown {
  const { cause } = error as { cause?: unknown };
  return cause ? rootCause(cause) : error;
}
