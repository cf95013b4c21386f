// The one place that makes errors. docs/errors.md lists the codes.

import type { Failure, Reason } from './failure.js';

/** Where Node has a code for the same fault it is used, so that callers' checks carry over. */
export type ErrorCode =
  | 'ERR_INVALID_URL'
  | 'ERR_INPUT_TOO_LONG'
  | 'ERR_INVALID_ARG_TYPE'
  | 'ERR_INVALID_ARG_VALUE'
  | 'ERR_MISSING_ARGS'
  | 'ERR_READ_ONLY'
  | 'ERR_NO_NORMALIZE'
  | 'ERR_NO_IDNA'
  | 'ERR_NO_URL'
  | 'ERR_INVALID_COMPONENT'
  | 'ERR_UNSAFE_REFERENCE'
  | 'ERR_ENCODING_NOT_SUPPORTED'
  | 'ERR_ENCODING_INVALID_ENCODED_DATA'
  | 'ERR_UNENCODABLE_CHARACTER'
  | 'ERR_INVALID_URL_SCHEME'
  | 'ERR_INVALID_FILE_URL_HOST'
  | 'ERR_INVALID_FILE_URL_PATH';

/** What the constructor, `IRI.fromURI` and the `href` and `uriHref` setters throw. */
export interface InvalidIRIError extends TypeError {
  code: 'ERR_INVALID_URL';
  /** The URL Standard's name for the error, or `input-too-long` or `domain-too-long`. */
  reason: Reason;
  /** The input as given. Unlike the message, it may hold a password. */
  input: string;
  base: string | undefined;
}

/** @internal */
export function codedError<Code extends ErrorCode>(
  kind: ErrorConstructor,
  code: Code,
  message: string,
  options?: ErrorOptions,
): Error & { code: Code } {
  return withCode(new kind(message, options), code);
}

/** @internal Also for an engine's own error, as not every engine gives one. */
export function withCode<Code extends ErrorCode>(error: Error, code: Code): Error & { code: Code } {
  return Object.assign(error, { code });
}

/** @internal */
export function typeError<Code extends ErrorCode>(
  code: Code,
  message: string,
  options?: ErrorOptions,
): TypeError & { code: Code } {
  return codedError(TypeError, code, message, options);
}

/** @internal */
export function invalidIRI(failure: Failure, input: string, base?: string): InvalidIRIError {
  // It starts as Node's does, which programs and their tests match on.
  const error = typeError('ERR_INVALID_URL', `Invalid URL: ${failure.problem}`);
  return Object.assign(error, { reason: failure.reason, input, base });
}
