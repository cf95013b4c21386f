// The states that read the scheme, and choose what comes after it.

import { Failure } from '../checks/failure.js';
import {
  FILE,
  HTTP,
  HTTPS,
  protocolLength,
  specialSchemeOf,
  type SpecialScheme,
} from '../syntax/schemes.js';
import { COLON, NUMBER_SIGN, SLASH } from '../unicode/codes.js';
import { isAt, lengthOf, sliceOf, unitAt } from '../unicode/units.js';
import { parseAuthority, parseSpecialAuthorityIgnoreSlashes } from './authority.js';
import { isSlashAt } from './boundaries.js';
import type { Cursor } from './cursor.js';
import { parseFile } from './file.js';
import { parseOpaquePath, parsePath } from './path.js';
import { parseQueryAndFragment } from './query.js';
import { hasOpaquePath, type URLRecord } from './record.js';
import { parseRelative } from './relative.js';

/** Scheme start state and scheme state. https://url.spec.whatwg.org/#scheme-start-state */
export function parseScheme(cursor: Cursor, base: URLRecord | undefined): Failure | undefined {
  const { input } = cursor;
  let special = webSchemeOf(input);
  const end = special ? special.protocol.length : protocolLength(input);
  if (end === 0) return parseNoScheme(cursor, base);

  if (!special) {
    const typed = sliceOf(input, 0, end);
    const protocol = typed.toLowerCase();
    if (protocol !== typed) cursor.splice(0, end, protocol);
    special = specialSchemeOf(protocol);
  }
  cursor.special = special;
  cursor.protocolEnd = end;

  if (!special) return parsePathOrAuthority(cursor, end);
  if (special === FILE) return parseFile(cursor, end, base?.special === FILE ? base : undefined);
  // Special relative or authority state, and special authority slashes state.
  if (isAt(input, end, SLASH) && isAt(input, end + 1, SLASH))
    return parseAuthority(cursor, end + 2);
  // Against an `https:` base, `https:a` is as `a`.
  if (base?.special === special) return parseRelative(cursor, end, base);
  return parseSpecialAuthorityIgnoreSlashes(cursor, end, special);
}

/** Nearly all input starts with `http:` or `https:`, which are told without a loop. */
function webSchemeOf(input: string): SpecialScheme | undefined {
  const startsWithHTTP =
    lengthOf(input) > 5 &&
    unitAt(input, 0) === 0x68 &&
    unitAt(input, 1) === 0x74 &&
    unitAt(input, 2) === 0x74 &&
    unitAt(input, 3) === 0x70;
  if (!startsWithHTTP) return undefined;
  const next = unitAt(input, 4);
  if (next === COLON) return HTTP;
  return next === 0x73 && unitAt(input, 5) === COLON ? HTTPS : undefined;
}

/** No scheme state. https://url.spec.whatwg.org/#no-scheme-state */
function parseNoScheme(cursor: Cursor, base: URLRecord | undefined): Failure | undefined {
  if (!base || (hasOpaquePath(base) && !isAt(cursor.input, 0, NUMBER_SIGN))) {
    return new Failure('missing-scheme-non-relative-URL');
  }
  return base.special === FILE ? parseFile(cursor, 0, base) : parseRelative(cursor, 0, base);
}

/** Path or authority state, or an opaque path. https://url.spec.whatwg.org/#path-or-authority-state */
function parsePathOrAuthority(cursor: Cursor, index: number): Failure | undefined {
  const { input } = cursor;
  if (isSlashAt(input, index) && isSlashAt(input, index + 1))
    return parseAuthority(cursor, index + 2);

  cursor.hostStart = cursor.hostEnd = cursor.pathStart = index;
  const end = isSlashAt(input, index) ? parsePath(cursor, index) : parseOpaquePath(cursor, index);
  parseQueryAndFragment(cursor, end);
  return undefined;
}
