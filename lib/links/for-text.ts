import { hrefOrString, type Reference } from '../base/arguments.js';
import { isASCII } from '../base/ascii.js';
import { MAX_DOMAIN_LENGTH, MAX_SHORT_LENGTH, withinMediumLimit } from '../base/limits.js';
import { sliceOf } from '../base/units.js';
import { IRI } from '../index.js';
import { displayParts } from '../text/index.js';
import { escapeParts } from './escape.js';
import { findLinks } from './find-links.js';

/**
 * The string to paste into a sentence: readable as by `toIRI`, without credentials, and with
 * only that escaped which would keep `findLinks` from finding it whole. A host is in Unicode only
 * where `display` shows it so.
 *
 * @throws {TypeError} where the class would, and past 2 Mi UTF-16 units.
 * @example
 * forText('https://example.com/caf%C3%A9_(Paris)'); // 'https://example.com/café_(Paris)'
 * forText('https://example.com/Inc.'); // 'https://example.com/Inc%2E'
 */
export function forText(reference: Reference): string {
  const iri = IRI.fromURI(withinMediumLimit(hrefOrString(reference)));
  iri.username = iri.password = '';
  // The `?` of an empty query would be read as the sentence's, and escaped it would join the path.
  if (iri.href.endsWith('?') && !iri.search && !iri.hash) iri.search = '';

  const { protocol, host, href } = iri;
  if (!host) return escapeParts(hidesDomain(iri) ? iri.uriHref : href, protocol.length);
  const origin = `${protocol}//${hostForText(iri)}`;
  return escapeParts(origin + sliceOf(href, `${protocol}//${host}`.length), origin.length);
}

function hostForText({ protocol, host, port, uriHost }: IRI): string {
  if (isASCII(host) || uriHost.length > MAX_DOMAIN_LENGTH) return uriHost;
  const shown = shownHosts(`${protocol}//${uriHost}`).join('') + (port && `:${port}`);
  return isFoundWhole(shown) || !isFoundWhole(uriHost) ? shown : uriHost;
}

/** Whether `display` keeps a domain in ASCII that the path names, as that of a `mailto:` does. */
function hidesDomain({ href, uriHref }: IRI): boolean {
  if (isASCII(href)) return false;
  if (uriHref.length > MAX_SHORT_LENGTH) return true;
  return shownHosts(uriHref).some((host) => /xn--|%/.test(host));
}

function shownHosts(uri: string): string[] {
  return displayParts(uri).flatMap(({ kind, text }) => (kind === 'host' ? text : []));
}

function isFoundWhole(host: string): boolean {
  const text = `https://${host}/`;
  return findLinks(text)[0]?.text === text;
}
