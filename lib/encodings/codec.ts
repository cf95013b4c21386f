// Characters to the escapes of their bytes in one encoding, and back.

import { TextDecoder } from '@exodus/bytes/encoding.js';
import { percentEncodeAfterEncoding } from '@exodus/bytes/whatwg.js';
import { ESCAPE_LENGTH, escapedByteAt } from '../percent/decode.js';
import { asciiMatching } from '../unicode/ascii.js';

export interface Codec {
  /** Reads ASCII text and its escapes as bytes. What is malformed becomes U+FFFD. */
  decode(ascii: string): string;
  /** Every byte of a character as `%HH`, or `undefined` if they would not decode back to it. */
  escapesOf(character: string): string | undefined;
}

const PRINTABLE_ASCII = asciiMatching(/[ -~]/);

/** Only the encodings of all Unicode have a character past this one, the end of plane 2. */
const LAST_TABULATED = 0x2ffff;

const codecs = new Map<string, Codec>();

/** The codec for the name of any encoding but UTF-16. */
export function codecFor(name: string): Codec {
  let codec = codecs.get(name);
  if (!codec) codecs.set(name, (codec = createCodec(name)));
  return codec;
}

function createCodec(name: string): Codec {
  const decoder = new TextDecoder(name, { ignoreBOM: true });
  const decode = (ascii: string): string => decoder.decode(bytesOf(ascii));
  const encode = (character: string): string =>
    percentEncodeAfterEncoding(name, character, PRINTABLE_ASCII);
  const coversUnicode = name === 'utf-8' || name === 'gb18030';
  // The encoder is slow to refuse a character, so it is asked once.
  const answers = new Map<number, string | undefined>();

  function escapesOf(character: string): string | undefined {
    const codePoint = character.codePointAt(0) ?? 0;
    if (codePoint > LAST_TABULATED) return coversUnicode ? encode(character) : undefined;
    if (!answers.has(codePoint)) {
      const escapes = encode(character);
      // Else `&#N;` for a missing character, or another character's bytes, as for a yen sign.
      answers.set(codePoint, decode(escapes) === character ? escapes : undefined);
    }
    return answers.get(codePoint);
  }
  return { decode, escapesOf };
}

/** The byte that is spelled at `index` of ASCII text, raw or escaped. */
export function byteAt(ascii: string, index: number): number {
  return escapedByteAt(ascii, index) ?? ascii.charCodeAt(index);
}

/** Where the spelling of the byte at `index` ends. */
export function afterByte(ascii: string, index: number): number {
  return index + (escapedByteAt(ascii, index) === undefined ? 1 : ESCAPE_LENGTH);
}

function bytesOf(ascii: string): Uint8Array {
  let length = 0;
  for (let index = 0; index < ascii.length; index = afterByte(ascii, index)) length++;
  const bytes = new Uint8Array(length);
  for (let index = 0, i = 0; i < length; index = afterByte(ascii, index)) {
    bytes[i++] = byteAt(ascii, index);
  }
  return bytes;
}
