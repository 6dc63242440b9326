/** An error answer. `type` is the name that GraphQL gives it. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly details: { errors?: unknown[]; type?: string; headers?: Record<string, string> } = {},
  ) {
    super(message);
  }
}

/** A refusal that a correct client never earns, whatever happens around it. */
export class Violation extends Refusal {
  constructor(problem: string, status = 422) {
    super(status, problem, { errors: [problem] });
  }
}

export function found<T>(value: T | undefined | null | false, message = 'Not Found'): T {
  if (!value) throw new Refusal(404, message);
  return value;
}
