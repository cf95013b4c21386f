// The states from the slashes to the port.

import { asciiTable, COLON, DIGIT_ZERO, LAST_ASCII, SLASH } from '../../base/ascii.js';
import { Failure } from '../../base/errors.js';
import { position, splice } from '../../base/splicer.js';
import { isAt, lengthOf, sliceOf, splitAt, unitAt } from '../../base/units.js';
import { isStableDomain } from '../../host/domain.js';
import { parseHost } from '../../host/host.js';
import { endsInANumber } from '../../host/ipv4.js';
import { USERINFO_SET } from '../../percent/encode-sets.js';
import { FILE, type SpecialScheme } from '../../syntax/schemes.js';
import {
  endsSegment,
  findAuthorityEnd,
  findHostEnd,
  findHostStart,
  isSlashAt,
  skipDigits,
  skipSlashes,
} from '../input.js';
import { escapeCharacterAt, type Cursor } from './cursor.js';
import { parsePathStart, parseSegments } from './path.js';

/** What a unit says of the host that it is in. Small letters and `-._` say nothing. */
const enum InHost {
  Capital = 1,
  Digit = 2,
  /** Only the host parser can judge it. */
  Odd = 4,
  /** It can end a host or a user name, or start an IPv6 address. */
  Delimiter = 8,
}

const IN_HOST = asciiTable((character) => {
  if (/[#/:?@[\\]/.test(character)) return InHost.Delimiter;
  if (/[A-Z]/.test(character)) return InHost.Capital;
  if (/\d/.test(character)) return InHost.Digit;
  return /[-a-z._]/.test(character) ? 0 : InHost.Odd;
});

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
  splice(cursor, index, start, '//');
  return parseAuthority(cursor, start);
}

/** Reads an authority as a plain host and port, and gives any other to `parseAnyAuthority`. */
export function parseAuthority(cursor: Cursor, start: number): Failure | undefined {
  const { input } = cursor;
  const length = lengthOf(input);
  let hostEnd = start;
  let seen = 0;
  for (; hostEnd < length; hostEnd++) {
    const unit = unitAt(input, hostEnd);
    const kind = unit > LAST_ASCII ? InHost.Odd : (IN_HOST[unit] as InHost);
    if (kind === InHost.Delimiter) break;
    seen |= kind;
  }

  const isAtSlash = isAt(input, hostEnd, SLASH);
  const end = isAtSlash ? hostEnd : endOfPlainPort(cursor, hostEnd);
  if (end === undefined || hostEnd === start) return parseAnyAuthority(cursor, start);

  cursor.hostStart = position(cursor, start);
  cursor.hostEnd = cursor.pathStart = position(cursor, hostEnd);
  const failure = seen === 0 ? undefined : checkPlainHost(cursor, start, hostEnd, seen);
  return failure ?? (isAtSlash ? parseSegments(cursor, end) : parsePort(cursor, hostEnd, end));
}

/** The end of the authority, if after the host it has nothing, or a colon and digits. */
function endOfPlainPort({ input, special }: Cursor, hostEnd: number): number | undefined {
  const end = isAt(input, hostEnd, COLON) ? skipDigits(input, hostEnd + 1) : hostEnd;
  return endsSegment(input, end, special) ? end : undefined;
}

/**
 * Authority state: for credentials, an IPv6 address, an empty host, a third slash, or a bad port.
 * https://url.spec.whatwg.org/#authority-state
 */
function parseAnyAuthority(cursor: Cursor, start: number): Failure | undefined {
  const { input, special } = cursor;
  if (special && isSlashAt(input, start, special)) {
    return parseSpecialAuthorityIgnoreSlashes(cursor, start - '//'.length, special);
  }
  const end = findAuthorityEnd(input, start, special);
  const hostStart = findHostStart(input, start, end);
  if (hostStart > start) {
    if (hostStart === end) return new Failure('host-missing');
    parseCredentials(cursor, start, hostStart - 1);
    return parseAuthority(cursor, hostStart);
  }

  const hostEnd = findHostEnd(input, start, end);
  return (
    parseHostState(cursor, start, hostEnd, hostEnd < end) ??
    (endOfPlainPort(cursor, hostEnd) === end
      ? parsePort(cursor, hostEnd, end)
      : new Failure('port-invalid'))
  );
}

/** Port state, for any colon and digits up to `end`. https://url.spec.whatwg.org/#port-state */
function parsePort(cursor: Cursor, hostEnd: number, end: number): Failure | undefined {
  if (hostEnd < end) {
    const port = serializePort(cursor.input, hostEnd + 1, end, cursor.special);
    if (port instanceof Failure) return port;
    if (lengthOf(port) !== end - hostEnd) splice(cursor, hostEnd, end, port);
  }
  return parsePathStart(cursor, end);
}

/** The credentials from `start` up to their `@`. Empty ones are left out. */
function parseCredentials(cursor: Cursor, start: number, atSign: number): void {
  const [username, password] = splitAt(sliceOf(cursor.input, start, atSign), ':');
  const colon = start + lengthOf(username);
  const end = password ? atSign : colon;
  for (let index = start; index < end;) {
    if (index === colon) index++;
    index = escapeCharacterAt(cursor, index, USERINFO_SET);
  }
  if (end === start) splice(cursor, start, atSign + 1, '');
  else if (end < atSign) splice(cursor, end, atSign, '');
}

/** Spares the host state a host that needs at most small letters. `seen` is what its units say. */
function checkPlainHost(
  cursor: Cursor,
  start: number,
  end: number,
  seen: number,
): Failure | undefined {
  const host = sliceOf(cursor.input, start, end);
  const isDomain = cursor.special !== undefined;
  const needsHostParser =
    seen & InHost.Odd
      ? !isStableDomain(host)
      : seen & InHost.Digit && isDomain && endsInANumber(host);
  if (needsHostParser) return parseHostState(cursor, start, end);
  if (seen & InHost.Capital && isDomain) splice(cursor, start, end, host.toLowerCase());
  return undefined;
}

/** Host state, from `start` to `end`. https://url.spec.whatwg.org/#host-state */
export function parseHostState(
  cursor: Cursor,
  start: number,
  end: number,
  hasPort?: boolean,
): Failure | undefined {
  const typed = sliceOf(cursor.input, start, end);
  const host = parseHostOf(cursor.special, typed, hasPort);
  if (host instanceof Failure) return host;
  cursor.hostStart = position(cursor, start);
  if (host !== typed) {
    splice(cursor, start, end, host);
    // An opaque host escapes a control, which may be the input's last unit.
    cursor.mayNeedCleaning = true;
  }
  cursor.hostEnd = cursor.pathStart = position(cursor, end);
  return undefined;
}

/** The host parser, with what the host state and the file host state add to it. */
export function parseHostOf(
  special: SpecialScheme | undefined,
  typed: string,
  hasPort?: boolean,
): string | Failure {
  if (typed === '')
    return hasPort || (special && special !== FILE) ? new Failure('host-missing') : '';
  const host = parseHost(typed, special !== undefined);
  return special === FILE && host === 'localhost' ? '' : host;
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
