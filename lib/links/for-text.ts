import { hrefOrString, type Reference } from '../base/arguments.js';
import { sliceOf } from '../base/units.js';
import { IRI } from '../index.js';
import { escapeParts } from './escape.js';
import { findLinks } from './find-links.js';

/**
 * The string to paste into a sentence: readable as by `toIRI`, without credentials, and with
 * only that escaped which would keep `findLinks` from finding it whole.
 *
 * @throws {TypeError} where the class would.
 * @example
 * forText('https://example.com/caf%C3%A9_(Paris)'); // 'https://example.com/café_(Paris)'
 * forText('https://example.com/Inc.'); // 'https://example.com/Inc%2E'
 */
export function forText(reference: Reference): string {
  const iri = IRI.fromURI(hrefOrString(reference));
  iri.username = iri.password = '';
  // The `?` of an empty query would be read as the sentence's, and escaped it would join the path.
  if (iri.href.endsWith('?') && !iri.search && !iri.hash) iri.search = '';

  const { protocol, host, href } = iri;
  if (!host) return protocol + escapeParts(sliceOf(href, protocol.length));
  const parts = sliceOf(href, `${protocol}//${host}`.length);
  const needsPunycode = !isFoundWhole(host) && isFoundWhole(iri.uriHost);
  return `${protocol}//${needsPunycode ? iri.uriHost : host}${escapeParts(parts)}`;
}

function isFoundWhole(host: string): boolean {
  const text = `https://${host}/`;
  return findLinks(text)[0]?.text === text;
}
