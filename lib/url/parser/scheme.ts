// The states that read the scheme, and choose what comes after it.

import { COLON, NUMBER_SIGN, SLASH, SMALL_H, SMALL_P, SMALL_S, SMALL_T } from '../../base/ascii.js';
import { Failure } from '../../base/errors.js';
import { splice } from '../../base/splicer.js';
import { isAt, lengthOf, sliceOf, unitAt } from '../../base/units.js';
import {
  FILE,
  HTTP,
  HTTPS,
  protocolLength,
  specialSchemeOf,
  type SpecialScheme,
} from '../../syntax/schemes.js';
import { hasOpaquePath, type URLRecord } from '../record.js';
import { parseAuthority, parseSpecialAuthorityIgnoreSlashes } from './authority.js';
import type { Cursor } from './cursor.js';
import { parseFile } from './file.js';
import { parseOpaquePath, parsePath } from './path.js';
import { parseRelative } from './relative.js';

/** Scheme start state and scheme state. https://url.spec.whatwg.org/#scheme-start-state */
export function parseScheme(cursor: Cursor, base: URLRecord | undefined): Failure | undefined {
  const { input } = cursor;
  let special = webSchemeOf(input);
  const end = special === undefined ? protocolLength(input) : special.protocol.length;
  if (end === 0) return parseNoScheme(cursor, base);

  if (special === undefined) {
    const typed = sliceOf(input, 0, end);
    const protocol = typed.toLowerCase();
    if (protocol !== typed) splice(cursor, 0, end, protocol);
    special = specialSchemeOf(protocol);
  }
  cursor.special = special;
  cursor.protocolEnd = end;

  if (special === FILE) return parseFile(cursor, end, base?.special === FILE ? base : undefined);
  if (special === undefined) return parsePathOrAuthority(cursor, end);
  // Special relative or authority state, and special authority slashes state.
  if (isAt(input, end, SLASH) && isAt(input, end + 1, SLASH))
    return parseAuthority(cursor, end + 2);
  // Against an `https:` base, `https:a` is as `a`.
  if (base?.special === special) return parseRelative(cursor, end, base);
  return parseSpecialAuthorityIgnoreSlashes(cursor, end, special);
}

/** Nearly all input starts with `https:` or `http:`, and a loop or a slice takes a tenth longer. */
function webSchemeOf(input: string): SpecialScheme | undefined {
  const startsWithHTTP =
    lengthOf(input) > 'http:'.length &&
    unitAt(input, 0) === SMALL_H &&
    unitAt(input, 1) === SMALL_T &&
    unitAt(input, 2) === SMALL_T &&
    unitAt(input, 3) === SMALL_P;
  if (!startsWithHTTP) return undefined;
  const next = unitAt(input, 4);
  if (next === COLON) return HTTP;
  return next === SMALL_S && unitAt(input, 5) === COLON ? HTTPS : undefined;
}

/** No scheme state. https://url.spec.whatwg.org/#no-scheme-state */
function parseNoScheme(cursor: Cursor, base: URLRecord | undefined): Failure | undefined {
  if (base === undefined || (hasOpaquePath(base) && !isAt(cursor.input, 0, NUMBER_SIGN))) {
    return new Failure('missing-scheme-non-relative-URL');
  }
  return base.special === FILE ? parseFile(cursor, 0, base) : parseRelative(cursor, 0, base);
}

/** Path or authority state, or an opaque path. https://url.spec.whatwg.org/#path-or-authority-state */
function parsePathOrAuthority(cursor: Cursor, index: number): Failure | undefined {
  const { input } = cursor;
  if (isAt(input, index, SLASH) && isAt(input, index + 1, SLASH))
    return parseAuthority(cursor, index + 2);
  cursor.hostStart = cursor.hostEnd = cursor.pathStart = index;
  return isAt(input, index, SLASH) ? parsePath(cursor, index) : parseOpaquePath(cursor, index);
}
