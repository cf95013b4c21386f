import { textOf, type Reference } from '../checks/arguments.js';
import { IRI } from '../index.js';
import { escapeCodePoint } from '../percent/encode.js';
import { codePointAt, unitsOf } from '../unicode/code-points.js';
import { Splicer } from '../unicode/splicer.js';
import { HARD, SOFT } from './characters.js';
import { readHost } from './host.js';
import { Termination } from './termination.js';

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
  const iri = IRI.fromURI(textOf(reference));
  iri.username = iri.password = '';
  // The `?` of an empty query would be read as the sentence's, and escaped it would join the path.
  if (iri.href.endsWith('?') && !iri.search && !iri.hash) iri.search = '';

  const { protocol, host, href } = iri;
  if (!host) return protocol + escapeParts(href.slice(protocol.length));
  const parts = href.slice(`${protocol}//${host}`.length);
  const needsPunycode = !isFoundWhole(iri.hostname) && isFoundWhole(iri.uriHostname);
  return `${protocol}//${needsPunycode ? iri.uriHost : host}${escapeParts(parts)}`;
}

function isFoundWhole(hostname: string): boolean {
  const { end, isTaken } = readHost(hostname, 0, true, false);
  return isTaken && end === hostname.replace(/\.$/, '').length;
}

function escapeParts(parts: string): string {
  // Only at the end is it known which brackets stay open, and would take the sentence's own.
  const isEscaped = new Uint8Array(parts.length);
  const termination = new Termination(parts, false);
  for (let index = 0, end; index < parts.length; index = end) {
    const codePoint = codePointAt(parts, index);
    const term = termination.read(index, codePoint);
    end = index + unitsOf(codePoint);
    if (term === HARD || (term === SOFT && end === parts.length)) isEscaped[index] = 1;
  }
  for (const index of termination.open) isEscaped[index] = 1;

  const splicer = new Splicer(parts);
  isEscaped.forEach((isSet, index) => {
    if (!isSet) return;
    const codePoint = codePointAt(parts, index);
    splicer.splice(index, index + unitsOf(codePoint), escapeCodePoint(codePoint));
  });
  return splicer.output();
}
