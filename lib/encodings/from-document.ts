import { percentEncodeAfterEncoding } from '@exodus/bytes/whatwg.js';
import { uncheckedTextOf, type Reference } from '../base/arguments.js';
import { Failure, invalidIRI } from '../base/errors.js';
import { MAX_MEDIUM_LENGTH } from '../base/limits.js';
import { lengthOf } from '../base/units.js';
import { IRI } from '../index.js';
import { EncodeSet } from '../percent/encode-sets.js';
import { cleanInput, locateInput } from '../url/input.js';
import { outputEncodingName } from './labels.js';

/** The special schemes, less those of WebSocket. Any other query is in UTF-8. */
const TAKES_ENCODING = ['http:', 'https:', 'ftp:', 'file:'];

/** The special-query percent-encode set, as the encoder takes it: its printable ASCII, in order. */
const ESCAPED_IN_QUERY = ' "#\'<>';

/** All encodings write ASCII alike, but for the shift codes, which ISO-2022-JP refuses. */
const WRITTEN_OTHERWISE = new EncodeSet('\x0E\x0F\x1B', 'URI');

const QUERY_TOO_LONG = 'the query is longer than the limit of 2 Mi units for a legacy encoding';

/**
 * A link in a document of the given encoding, as a browser resolves it. The query is escaped in
 * that encoding, and the rest stays readable. UTF-16 and `replacement` mean UTF-8.
 * https://url.spec.whatwg.org/#query-state
 *
 * @param reference The value of the attribute, with its character references decoded.
 * @param base The address of the document, or that of its `<base>`.
 * @throws {InvalidIRIError} where `new IRI` would, and for a query of over 2 Mi units to encode.
 * @throws {RangeError} for an unknown label.
 * @example
 * const link = fromDocument('/Grüße?q=Größe', 'https://a.example/', 'windows-1252');
 * link.href; // 'https://a.example/Grüße?q=Gr%F6%DFe'
 * link.uriHref; // 'https://a.example/Gr%C3%BC%C3%9Fe?q=Gr%F6%DFe'
 */
export function fromDocument(
  reference: Reference,
  base: Reference | undefined,
  encoding: string,
): IRI {
  const name = outputEncodingName(encoding);
  const input = uncheckedTextOf(reference);
  const iri = new IRI(input, base);
  if (name === 'utf-8' || !mayDependOnEncoding(input) || !TAKES_ENCODING.includes(iri.protocol))
    return iri;

  // The query is taken from the input, as the class has escaped some of it as UTF-8.
  const text = cleanInput(input);
  const { pathEnd, queryEnd } = locateInput(text);
  const query = text.slice(pathEnd, queryEnd);
  if (!mayDependOnEncoding(query)) return iri;
  if (query.length > MAX_MEDIUM_LENGTH) {
    const failure = new Failure('input-too-long', QUERY_TOO_LONG);
    throw invalidIRI(failure, input, base && uncheckedTextOf(base));
  }
  const escaped = percentEncodeAfterEncoding(name, query, ESCAPED_IN_QUERY);
  return new IRI(text.slice(0, pathEnd) + escaped + text.slice(queryEnd), base);
}

function mayDependOnEncoding(text: string): boolean {
  // By `call`, for the reason that lib/base/units.ts gives.
  const queryStart = String.prototype.indexOf.call(text, '?');
  return queryStart >= 0 && WRITTEN_OTHERWISE.skipASCII(text, queryStart) < lengthOf(text);
}
