// The one text that all spellings of a component share (draft §3.3; RFC 3986 §6.2.2). It decodes
// all that it can, and so is about as long as its input, but it is not fit for an IRI.

import { percentDecode } from '../percent/decode.js';
import { DISALLOWED_IN_IRI } from '../percent/encode-sets.js';
import { characterOf, wellFormed } from '../unicode/code-points.js';
import { replaceEach } from '../unicode/splicer.js';
import { splitAt } from '../unicode/units.js';

/** RFC 3986's reserved characters, and `%`: their escapes mean something else than they do. */
const RESERVED = ":/?#[]@!$&'()*+,;=%";

function settleEscapes(text: string): string {
  // A `%` that starts no escape, or an escape that is not in upper case.
  const unsettledEscape = /%(?![\dA-F]{2})(?:[\da-fA-F]{2})?/g;
  return replaceEach(wellFormed(text), unsettledEscape, (escape) =>
    escape === '%' ? '%25' : escape.toUpperCase(),
  );
}

export function settle(text: string): string {
  return percentDecode(settleEscapes(text), 'keep', (byte) => RESERVED.includes(characterOf(byte)));
}

/** After `:~:` comes a directive for the browser, in which `%2D` is not `-`. */
export function settleFragment(fragment: string): string {
  const [before] = splitAt(fragment, ':~:');
  const directive = percentDecode(
    settleEscapes(fragment.slice(before.length)),
    'keep',
    (byte) => !DISALLOWED_IN_IRI.has(byte),
  );
  return settle(before) + directive;
}

/** Only ASCII letters lose their case. */
export function settleHost(host: string): string {
  return settle(replaceEach(settle(host), /[A-Z]+/g, (capitals) => capitals.toLowerCase()));
}
