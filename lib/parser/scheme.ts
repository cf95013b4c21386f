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
import { COLON, LOWER_CASE_BIT, NUMBER_SIGN, SLASH } from '../unicode/codes.js';
import { splice } from '../unicode/splicer.js';
import { isAt, lengthOf, sliceOf, unitAt } from '../unicode/units.js';
import { parseAuthority, parseSpecialAuthorityIgnoreSlashes } from './authority.js';
import type { Cursor } from './cursor.js';
import { parseFile } from './file.js';
import { parseOpaquePath, parsePath } from './path.js';
import { hasOpaquePath, type URLRecord } from './record.js';
import { parseRelative } from './relative.js';

/** Scheme start state and scheme state. https://url.spec.whatwg.org/#scheme-start-state */
export function parseScheme(cursor: Cursor, base: URLRecord | undefined): Failure | undefined {
  const { input } = cursor;
  let special = parseWebScheme(cursor);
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

/** Nearly all input starts with `http:` or `https:`, which are told without a loop or a slice. */
function parseWebScheme(cursor: Cursor): SpecialScheme | undefined {
  const { input } = cursor;
  if (lengthOf(input) < 6) return undefined;
  const first = unitAt(input, 0);
  // Letter case is ignored only after a capital `H`, which shows that the scheme needs repair.
  const small = first === 0x48 ? LOWER_CASE_BIT : 0;
  const startsWithHTTP =
    (first | small) === 0x68 &&
    (unitAt(input, 1) | small) === 0x74 &&
    (unitAt(input, 2) | small) === 0x74 &&
    (unitAt(input, 3) | small) === 0x70;
  if (!startsWithHTTP) return undefined;
  const next = unitAt(input, 4);
  const isSecure = (next | small) === 0x73;
  if ((isSecure ? unitAt(input, 5) : next) !== COLON) return undefined;
  const special = isSecure ? HTTPS : HTTP;
  if (small !== 0) splice(cursor, 0, special.protocol.length, special.protocol);
  return special;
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
