import type { Failure, Reason } from '../parser/failure.js';

/** What the constructor, `IRI.fromURI` and the `href` and `uriHref` setters throw. */
export interface InvalidIRIError extends TypeError {
  code: 'ERR_INVALID_URL';
  /** The URL Standard's name for the error, or `input-too-long` or `domain-too-long`. */
  reason: Reason;
  /** The input as given. Unlike the message, it may hold a password. */
  input: string;
  base: string | undefined;
}

export function invalidIRI(
  { reason, problem }: Failure,
  input: string,
  base?: string,
): InvalidIRIError {
  return Object.assign(new TypeError(`Invalid IRI: ${problem}`), {
    code: 'ERR_INVALID_URL' as const,
    reason,
    input,
    base,
  });
}
