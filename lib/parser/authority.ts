// The states from the slashes to the port.

import { Failure } from '../checks/failure.js';
import { parseHost } from '../host/host.js';
import { endsInANumber } from '../host/ipv4.js';
import { isStableDomain } from '../host/stable.js';
import { USERINFO_SET } from '../percent/encode-sets.js';
import { percentEncode } from '../percent/encode.js';
import { FILE, type SpecialScheme } from '../syntax/schemes.js';
import { isASCII, isDigit } from '../unicode/ascii.js';
import { COLON, DIGIT_ZERO } from '../unicode/codes.js';
import { isAt, lengthOf, sliceOf, splitAt, unitAt, unitOrEOF } from '../unicode/units.js';
import {
  CAPITAL,
  DIGIT,
  FORWARD_SLASH,
  IN_CREDENTIALS,
  IN_HOST,
  NON_ASCII,
  ODD_IN_HOST,
  STOPS_HOST,
} from './bits.js';
import {
  endsSegment,
  findAuthorityEnd,
  findHostEnd,
  findHostStart,
  isSlashAt,
  skipSlashes,
} from './boundaries.js';
import { classesAt } from './classes.js';
import type { Cursor } from './cursor.js';
import { parsePathStart } from './path.js';
import { parseQueryAndFragment } from './query.js';

/**
 * Special authority ignore slashes state: `//` stands for the slashes at `index`, however many.
 * https://url.spec.whatwg.org/#special-authority-ignore-slashes-state
 */
export function parseSpecialAuthorityIgnoreSlashes(
  cursor: Cursor,
  index: number,
  special: SpecialScheme,
): Failure | undefined {
  const start = skipSlashes(cursor.input, index, special);
  cursor.splice(index, start, '//');
  return parseAuthority(cursor, start);
}

/**
 * Authority state. It reads the text as a host and a port, until that proves wrong.
 * https://url.spec.whatwg.org/#authority-state
 */
export function parseAuthority(cursor: Cursor, start: number): Failure | undefined {
  const { input, special } = cursor;
  const length = lengthOf(input);
  let hostEnd = start;
  let classes = 0;
  let seen = 0;
  for (; hostEnd < length; hostEnd++) {
    classes = classesAt(input, hostEnd);
    if (classes & STOPS_HOST) break;
    seen |= classes;
  }
  if (hostEnd === start) return parseUnusualAuthority(cursor, start);

  let end = hostEnd;
  if (!(classes & FORWARD_SLASH)) {
    if (isAt(input, end, COLON)) end = skipDigits(input, end + 1);
    if (!endsSegment(input, end, special)) return parseUnusualAuthority(cursor, start);
  }
  return parseHostname(cursor, start, hostEnd, seen) ?? parsePortAndRest(cursor, hostEnd, end);
}

/** For credentials, an IPv6 address, an empty host, a third slash, or a port that is no number. */
function parseUnusualAuthority(cursor: Cursor, start: number): Failure | undefined {
  const { input, special } = cursor;
  if (special && isSlashAt(input, start, special)) {
    return parseSpecialAuthorityIgnoreSlashes(cursor, start - '//'.length, special);
  }
  const end = findAuthorityEnd(input, start, special);
  const hostStart = findHostStart(input, start, end);
  if (hostStart > start) {
    if (hostStart === end) return new Failure('host-missing');
    parseCredentials(cursor, start, hostStart);
    return parseAuthority(cursor, hostStart);
  }

  const hostEnd = findHostEnd(input, start, end);
  const failure = parseHostText(cursor, start, hostEnd, hostEnd < end);
  if (failure) return failure;
  if (hostEnd < end && skipDigits(input, hostEnd + 1) < end) return new Failure('port-invalid');
  return parsePortAndRest(cursor, hostEnd, end);
}

/** Port state, for any colon and digits up to `end`, and all after it. https://url.spec.whatwg.org/#port-state */
export function parsePortAndRest(
  cursor: Cursor,
  hostEnd: number,
  end: number,
): Failure | undefined {
  if (hostEnd < end) {
    const port = serializePort(cursor.input, hostEnd + 1, end, cursor.special);
    if (port instanceof Failure) return port;
    if (lengthOf(port) !== end - hostEnd) cursor.splice(hostEnd, end, port);
  }
  cursor.pathStart = cursor.position(end);
  parseQueryAndFragment(cursor, parsePathStart(cursor, end));
  return undefined;
}

/** The credentials from `start`, with the `@` before `end`. */
function parseCredentials(cursor: Cursor, start: number, end: number): void {
  const typed = cursor.input.slice(start, end);
  const credentials = serializeCredentials(...splitAt(typed.slice(0, -1), ':'));
  if (credentials !== typed) {
    cursor.splice(start, end, credentials);
    cursor.mayHaveTab = true;
  }
  if (!isASCII(credentials)) cursor.nonASCII |= IN_CREDENTIALS;
}

/** Escapes and joins them, with their `@`. Empty ones are left out. */
export function serializeCredentials(username: string, password: string): string {
  const name = percentEncode(username, USERINFO_SET);
  if (password !== '') return `${name}:${percentEncode(password, USERINFO_SET)}@`;
  return name === '' ? '' : `${name}@`;
}

/** Host state. `seen` has the classes of its units. https://url.spec.whatwg.org/#host-state */
function parseHostname(
  cursor: Cursor,
  start: number,
  end: number,
  seen: number,
): Failure | undefined {
  const { input, special } = cursor;
  const isSettled =
    seen & ODD_IN_HOST
      ? isStableDomain(sliceOf(input, start, end))
      : !(seen & DIGIT && special && endsInANumber(sliceOf(input, start, end)));
  if (!isSettled) return parseHostText(cursor, start, end);

  cursor.hostStart = cursor.position(start);
  cursor.hostEnd = cursor.position(end);
  if (seen & NON_ASCII) cursor.nonASCII |= IN_HOST;
  if (seen & CAPITAL && special)
    cursor.splice(start, end, sliceOf(input, start, end).toLowerCase());
  return undefined;
}

/** Has the host parser read the input from `start` to `end`. */
export function parseHostText(
  cursor: Cursor,
  start: number,
  end: number,
  hasPort = false,
): Failure | undefined {
  const typed = sliceOf(cursor.input, start, end);
  const host = parseHostOf(cursor.special, typed, hasPort);
  if (host instanceof Failure) return host;
  cursor.hostStart = cursor.position(start);
  if (host !== typed) cursor.splice(start, end, host);
  cursor.hostEnd = cursor.position(end);
  if (!isASCII(host)) cursor.nonASCII |= IN_HOST;
  return undefined;
}

/** The host parser, with what the host state and the file host state add to it. */
export function parseHostOf(
  special: SpecialScheme | undefined,
  typed: string,
  hasPort: boolean,
): string | Failure {
  if (typed === '')
    return hasPort || (special && special !== FILE) ? new Failure('host-missing') : '';
  const host = parseHost(typed, special !== undefined);
  return special === FILE && host === 'localhost' ? '' : host;
}

export function skipDigits(input: string, index: number): number {
  while (isDigit(unitOrEOF(input, index))) index++;
  return index;
}

/** The port that the digits from `start` to `end` spell, with its colon. A default one is left out. */
export function serializePort(
  input: string,
  start: number,
  end: number,
  special: SpecialScheme | undefined,
): string | Failure {
  let port = 0;
  for (let index = start; index < end; index++)
    port = port * 10 + unitAt(input, index) - DIGIT_ZERO;
  if (port > 0xffff) return new Failure('port-out-of-range');
  return start === end || port === special?.defaultPort ? '' : `:${port}`;
}
