import { TOO_LONG } from './limits.js';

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

/** Returned, not thrown, so that `canParse` and the setters never pay for an exception. */
export class Failure {
  readonly reason: Reason;
  /** What is wrong, in words. */
  readonly problem: string;

  constructor(reason: Reason, problem = PROBLEMS[reason] ?? 'the host is not a valid IP address') {
    this.reason = reason;
    this.problem = problem;
  }
}
