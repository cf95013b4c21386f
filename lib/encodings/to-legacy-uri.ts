import { isIRI, uncheckedTextOf, type Reference } from '../base/arguments.js';
import { describeCharacter, isInEscapedSet } from '../base/characters.js';
import { typeError } from '../base/errors.js';
import { withinMediumLimit } from '../base/limits.js';
import { normalizeText } from '../base/nfc.js';
import { outputOf, replaceEach, splice, splicerOf } from '../base/splicer.js';
import { characterOf } from '../base/units.js';
import { uriHost } from '../mapping/domain.js';
import { pinned, splitPathAfterAuthority } from '../mapping/pinning.js';
import { escapedCodePointAt, escapedLength } from '../percent/decode.js';
import { DISALLOWED_IN_URI } from '../percent/encode-sets.js';
import { percentEncode } from '../percent/encode.js';
import { join, split } from '../syntax/components.js';
import { asciiRunsOf, bytesOf, escapeBytes, isUTF8 } from './bytes.js';
import { everyNonASCII } from './characters.js';
import type { Codec } from './codec.js';
import { escapableEncodingName } from './labels.js';
import { composingCodecFor } from './vietnamese.js';

const NON_ASCII_CHARACTER = /[^\0-\x7F]/gu;
const C1_CONTROL = /[\x80-\x9F]/;

/**
 * As `toURI`, but for a server that expects its escapes in another encoding. The host is
 * written as `toURI` writes it, and escapes that are there already stay, but for an `IRI`'s
 * UTF-8 escapes of what cannot be seen.
 *
 * @throws {TypeError} for a character that the encoding lacks.
 * @throws {RangeError} for an unknown label, or one of `replacement`, UTF-16 or ISO-2022-JP.
 * @example
 * toLegacyURI('/s?q=日本', 'euc-jp'); // '/s?q=%C6%FC%CB%DC'
 */
export function toLegacyURI(reference: Reference, encoding: string): string {
  const codec = composingCodecFor(escapableEncodingName(encoding));
  const write = (component: string, componentName: string): string => {
    if (codec.name === 'utf-8') return escapeDisallowed(component);
    const converted = isIRI(reference) ? convertEscapedSet(codec, component) : component;
    return escapeDisallowed(escapeIn(codec, converted, componentName));
  };

  const text = pinned(withinMediumLimit(uncheckedTextOf(reference)));
  const { scheme, userinfo, host, port, path, query, fragment } = split(text);
  const [authority, restOfPath] = splitPathAfterAuthority(text, path);
  return join({
    scheme,
    userinfo: userinfo && write(userinfo, 'userinfo'),
    host: host && uriHost(scheme, host),
    port: port && escapeDisallowed(port),
    path: escapeDisallowed(authority) + write(restOfPath, 'path'),
    query: query && write(query, 'query'),
    fragment: fragment && write(fragment, 'fragment'),
  });
}

function escapeDisallowed(text: string): string {
  return percentEncode(text, DISALLOWED_IN_URI);
}

function escapeIn(codec: Codec, component: string, componentName: string): string {
  const refuse = (character: string): never => {
    const remedy = everyNonASCII(normalizeText(component, 'NFC'), codec.escapesOf)
      ? "call normalize('NFC') on the text first"
      : 'replace that character';
    throw typeError(
      'ERR_UNENCODABLE_CHARACTER',
      `Cannot write the ${componentName} in ${codec.name}, which lacks ` +
        `${describeCharacter(character)}: ${remedy}, or use toURI if the server takes UTF-8`,
    );
  };
  return replaceEach(component, NON_ASCII_CHARACTER, (character, index) => {
    const escapes = codec.escapesOf(character) ?? refuse(character);
    // A toned vowel may start with a raw `a` or `e`, which must not complete an escape.
    const followsHalfEscape = component[index - 2] === '%';
    return followsHalfEscape ? escapeBytes(bytesOf(escapes)) : escapes;
  });
}

/**
 * Converts the escapes that the class makes, of what cannot be seen. Any others may be legacy bytes
 * already, and stay. So does a character that the encoding lacks.
 */
function convertEscapedSet(codec: Codec, component: string): string {
  const splicer = splicerOf(component);
  for (const { 0: run, index: runStart } of asciiRunsOf(component)) {
    if (isLegacyText(codec, run)) continue;
    for (const { index } of run.matchAll(/%/g)) {
      const codePoint = escapedCodePointAt(run, index);
      if (codePoint === undefined || !isInEscapedSet(codePoint)) continue;
      const escapes = codec.escapesOf(characterOf(codePoint));
      const start = runStart + index;
      if (escapes !== undefined) splice(splicer, start, start + escapedLength(codePoint), escapes);
    }
  }
  return outputOf(splicer);
}

/** In such text, bytes look like UTF-8 only by chance: `%C2%A0` is two characters in windows-1251. */
function isLegacyText(codec: Codec, ascii: string): boolean {
  if (isUTF8(ascii)) return false;
  const text = codec.decode(ascii);
  return text !== undefined && !C1_CONTROL.test(text);
}
