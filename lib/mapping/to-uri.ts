import { textOf, type Reference } from '../base/arguments.js';
import { replaceEach } from '../base/splicer.js';
import { lengthOf } from '../base/units.js';
import { STRAY_PERCENT } from '../percent/decode.js';
import { DISALLOWED_IN_URI } from '../percent/encode-sets.js';
import { escapeCodePoint, percentEncode } from '../percent/encode.js';
import { indexOrEnd, join, split, type Components } from '../syntax/components.js';
import { startsWithScheme } from '../syntax/schemes.js';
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

/** Most references start so, and have no host to convert or to keep in place. */
const PLAIN_WEB_ORIGIN = /^https?:\/\/[\w.-]{1,253}\//;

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
  const isURI = DISALLOWED_IN_URI.skipASCII(given, 0) === lengthOf(given);
  if (isURI && !options?.strict) return given;
  const text = isURI || PLAIN_WEB_ORIGIN.test(given) ? given : withURIHost(given, options);
  return options?.strict ? escapeStrictly(split(text)) : percentEncode(text, DISALLOWED_IN_URI);
}

function withURIHost(reference: string, options: ToURIOptions | undefined): string {
  const text = pinned(reference);
  return options?.idna !== false && startsWithScheme(text) ? withHost(text, uriHost) : text;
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
