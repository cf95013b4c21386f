import { textOf, type Reference } from '../base/arguments.js';
import { replaceEach } from '../base/splicer.js';
import { lengthOf } from '../base/units.js';
import { STRAY_PERCENT } from '../percent/decode.js';
import { DISALLOWED_IN_URI } from '../percent/encode-sets.js';
import { escapeCodePoint, percentEncode } from '../percent/encode.js';
import { indexOrEnd, join, split, type Components } from '../syntax/components.js';
import { uriHost, withHost } from './domain.js';
import { pinned } from './pinning.js';

export interface ToURIOptions {
  /** Whether the non-ASCII host of a special scheme becomes Punycode, not escapes. Default: true. */
  idna?: boolean | undefined;
  /**
   * Whether a stray `%` and each delimiter that is out of place are escaped too, which gives valid
   * RFC 3986 if the port and the IP literal are valid. Default: false.
   */
  strict?: boolean | undefined;
}

/** Finds what RFC 3986 allows in no component, and the given delimiters. */
const outOfPlace = (delimiters: string): RegExp =>
  new RegExp(`[#[\\]${delimiters}]|${STRAY_PERCENT}`, 'g');

const NEVER_ALLOWED = /* @__PURE__ */ outOfPlace('');
const NOT_IN_USERINFO = /* @__PURE__ */ outOfPlace('@');
/** In a host a colon would start the port, and in a first segment it would end a scheme. */
const NOT_IN_NAME = /* @__PURE__ */ outOfPlace(':');

const NON_ASCII_AUTHORITY = /^[a-z]+:\/\/[^/?#\x80-\uFFFF]*[\x80-\uFFFF]/i;

/** Spares most references the search for their host. The text is ASCII up to `plainEnd`. */
function mayHaveNonASCIIDomain(text: string, plainEnd: number): boolean {
  // No special scheme is longer than this, so a later slash comes after the host.
  const slash = text.indexOf('/', 'https://'.length);
  return (slash < 0 || slash > plainEnd) && NON_ASCII_AUTHORITY.test(text);
}

/**
 * Maps an IRI reference to a URI reference (draft §2.3, part II).
 * Escapes are left alone, so mapping twice changes nothing. A browser finds no other host in the
 * result, and no other body in a `data:` URL.
 *
 * @example
 * toURI('/Dürst%20x'); // '/D%C3%BCrst%20x'
 * toURI('https://例え.jp/'); // 'https://xn--r8jz45g.jp/'
 */
export function toURI(reference: Reference, options?: ToURIOptions): string {
  const given = textOf(reference);
  const plainEnd = DISALLOWED_IN_URI.skipASCII(given, 0);
  if (!options?.strict && plainEnd === lengthOf(given)) return given;
  let text = pinned(given);
  if (options?.idna !== false && (text !== given || mayHaveNonASCIIDomain(text, plainEnd))) {
    text = withHost(text, uriHost);
  }
  return options?.strict ? escapeStrictly(split(text)) : percentEncode(text, DISALLOWED_IN_URI);
}

function escapeStrictly(parts: Components): string {
  const { scheme, userinfo, host, port, path, query, fragment } = parts;
  const isLiteral = host?.[0] === '[' && host.endsWith(']');
  const nameEnd = scheme === undefined ? indexOrEnd(path, '/') : 0;
  return join({
    scheme,
    userinfo: userinfo && escapePart(userinfo, NOT_IN_USERINFO),
    host: isLiteral ? `[${escapePart(host.slice(1, -1))}]` : host && escapePart(host, NOT_IN_NAME),
    port: port && escapePart(port),
    path: escapePart(path.slice(0, nameEnd), NOT_IN_NAME) + escapePart(path.slice(nameEnd)),
    query: query && escapePart(query),
    fragment: fragment && escapePart(fragment),
  });
}

function escapePart(part: string, misplaced = NEVER_ALLOWED): string {
  const escaped = replaceEach(part, misplaced, (character) =>
    escapeCodePoint(character.charCodeAt(0)),
  );
  return percentEncode(escaped, DISALLOWED_IN_URI);
}
