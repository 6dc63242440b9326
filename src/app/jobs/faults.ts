import { UserError } from '../../change/user-error.ts';
import type { Delivery } from '../../github/delivery.ts';
import { describeError, failureOf, RateLimitError } from '../../github/errors.ts';
import type { JobFault } from '../job.ts';

class MissingChecksPermission extends UserError {
  override readonly name = 'MissingChecksPermission';
  override readonly message = 'The app may not write checks. Grant it the permissions in app.yml.';
}

/** An error's kind and place, without its message, which may quote a repository's files. */
export function traceOf(error: unknown): string {
  const {
    name = 'Error',
    message = '',
    stack = '',
    request,
  } = Object(error) as Partial<Error> & {
    request?: { method?: string; url?: string };
  };
  const { status } = failureOf(error);
  if (status)
    return `${name} ${status} from ${request?.method ?? 'POST'} ${request?.url ?? 'graphql'}`;
  const frames = stack.replace(message, '').match(/(?<=^ {4})at .+/gm) ?? [];
  return [name, ...frames.slice(0, 4)].join(' ');
}

export function faultOf(error: unknown): JobFault {
  const status = failureOf(error).status || failureOf(Object(error).cause).status || undefined;
  return {
    cause: describeError(error),
    trace: traceOf(error),
    status,
    // A token that was turned down is replaced before the next attempt.
    isFinal: error instanceof UserError && status !== 401,
    waitSeconds: error instanceof RateLimitError ? Math.max(1, error.retryAfterSeconds) : undefined,
  };
}

/** Throws if another attempt may get a write through, or if the check run has not ended. */
export function requireDelivered(delivery: Delivery): void {
  delivery.throwIfTransient();
  for (const { permission, error } of delivery.failed)
    if (permission === 'checks' || failureOf(error).status === 401) throw error;
  if (delivery.refused.has('checks')) throw new MissingChecksPermission();
}
