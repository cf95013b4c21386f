// The states from the slashes to the port.

import { Failure } from '../checks/failure.js';
import { parseHost } from '../host/host.js';
import { endsInANumber } from '../host/ipv4.js';
import { isStableDomain } from '../host/stable.js';
import { USERINFO_SET } from '../percent/encode-sets.js';
import { percentEncode } from '../percent/encode.js';
import type { SpecialScheme } from '../syntax/schemes.js';
import { isASCII, isDigit } from '../unicode/ascii.js';
import { COLON, DIGIT_ZERO } from '../unicode/codes.js';
import { isAt, lengthOf, sliceOf, unitAt } from '../unicode/units.js';
import {
  endsSegment,
  findAuthorityEnd,
  findHostEnd,
  findHostStart,
  isSlashAt,
  skipSlashes,
} from './boundaries.js';
import {
  CAPITAL,
  classesAt,
  DIGIT,
  FORWARD_SLASH,
  NON_ASCII,
  ODD_IN_HOST,
  STOPS_HOST,
} from './classes.js';
import type { Cursor } from './cursor.js';
import { parsePathStart } from './path.js';
import { parseQueryAndFragment } from './query.js';
import { IN_CREDENTIALS, IN_HOST, splitCredentials } from './record.js';

const MAX_PORT = 65535;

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
  return parseHostname(cursor, start, hostEnd, seen) ?? parseAfterHost(cursor, hostEnd, end);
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
  if (hostEnd === start && (special || hostEnd < end)) return new Failure('host-missing');
  const failure = parseHostname(cursor, start, hostEnd, ODD_IN_HOST);
  if (failure) return failure;
  if (hostEnd < end && skipDigits(input, hostEnd + 1) < end) return new Failure('port-invalid');
  return parseAfterHost(cursor, hostEnd, end);
}

function parseAfterHost(cursor: Cursor, hostEnd: number, end: number): Failure | undefined {
  const failure = hostEnd < end ? parsePort(cursor, hostEnd, end) : undefined;
  if (failure) return failure;
  cursor.pathStart = cursor.position(end);
  parseQueryAndFragment(cursor, parsePathStart(cursor, end));
  return undefined;
}

/** The credentials from `start`, with the `@` before `end`. */
function parseCredentials(cursor: Cursor, start: number, end: number): void {
  if (areCredentialsClean(cursor.input, start, end - 1)) return;
  const typed = cursor.input.slice(start, end);
  const credentials = serializeCredentials(...splitCredentials(typed.slice(0, -1)));
  if (credentials !== typed) {
    cursor.splice(start, end, credentials);
    cursor.hasControl = true;
  }
  if (!isASCII(credentials)) cursor.nonASCII |= IN_CREDENTIALS;
}

/** Whether they are ASCII, need no escapes, and end in no empty part. */
function areCredentialsClean(input: string, start: number, atSign: number): boolean {
  const nameEnd = USERINFO_SET.skipASCII(input, start);
  if (nameEnd === atSign) return nameEnd > start;
  const hasPassword = isAt(input, nameEnd, COLON) && nameEnd + 1 < atSign;
  return hasPassword && USERINFO_SET.skipASCII(input, nameEnd + 1) === atSign;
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
      ? isStableDomain(input, start, end)
      : !(seen & DIGIT && special && endsInANumber(input, start, end));
  if (!isSettled) {
    const host = parseHost(input.slice(start, end), special !== undefined);
    if (host instanceof Failure) return host;
    writeHost(cursor, start, end, host);
    return undefined;
  }

  cursor.hostStart = cursor.position(start);
  cursor.hostEnd = cursor.position(end);
  if (seen & NON_ASCII) cursor.nonASCII |= IN_HOST;
  if (seen & CAPITAL && special)
    cursor.splice(start, end, sliceOf(input, start, end).toLowerCase());
  return undefined;
}

/** Writes a parsed host in place of the input from `start` to `end`. */
export function writeHost(cursor: Cursor, start: number, end: number, host: string): void {
  cursor.hostStart = cursor.position(start);
  cursor.hostEnd = cursor.hostStart + host.length;
  if (host !== cursor.input.slice(start, end)) cursor.splice(start, end, host);
  if (!isASCII(host)) cursor.nonASCII |= IN_HOST;
}

/** Port state, for a colon and digits. https://url.spec.whatwg.org/#port-state */
function parsePort(cursor: Cursor, colon: number, end: number): Failure | undefined {
  const { input, special } = cursor;
  const start = colon + 1;
  const port = portNumber(input, start, end);
  if (port instanceof Failure) return port;

  if (start === end || port === special?.defaultPort) cursor.splice(colon, end, '');
  else if (isAt(input, start, DIGIT_ZERO)) cursor.splice(start, end, `${port}`);
  return undefined;
}

export function skipDigits(input: string, index: number): number {
  while (index < lengthOf(input) && isDigit(unitAt(input, index))) index++;
  return index;
}

/** The number that the digits from `start` to `end` spell. */
export function portNumber(input: string, start: number, end: number): number | Failure {
  let port = 0;
  for (let index = start; index < end; index++) {
    port = port * 10 + unitAt(input, index) - DIGIT_ZERO;
    if (port > MAX_PORT) return new Failure('port-out-of-range');
  }
  return port;
}
