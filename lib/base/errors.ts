// The one place that makes errors. docs/errors.md lists the codes.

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
  | 'ERR_INVALID_PATTERN'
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

/**
 * Why input was refused: the name of the URL Standard's validation error, or, for the last two,
 * one of our limits.
 */
export type Reason =
  | 'missing-scheme-non-relative-URL'
  | 'host-missing'
  | 'host-invalid-code-point'
  | 'domain-to-ASCII'
  | 'port-invalid'
  | 'port-out-of-range'
  | 'IPv4-too-many-parts'
  | 'IPv4-non-numeric-part'
  | 'IPv4-out-of-range-part'
  | 'IPv6-unclosed'
  | 'IPv6-invalid-compression'
  | 'IPv6-multiple-compression'
  | 'IPv6-too-many-pieces'
  | 'IPv6-too-few-pieces'
  | 'IPv6-invalid-code-point'
  | 'IPv4-in-IPv6-too-many-pieces'
  | 'IPv4-in-IPv6-invalid-code-point'
  | 'IPv4-in-IPv6-out-of-range-part'
  | 'IPv4-in-IPv6-too-few-parts'
  | 'input-too-long'
  | 'domain-too-long';

/** @internal */
export const TOO_LONG = 'the input is longer than the limit of 32 Mi UTF-16 units';

// None quotes the input, any part of which may be a misplaced password. The reasons that are not
// here are all about an IP address.
const PROBLEMS: Partial<Record<Reason, string>> = {
  'missing-scheme-non-relative-URL':
    'there is no scheme, such as "https:", and no base with a path',
  'host-missing': 'the host is missing',
  'host-invalid-code-point': 'the host is not a valid name',
  'domain-to-ASCII': 'the host is not a valid domain name',
  'port-invalid': 'the port is not a number',
  'port-out-of-range': 'the port is above 65535',
  'IPv4-non-numeric-part': 'the host ends in a number, but is not a valid IP address',
  'IPv6-unclosed': 'the host is not a valid IP address: unclosed "["',
  'input-too-long': TOO_LONG,
  'domain-too-long': 'the host is longer than the limit of 4 Ki UTF-16 units',
};

/** @internal Returned, not thrown, so that `canParse` and the setters pay for no exception. */
export class Failure {
  readonly reason: Reason;
  /** What is wrong, in words. */
  readonly problem: string;

  constructor(reason: Reason, problem = PROBLEMS[reason] ?? 'the host is not a valid IP address') {
    this.reason = reason;
    this.problem = problem;
  }
}
