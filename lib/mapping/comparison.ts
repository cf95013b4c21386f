// The one URI that all spellings of an address share (draft §3.3; RFC 3986 §6.2.2 and §6.2.3).

import { join, split } from '../syntax/components.js';
import { removeDotSegments } from '../syntax/dot-segments.js';
import { defaultPort, isSpecial, schemeEnd } from '../syntax/schemes.js';
import { escapeDisallowed } from '../unicode/escape.js';
import { replaceEach } from '../unicode/replace.js';
import { hostToASCII } from './idna.js';

// A stray `%`, or an escape that is in lower case or may stand for an unreserved character.
const UNSETTLED_ESCAPE = /%(?![89A-F][\dA-F])(?:[\da-fA-F]{2})?/g;

function settleEscape(escape: string): string {
  if (escape === '%') return '%25';
  const character = String.fromCharCode(parseInt(escape.slice(1), 16));
  return /[\w.~-]/.test(character) ? character : escape.toUpperCase();
}

function settle(text: string): string {
  return escapeDisallowed(replaceEach(text, UNSETTLED_ESCAPE, settleEscape));
}

/** `tidyRelative` removes the dot segments of a reference that has no scheme. */
export function comparisonForm(text: string, tidyRelative = removeDotSegments): string {
  // The scheme is found before decoding, or `%68ttp:` would turn into one.
  const parts = split(settle(text), schemeEnd(text));
  const scheme = (parts.scheme &&= parts.scheme.toLowerCase());
  const { host } = parts;
  parts.path = (scheme ? removeDotSegments : tidyRelative)(parts.path);

  if (host !== undefined) {
    parts.host = host.toLowerCase();
    if (scheme && isSpecial(scheme)) {
      if (/%[89A-F]/.test(host)) parts.host = hostToASCII(host) ?? parts.host;
      const port = parts.port?.replace(/^0+(?=\d)/, '');
      parts.port = port && port !== defaultPort(scheme) ? port : undefined;
      parts.path ||= '/';
    }
    parts.host = settle(parts.host);
  }
  return join(parts);
}
