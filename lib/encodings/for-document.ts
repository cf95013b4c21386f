import { textOf, type Reference } from '../base/arguments.js';
import { withinMediumLimit } from '../base/limits.js';
import { replaceEach } from '../base/splicer.js';
import { uriHost } from '../mapping/domain.js';
import { isDataURL, splitDataURL, withPinnedHost } from '../mapping/pinning.js';
import { DISALLOWED_IN_IRI, DISALLOWED_IN_URI } from '../percent/encode-sets.js';
import { escapeNonASCII, percentEncode } from '../percent/encode.js';
import { join, split } from '../syntax/components.js';
import { replaceNonASCII } from './characters.js';
import { codecFor } from './codec.js';
import { encodingName, isUnicode } from './labels.js';
import { proofAgainstNFC } from './nfc-proof.js';

export interface ForDocumentOptions {
  /**
   * Whether the text is for an HTML or XML attribute: `&` and `'` are written as references,
   * and so are the characters that the encoding lacks. Default: false.
   */
  markup?: boolean | undefined;
}

// The ASCII that `toURI` escapes, some of which a browser would drop or take for a slash, and the
// escaped set, some of which XML forbids and HTML reads as other characters.
const escapeUnsafe = (text: string): string => percentEncode(text, DISALLOWED_IN_IRI);

/**
 * The text to put in a document of the given encoding (draft §4.7). Characters that the encoding
 * has stay, and the others are escaped as UTF-8. Outside UTF-8 and UTF-16 the query is always
 * escaped, as a browser would send it in the document's encoding, and so is what NFC would
 * change, as `fromBytes` would read it as another resource. A `data:` URL keeps its body.
 *
 * @throws {RangeError} for an unknown label, or one of `replacement`.
 * @example
 * forDocument('/日本/é?q=日', 'shift_jis'); // '/日本/%C3%A9?q=%E6%97%A5'
 * forDocument('/日本/é?a&b', 'shift_jis', { markup: true }); // '/日本/&#233;?a&amp;b'
 */
export function forDocument(
  reference: Reference,
  encoding: string,
  options?: ForDocumentOptions,
): string {
  const name = encodingName(encoding);
  const input = textOf(reference);
  // A URI may be longer, as an image in a `data:` URL is.
  if (DISALLOWED_IN_URI.skipASCII(input, 0) < input.length) withinMediumLimit(input);
  const fitToEncoding = (text: string, write: (character: string) => string): string => {
    if (isUnicode(name)) return text;
    const { escapesOf } = codecFor(name);
    const encodable = replaceNonASCII(text, (character) =>
      escapesOf(character) ? character : write(character),
    );
    return proofAgainstNFC(encodable, write);
  };
  const escape = (text: string): string =>
    options?.markup ? escapeUnsafe(text) : fitToEncoding(escapeUnsafe(text), escapeNonASCII);

  const escapeComponents = (text: string): string => {
    const parts = split(text);
    // More clients take Punycode than escapes in a domain.
    if (parts.host && escape(parts.host) !== parts.host)
      parts.host = uriHost(parts.scheme, parts.host);
    if (parts.query && !isUnicode(name))
      parts.query = percentEncode(parts.query, DISALLOWED_IN_URI);
    return escape(join(parts));
  };
  const escapeDataURL = ([head, rest]: [string, string]): string =>
    replaceEach(head, /[^ ]+/g, escape) + escapeComponents(rest);

  const text = isDataURL(input)
    ? escapeDataURL(splitDataURL(input))
    : escapeComponents(withPinnedHost(input));
  if (!options?.markup) return text;
  return fitToEncoding(replaceEach(text, /[&' ]/g, characterReference), characterReference);
}

function characterReference(character: string): string {
  return character === '&' ? '&amp;' : `&#${character.codePointAt(0)};`;
}
