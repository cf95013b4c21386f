// The one text that all spellings of a component share (draft §3.3; RFC 3986 §6.2.2). It decodes
// all that it can, and so is about as long as its input, but it is not fit for an IRI.

import { wellFormed } from '../base/characters.js';
import { replaceEach } from '../base/splicer.js';
import { characterOf, splitAt } from '../base/units.js';
import { percentDecode } from '../percent/decode.js';
import { DISALLOWED_IN_IRI } from '../percent/encode-sets.js';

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

/** For text in which an escape of ASCII is not its character, as it is read before it is decoded. */
export function settleKeepingASCII(text: string): string {
  return percentDecode(settleEscapes(text), 'keep', (byte) => !DISALLOWED_IN_IRI.has(byte));
}

/** After `:~:` comes a directive for the browser, in which `%2D` is not `-`. */
export function settleFragment(fragment: string): string {
  const [before] = splitAt(fragment, ':~:');
  return settle(before) + settleKeepingASCII(fragment.slice(before.length));
}

/** Up to its fragment. An escape before the comma can change the body: `;%62ase64` is no `;base64`. */
export function settleDataURL(text: string, settleHead: (head: string) => string): string {
  const [head] = splitAt(text, ',');
  return settleHead(head) + settle(text.slice(head.length));
}

/** Only ASCII letters lose their case. */
export function settleHost(host: string): string {
  return settle(replaceEach(settle(host), /[A-Z]+/g, (capitals) => capitals.toLowerCase()));
}
