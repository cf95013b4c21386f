import { sliceOf } from '../base/units.js';
import { settle, settleDataURL, settleFragment, settleHost } from '../mapping/spelling.js';
import { decodeNonASCII } from '../percent/decode.js';
import { FILE } from '../syntax/schemes.js';
import { reparse } from '../url/parser/parse.js';
import { hostnameOf, protocolOf, type URLRecord } from '../url/record.js';
import { originOf, uriHostnameOf } from '../url/serialize.js';

/** Whether a record is the same address as one just parsed, however each is escaped. */
export function areEqual(a: URLRecord, b: URLRecord): boolean {
  const parts = comparedParts(b);
  // The `protocol` setter can leave a `file:` URL that parses otherwise, such as `file://localhost/`.
  return comparedParts(a.special === FILE ? reparse(a.href) : a).every(
    (part, index) => part === parts[index],
  );
}

function comparedParts(url: URLRecord): unknown[] {
  const { href, special, hostStart, hostEnd, queryEnd } = url;
  const hash = sliceOf(href, queryEnd);
  // Only a raw `:~:` starts a directive, and a `blob:` URL has a host of its own in its path.
  const rest = [settleFragment(hash), hash.split(':~:', 2).length, originOf(url)];
  if (protocolOf(url) === 'data:')
    return [settleDataURL(sliceOf(href, 0, queryEnd), decodeNonASCII), ...rest];
  return [
    settle(sliceOf(href, 0, hostStart)),
    special ? uriHostnameOf(url) : settleHost(hostnameOf(url)),
    settle(sliceOf(href, hostEnd, queryEnd)),
    ...rest,
  ];
}
