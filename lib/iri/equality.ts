import { Failure } from '../base/errors.js';
import { sliceOf } from '../base/units.js';
import { settle, settleDataURL, settleFragment, settleHost } from '../mapping/spelling.js';
import { decodeNonASCII } from '../percent/decode.js';
import { FILE } from '../syntax/schemes.js';
import { parseURL, reparse } from '../url/parser/parse.js';
import { hostnameOf, protocolOf, type URLRecord } from '../url/record.js';
import { originOf, uriHostnameOf } from '../url/serialize.js';

/** Whether `text` parses to the address of a record, however each is escaped. */
export function isSameAddress(url: URLRecord, text: string): boolean {
  const key = keyOfText(text);
  // The `protocol` setter can leave a `file:` URL that parses otherwise, such as `file://localhost/`.
  return key !== undefined && key === comparisonKey(url.special === FILE ? reparse(url.href) : url);
}

/** The record ends with this call, as two huge ones and their keys would fill a heap. */
function keyOfText(text: string): string | undefined {
  const url = parseURL(text);
  return url instanceof Failure ? undefined : comparisonKey(url);
}

/** A `#` can stand only in the last part, and so keeps them apart. */
function comparisonKey(url: URLRecord): string {
  const { href, special, hostStart, hostEnd, queryEnd } = url;
  const hash = sliceOf(href, queryEnd);
  const address =
    protocolOf(url) === 'data:'
      ? [settleDataURL(sliceOf(href, 0, queryEnd), decodeNonASCII)]
      : [
          settle(sliceOf(href, 0, hostStart)),
          special ? uriHostnameOf(url) : settleHost(hostnameOf(url)),
          settle(sliceOf(href, hostEnd, queryEnd)),
        ];
  // A `blob:` URL has a host of its own in its path, and only a raw `:~:` starts a directive.
  const hasDirective = hash.includes(':~:');
  return [...address, originOf(url), hasDirective, settleFragment(hash)].join('#');
}
