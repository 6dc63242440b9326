/** A fault that the user can fix. Its message gives the cause and the way out, and needs no stack. */
export class UserError extends Error {
  override readonly name: string = 'UserError';
}

export function messageOf(thrown: unknown): string {
  // Not instanceof: an error from another realm, such as a rule's own module, would fail it.
  const isErrorLike = typeof thrown === 'object' && thrown !== null && 'message' in thrown;
  return String(isErrorLike ? thrown.message : thrown);
}

/** Someone else's message, ended so that a sentence of ours can follow it. */
export function asSentence(message: string): string {
  return message.replace(/(?<![.?!])$/, '.');
}
