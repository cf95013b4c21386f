// The URL Standard's parser, as of July 2026. It makes one pass, in which each state is a function
// that calls the next, and writes only where the input needs repair.

import { Failure } from '../checks/failure.js';
import { MAX_BASE_LENGTH, MAX_HREF_LENGTH, MAX_LENGTH } from '../checks/sizes.js';
import { unicodeDomain } from '../host/domain.js';
import { isStableDomain } from '../host/stable.js';
import { decodeOneByOne } from '../mapping/readable.js';
import { hasAuthority } from '../syntax/offsets.js';
import { detached, position } from '../unicode/splicer.js';
import { flatten, lengthOf, sliceOf } from '../unicode/units.js';
import { IN_HOST } from './bits.js';
import { Cursor } from './cursor.js';
import { finishWithPath } from './path.js';
import { hostnameOf, type URLRecord } from './record.js';
import { parseScheme } from './scheme.js';
import { cleanInput } from './whitespace.js';

/** A page's links share one base, so the last one is remembered. */
let lastBase: { text: string; url: URLRecord } | undefined;

/** https://url.spec.whatwg.org/#api-url-parser */
export function parse(input: string, base?: string): Cursor | Failure {
  const length = lengthOf(input) + (base === undefined ? 0 : lengthOf(base));
  if (length > MAX_LENGTH) return new Failure('input-too-long');
  if (base === undefined) return basicParse(input);
  if (lastBase !== undefined && base === lastBase.text) return basicParse(input, lastBase.url);

  const baseURL = parseBase(base);
  if (baseURL instanceof Cursor) return basicParse(input, baseURL);
  return new Failure(baseURL.reason, `in the base, ${baseURL.problem}`);
}

function parseBase(base: string): Cursor | Failure {
  // The base may be a slice of a large page, which must not be kept alive.
  const text = detached(base);
  const url = parse(text);
  if (lengthOf(text) > MAX_BASE_LENGTH) {
    // The engine, too, keeps the last text that a pattern has matched.
    /^/.test('');
  } else if (url instanceof Cursor && isFreeOfIDNA(text, url)) {
    lastBase = { text, url };
  }
  return url;
}

/** What IDNA made of a host is not remembered, as an import of `iri-url/idna` may change it. */
function isFreeOfIDNA(text: string, url: URLRecord): boolean {
  // `startsWith` would compare unit by unit what is nearly always the very same string.
  const isAsTyped = sliceOf(url.href, 0, lengthOf(text)) === text;
  return isAsTyped && (!(url.nonASCII & IN_HOST) || isStableDomain(hostnameOf(url)));
}

/** https://url.spec.whatwg.org/#concept-basic-url-parser */
function basicParse(input: string, base?: URLRecord): Cursor | Failure {
  const cursor = new Cursor(input);
  const failure = parseScheme(cursor, base);
  const isClean = failure === undefined && cursor.copied === 0 && cursor.shift === 0;
  return isClean && !cursor.hasDrive ? cursor : finishOrRestart(cursor, base, failure);
}

function finishOrRestart(
  cursor: Cursor,
  base: URLRecord | undefined,
  failure: Failure | undefined,
): Cursor | Failure {
  const { input } = cursor;
  // Tabs, newlines and spaces at the ends are rare, and every state escapes them or fails.
  if (failure || cursor.mayNeedCleaning) {
    const cleaned = cleanInput(input);
    if (cleaned !== input) {
      // What is written may be huge, and is about to be written again.
      cursor.blocks = undefined;
      return basicParse(cleaned, base);
    }
  }
  if (failure) return failure;
  if (position(cursor, lengthOf(input)) > MAX_HREF_LENGTH) return new Failure('input-too-long');
  finishWithPath(cursor, hasAuthority(cursor));
  flatten(cursor.href);
  return cursor;
}

/** For an `href` that was written here, and that escapes may have taken past the size limit. */
export function reparse(href: string): URLRecord {
  return basicParse(href) as URLRecord;
}

/** The same address, decoded as by `toIRI`. */
export function parseDecoded(url: URLRecord): URLRecord {
  const { href, hostStart, hostEnd } = url;
  const host =
    url.special && !(url.nonASCII & IN_HOST) ? unicodeDomain(hostnameOf(url)) : hostnameOf(url);
  const decoded = decodeOneByOne(sliceOf(href, 0, hostStart) + host + sliceOf(href, hostEnd));
  return decoded === href ? url : reparse(decoded);
}
