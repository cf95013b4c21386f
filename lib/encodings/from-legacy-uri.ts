import { uncheckedTextOf, type Reference } from '../base/arguments.js';
import { withinMediumLimit } from '../base/limits.js';
import { replaceEach } from '../base/splicer.js';
import { unicodeHost, uriHost } from '../mapping/domain.js';
import { splitPathAfterAuthority } from '../mapping/pinning.js';
import { decodeReadable } from '../mapping/to-iri.js';
import { hasNonASCIIEscape } from '../percent/decode.js';
import { join, split } from '../syntax/components.js';
import { isUTF8 } from './bytes.js';
import type { Codec } from './codec.js';
import { escapableEncodingNames } from './labels.js';
import { readExactly } from './transcode.js';
import { composingCodecFor } from './vietnamese.js';

/**
 * Reads the escapes of each component in the first encoding that fits all of it. An encoding
 * fits where `toLegacyURI` gives the same bytes back and `toIRI` would show the characters.
 * A non-ASCII space keeps its bytes, and a component that none fits stays as it is. Nothing
 * after UTF-8 in the list is tried on a component that is valid UTF-8.
 *
 * The result names another URI, as an IRI's characters stand for UTF-8. `toLegacyURI` is the
 * way back.
 *
 * @throws {RangeError} for an unknown label, or one of `replacement`, UTF-16 or ISO-2022-JP.
 * @example
 * fromLegacyURI('/%93%FA%96%7B', 'shift_jis'); // '/日本'
 * fromLegacyURI('/f%EAte', ['utf-8', 'windows-1252']); // '/fête'
 */
export function fromLegacyURI(reference: Reference, encodings: string | readonly string[]): string {
  const codecs = escapableEncodingNames(encodings).map(composingCodecFor);
  const read = (component: string): string => readComponent(component, codecs);

  const text = withinMediumLimit(uncheckedTextOf(reference));
  const { scheme, userinfo, host, port, path, query, fragment } = split(text);
  const [authority, restOfPath] = splitPathAfterAuthority(text, path);
  return join({
    scheme,
    // For a browser a backslash ends the authority. Taken for a trail byte, it would move the host.
    userinfo: userinfo?.includes('\\') ? userinfo : userinfo && read(userinfo),
    // A host is never in a legacy encoding: it is Punycode, or escaped UTF-8 (RFC 3986 §3.2.2).
    host: host && iriHost(scheme, host),
    port,
    path: authority + read(restOfPath),
    query: query && read(query),
    fragment: fragment && read(fragment),
  });
}

/** The host as `toIRI` writes it, where `toURI` gives the same bytes back. */
function iriHost(scheme: string | undefined, host: string): string {
  const readable = decodeReadable(unicodeHost(scheme, host));
  const settle = (text: string): string =>
    replaceEach(text, /%[\da-f]{2}/gi, (escape) => escape.toUpperCase());
  return readable === host || settle(uriHost(scheme, readable)) === settle(host) ? readable : host;
}

function readComponent(component: string, codecs: Codec[]): string {
  if (!hasNonASCIIEscape(component)) return component;
  for (const codec of codecs) {
    const text = readExactly(component, codec);
    if (text !== undefined) return text;
    // UTF-8 that cannot be shown is still UTF-8, and any other reading of it is mojibake.
    if (codec.name === 'utf-8' && isUTF8(component)) break;
  }
  return component;
}
