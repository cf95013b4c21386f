// Escapes in a legacy encoding to the UTF-8 escapes of the same characters.

import { ESCAPE_LENGTH, escapedByteAt, hasNonASCIIEscape } from '../percent/decode.js';
import { escapeNonASCII } from '../percent/encode.js';
import { RAW_NON_ASCII_RUN } from './characters.js';
import { afterByte, byteAt, type Codec } from './codec.js';

const ASCII_RUN = /[\0-\x7F]+/g;

/**
 * Rewrites the escapes of non-ASCII characters, and leaves all else as it is spelled. Gives
 * `undefined` unless the bytes are just those that the encoding writes for those characters.
 */
export function toUTF8Escapes(text: string, codec: Codec): string | undefined {
  let result = '';
  let copied = 0;
  // Raw non-ASCII characters are no bytes (draft §2.4, step 1), so each run is read by itself.
  for (const { 0: run, index } of text.matchAll(ASCII_RUN)) {
    if (!hasNonASCIIEscape(run)) continue;
    const transcoded = transcodeRun(run, codec);
    if (transcoded === undefined) return undefined;
    result += text.slice(copied, index) + transcoded;
    copied = index + run.length;
  }
  return result + text.slice(copied);
}

/** Walks the decoded text and its spelling side by side. */
function transcodeRun(ascii: string, codec: Codec): string | undefined {
  const decoded = codec.decode(ascii);
  let result = '';
  let decodedEnd = 0;
  let index = 0;
  for (const { 0: characters, index: start } of decoded.matchAll(RAW_NON_ASCII_RUN)) {
    const asciiStart = index;
    for (; decodedEnd < start; decodedEnd++) index = afterByte(ascii, index);
    result += ascii.slice(asciiStart, index) + escapeNonASCII(characters);
    decodedEnd += characters.length;

    for (const character of characters) {
      // Malformed bytes fail here too, as they are never those of the U+FFFD in their place.
      const expected = codec.escapesOf(character);
      if (expected === undefined) return undefined;
      for (let i = 0; i < expected.length; i += ESCAPE_LENGTH) {
        if (byteAt(ascii, index) !== escapedByteAt(expected, i)) return undefined;
        index = afterByte(ascii, index);
      }
    }
  }
  return result + ascii.slice(index);
}
