import { textOf, type Reference } from '../checks/arguments.js';
import { STRAY_PERCENT } from '../percent/decode.js';
import { DISALLOWED_IN_URI } from '../percent/encode-sets.js';
import { escapeByte, percentEncode } from '../percent/encode.js';
import { join, split, type Components } from '../syntax/components.js';
import { replaceEach } from '../unicode/splicer.js';
import { uriHost, withHost } from './host.js';

export interface ToURIOptions {
  /** Whether the non-ASCII host of a special scheme becomes Punycode, not escapes. Default: true. */
  idna?: boolean | undefined;
  /** Whether a stray `%`, a second `#` and brackets outside the host are escaped. Default: false. */
  strict?: boolean | undefined;
}

const NOT_IN_RFC_3986 = new RegExp(`[#[\\]]|${STRAY_PERCENT}`, 'g');

/** Spares most references the search for their host. */
const MAY_HAVE_NON_ASCII_HOST = /^[a-z]+:\/\/[^/?#\x80-\uFFFF]*[\x80-\uFFFF]/i;

/**
 * Maps an IRI reference to a URI reference (draft §2.3, part II).
 * Escapes are left alone, so mapping twice changes nothing.
 *
 * @example
 * toURI('/Dürst%20x'); // '/D%C3%BCrst%20x'
 * toURI('https://例え.jp/'); // 'https://xn--r8jz45g.jp/'
 */
export function toURI(reference: Reference, options?: ToURIOptions): string {
  let text = textOf(reference);
  if (options?.idna !== false && MAY_HAVE_NON_ASCII_HOST.test(text)) {
    text = withHost(text, uriHost);
  }
  return options?.strict ? escapeStrictly(split(text)) : percentEncode(text, DISALLOWED_IN_URI);
}

function escapeStrictly(parts: Components): string {
  const { scheme, userinfo, host, port, path, query, fragment } = parts;
  const escape = (part: string): string =>
    percentEncode(
      replaceEach(part, NOT_IN_RFC_3986, (character) => escapeByte(character.charCodeAt(0))),
      DISALLOWED_IN_URI,
    );
  const isLiteral = host?.[0] === '[' && host.endsWith(']');
  return join({
    scheme,
    userinfo: userinfo && escape(userinfo),
    host: isLiteral ? `[${escape(host.slice(1, -1))}]` : host && escape(host),
    port: port && escape(port),
    path: escape(path),
    query: query && escape(query),
    fragment: fragment && escape(fragment),
  });
}
