import { decodeReadable } from '../mapping/readable.js';
import { join, split } from '../syntax/components.js';
import { textOf, type Reference } from '../syntax/reference.js';
import { hasNonASCIIEscape } from '../unicode/non-ascii-escape.js';
import { browserAuthority } from './browser-authority.js';
import { everyNonASCII } from './characters.js';
import { codecFor, type Codec } from './codec.js';
import { iriHost } from './host.js';
import { escapableEncodingName } from './labels.js';
import { toUTF8Escapes } from './transcode.js';

/**
 * Reads the escapes of each component in the first encoding that fits all of it. An encoding
 * fits where `toLegacyURI` gives the same bytes back and `toIRI` would show the characters.
 * A component that none fits stays as it is.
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
  const labels: readonly string[] = Array.isArray(encodings) ? encodings : [encodings];
  if (labels.length === 0) throw new TypeError('Expected at least one encoding');
  const codecs = [...new Set(labels.map(escapableEncodingName))].map(codecFor);
  const read = (component: string): string => readComponent(component, codecs);

  const parts = split(textOf(reference));
  const { scheme, userinfo, host, port, path, query, fragment } = parts;
  const readPath = read(path);
  const movesHost =
    readPath !== path &&
    browserAuthority(join({ ...parts, path: readPath })) !== browserAuthority(join(parts));
  return join({
    scheme,
    // For a browser a backslash ends the authority. Taken for a trail byte, it would move the host.
    userinfo: userinfo?.includes('\\') ? userinfo : userinfo && read(userinfo),
    host: host && iriHost(scheme, host),
    port,
    path: movesHost ? path : readPath,
    query: query && read(query),
    fragment: fragment && read(fragment),
  });
}

function readComponent(component: string, codecs: Codec[]): string {
  if (!hasNonASCIIEscape(component)) return component;
  for (const codec of codecs) {
    const escaped = toUTF8Escapes(component, codec);
    // A raw character that the encoding lacks would bar the way back.
    if (escaped === undefined || !everyNonASCII(component, codec.escapesOf)) continue;
    const readable = decodeReadable(escaped);
    if (!hasNonASCIIEscape(readable)) return readable;
  }
  return component;
}
