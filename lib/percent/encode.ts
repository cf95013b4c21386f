// The one percent-encoder: characters to the %HH escapes of their UTF-8 bytes.

import { isASCII, LAST_ASCII, SPACE } from '../base/ascii.js';
import { wellFormed } from '../base/characters.js';
import { HUGE_LENGTH } from '../base/limits.js';
import { outputOf, splice, splicerOf } from '../base/splicer.js';
import { characterOf, codePointAt, lengthOf, unitsOf } from '../base/units.js';
import { NON_ASCII_SET, type EncodeSet } from './encode-sets.js';

/** Up to this many units, a loop crosses a run sooner than a pattern starts. */
const SHORT_RUN = 4;

/** The escapes of each code point up to U+FFFF that has been met. */
let known: string[] | undefined;

/** Writes a byte as `%HH`. */
export function escapeByte(byte: number): string {
  return `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
}

/** Escapes any one character. An unpaired surrogate is written as U+FFFD. */
export function escapeCodePoint(codePoint: number): string {
  if (codePoint > 0xffff) return writeEscapes(codePoint);
  return ((known ??= new Array(0x10000))[codePoint] ??= writeEscapes(codePoint));
}

function writeEscapes(codePoint: number): string {
  return codePoint > LAST_ASCII
    ? encodeURI(wellFormed(characterOf(codePoint)))
    : escapeByte(codePoint);
}

/** Escapes the members of `set`. Escapes that are there already stay, unless `%` is a member. */
export function percentEncode(text: string, set: EncodeSet, space = '%20'): string {
  let index = set.skipASCII(text, 0);
  if (index === lengthOf(text)) return text;

  const splicer = splicerOf(text);
  for (let end; index < lengthOf(text); index = end) {
    const codePoint = codePointAt(text, index);
    end = index + unitsOf(codePoint);
    if (set.has(codePoint)) {
      splice(splicer, index, end, codePoint === SPACE ? space : escapeCodePoint(codePoint));
    } else if (lengthOf(text) > HUGE_LENGTH) {
      // A slice of wide text is wide too, and would double the memory that a huge URI takes.
      splice(splicer, index, end, characterOf(codePoint));
    } else if (codePoint <= LAST_ASCII && index - splicer.copied > SHORT_RUN) {
      end = set.skipASCII(text, end);
    }
  }
  return outputOf(splicer);
}

export function escapeNonASCII(text: string): string {
  return percentEncode(text, NON_ASCII_SET);
}

/** The longest `href` that goes through the buffers. */
const MAX_BUFFERED = 1024;

type Escaper = (href: string) => string;

let escapeShortHref: Escaper | undefined;

/** As `escapeNonASCII`, and faster on a whole `href`, where the engine has UTF-8 codecs. */
export function escapeHref(href: string): string {
  if (isASCII(href)) return href;
  if (lengthOf(href) > MAX_BUFFERED) return escapeNonASCII(href);
  return (escapeShortHref ??= bufferedEscaper() ?? escapeNonASCII)(href);
}

/** Escapes from one buffer into another, and so makes one string where `+` would make many. */
function bufferedEscaper(): Escaper | undefined {
  if (!globalThis.TextEncoder?.prototype.encodeInto || !globalThis.TextDecoder) return undefined;
  const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];
  // What is written for each byte fits a 32-bit cell, which one store copies.
  const cellSize = 4;
  const cells = new DataView(new ArrayBuffer(256 * cellSize));
  for (let byte = 0; byte < 256; byte++) {
    const written = byte > LAST_ASCII ? escapeByte(byte) : characterOf(byte);
    encoder.encodeInto(written, new Uint8Array(cells.buffer, byte * cellSize));
  }
  // A UTF-16 unit is three bytes at most.
  const bytes = new Uint8Array(MAX_BUFFERED * 3);
  const output = new DataView(new ArrayBuffer(bytes.length * cellSize));
  // Making a view takes a tenth of the time, so one is kept for each length.
  const views = new Array<Uint8Array>(output.byteLength);

  return (href) => {
    const { written } = encoder.encodeInto(href, bytes);
    let end = 0;
    for (let index = 0; index < written; index++) {
      const byte = bytes[index] as number;
      output.setInt32(end, cells.getInt32(byte * cellSize, true), true);
      end += byte > LAST_ASCII ? '%HH'.length : 1;
    }
    return decoder.decode((views[end] ??= new Uint8Array(output.buffer, 0, end)));
  };
}
