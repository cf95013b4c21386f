// Reading a component's escapes in a legacy encoding, so that they can be written back.

import { isASCII } from '../base/ascii.js';
import { outputOf, splice, splicerOf } from '../base/splicer.js';
import { decodeReadable, escapeUnreadable } from '../mapping/to-iri.js';
import { hasNonASCIIEscape } from '../percent/decode.js';
import { escapeNonASCII } from '../percent/encode.js';
import { afterByte, afterBytes, asciiRunsOf } from './bytes.js';
import { everyNonASCII, isNonASCIISpace } from './characters.js';
import type { Codec } from './codec.js';
import { spellingsOfCharacter } from './spellings.js';

/** Marks, joiners, selectors, and the letters of Hangul and Kirat Rai that compose as marks do. */
const DEPENDENT_CHARACTER = /[\p{M}\u200C\u200D\u1161-\u11C2\u{16D67}\u{16D68}]/u;

/** Whether what `toIRI` shows of a text can depend on the order of its characters. */
export function needsContext(text: string): boolean {
  return DEPENDENT_CHARACTER.test(text);
}

/**
 * Decodes the escapes of non-ASCII characters other than spaces, and leaves all else as it is
 * spelled. Gives `undefined` unless the encoding fits: it writes just these bytes for these
 * characters, and `toIRI` would show them.
 */
export function readExactly(component: string, codec: Codec): string | undefined {
  // A raw character need not be one that `toIRI` would show, but the encoding must have it.
  if (!everyNonASCII(component, codec.escapesOf)) return undefined;
  const decoded = new Set<string>();
  const text = transcode(component, codec, (character) => {
    decoded.add(character);
    return character;
  });
  if (text === undefined) return undefined;

  const isShown = (characters: string): boolean => escapeUnreadable(characters) === characters;
  if (!needsContext(text)) return isShown([...decoded].join('')) ? text : undefined;
  if (isASCII(component)) return isShown(text) ? text : undefined;
  const asUTF8 = transcode(component, codec, escapeNonASCII) as string;
  return decodeReadable(asUTF8) === text ? text : undefined;
}

/** Puts what `write` gives in place of the bytes of each non-ASCII character other than a space. */
function transcode(
  component: string,
  codec: Codec,
  write: (character: string) => string,
): string | undefined {
  const splicer = splicerOf(component);
  for (const { 0: run, index: runStart } of asciiRunsOf(component)) {
    if (!hasNonASCIIEscape(run)) continue;
    const decoded = codec.decode(run);
    if (decoded === undefined) return undefined;

    // The decoded text and its spelling are walked side by side.
    let start = 0;
    for (const character of decoded) {
      const end = endOfCharacter(run, start, character, codec);
      if (end === undefined) return undefined;
      if (character >= '\x80' && !isNonASCIISpace(character))
        splice(splicer, runStart + start, runStart + end, write(character));
      start = end;
    }
  }
  return outputOf(splicer);
}

/** Where the character that was read at `start` ends, unless it would be written otherwise. */
function endOfCharacter(
  ascii: string,
  start: number,
  character: string,
  codec: Codec,
): number | undefined {
  if (character < '\x80') return afterByte(ascii, start);
  const written = codec.escapesOf(character);
  const end = written === undefined ? undefined : afterBytes(ascii, start, written);
  if (end !== undefined || !isNonASCIISpace(character)) return end;
  // A space keeps its bytes, so any spelling of it comes back.
  return spellingsOfCharacter(character, codec)
    .map((escapes) => afterBytes(ascii, start, escapes))
    .find((index) => index !== undefined);
}
