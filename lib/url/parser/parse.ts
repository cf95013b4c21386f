// The URL Standard's parser, as of July 2026. It makes one pass, in which each state is a function
// that calls the next, and writes only where the input needs repair.

import { isASCII } from '../../base/ascii.js';
import { Failure } from '../../base/errors.js';
import { MAX_BASE_LENGTH, MAX_HREF_LENGTH, MAX_LENGTH } from '../../base/limits.js';
import { detached, outputOf, position } from '../../base/splicer.js';
import { lengthOf, sliceOf } from '../../base/units.js';
import { isStableDomain } from '../../host/domain.js';
import { hasAuthority } from '../../syntax/components.js';
import { cleanInput } from '../input.js';
import { hostnameOf, recordOf, type URLRecord } from '../record.js';
import { cursorOver } from './cursor.js';
import { hostlessOutputOf } from './path.js';
import { parseScheme } from './scheme.js';

/** A page's links share one base, so the last one is remembered. */
let lastBase: { text: string; url: URLRecord } | undefined;

/** https://url.spec.whatwg.org/#api-url-parser */
export function parseURL(input: string, base?: string): URLRecord | Failure {
  const length = lengthOf(input) + (base === undefined ? 0 : lengthOf(base));
  if (length > MAX_LENGTH) return new Failure('input-too-long');
  if (base === undefined) return basicParse(input);
  if (lastBase !== undefined && base === lastBase.text) return basicParse(input, lastBase.url);

  const baseURL = parseBase(base);
  if (baseURL instanceof Failure)
    return new Failure(baseURL.reason, `in the base, ${baseURL.problem}`);
  return basicParse(input, baseURL);
}

/** For an `href` that was written here, and that escapes may have taken past the size limit. */
export function reparse(href: string): URLRecord {
  return basicParse(href) as URLRecord;
}

function parseBase(base: string): URLRecord | Failure {
  // The base may be a slice of a large page, which must not be kept alive.
  const text = detached(base);
  const url = basicParse(text);
  if (lengthOf(text) > MAX_BASE_LENGTH) forgetLastMatch();
  else if (!(url instanceof Failure) && isFreeOfIDNA(text, url)) lastBase = { text, url };
  return url;
}

/** An engine keeps the last text that any pattern has matched, and only another match frees it. */
function forgetLastMatch(): void {
  /^/.test('');
}

/** What IDNA made of a host is not remembered, as an import of `iri-url/idna` may change it. */
function isFreeOfIDNA(text: string, url: URLRecord): boolean {
  // `startsWith` would compare unit by unit what is nearly always the very same string.
  const isAsTyped = sliceOf(url.href, 0, lengthOf(text)) === text;
  const hostname = hostnameOf(url);
  return isAsTyped && (isASCII(hostname) || isStableDomain(hostname));
}

/** https://url.spec.whatwg.org/#concept-basic-url-parser */
function basicParse(input: string, base?: URLRecord): URLRecord | Failure {
  const cursor = cursorOver(input);
  const failure = parseScheme(cursor, base);
  const isAsTyped = failure === undefined && cursor.copied === 0 && cursor.shift === 0;
  if (isAsTyped && hasAuthority(cursor)) return recordOf(input, cursor.special, cursor);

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
  const href = hasAuthority(cursor) ? outputOf(cursor) : hostlessOutputOf(cursor);
  return recordOf(href, cursor.special, cursor);
}
