// Characters to the escapes of their bytes in one encoding, and back.

import { TextDecoder } from '@exodus/bytes/encoding.js';
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { escapeNonASCII } from '../percent/encode.js';
import { bytesOf, escapeBytes } from './bytes.js';
import { isSingleByte } from './labels.js';

export interface Codec {
  /** The encoding's name, in lower case. */
  name: string;
  /** Reads bytes as the Encoding Standard does. What is malformed becomes U+FFFD. */
  decodeLoosely(bytes: Uint8Array): string;
  /** Reads ASCII text and its escapes as bytes, or gives `undefined` if any are malformed. */
  decode(ascii: string): string | undefined;
  /** The escaped bytes of a non-ASCII character, or `undefined` if they would not decode back. */
  escapesOf(character: string): string | undefined;
}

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
  const loose = new TextDecoder(name, { ignoreBOM: true });
  const fatal = new TextDecoder(name, { ignoreBOM: true, fatal: true });
  const encode = encoderFor(name);
  const writesUnicode = name === 'utf-8' || name === 'gb18030';
  const readsUnicode = writesUnicode || name === 'gbk';
  // The encoder is slow to refuse a character, so it is asked once.
  const answers = new Map<number, string | undefined>();

  function decode(ascii: string): string | undefined {
    const bytes = bytesOf(ascii);
    const text = loose.decode(bytes);
    if (!text.includes('\uFFFD')) return text;
    // An error is slow to make, so the fatal decoder is asked only where U+FFFD may be a written one.
    return readsUnicode ? unlessRefused(() => fatal.decode(bytes)) : undefined;
  }

  function escapesOf(character: string): string | undefined {
    const codePoint = character.codePointAt(0) ?? 0;
    if (codePoint > LAST_TABULATED) return writesUnicode ? encode(character) : undefined;
    if (!answers.has(codePoint)) {
      const escapes = unlessRefused(() => encode(character));
      // They may be another character's bytes, as for a yen sign.
      answers.set(codePoint, escapes && decode(escapes) === character ? escapes : undefined);
    }
    return answers.get(codePoint);
  }
  return { name, decodeLoosely: (bytes) => loose.decode(bytes), decode, escapesOf };
}

function encoderFor(name: string): (character: string) => string {
  if (name === 'utf-8') return escapeNonASCII;
  const encode = (isSingleByte(name) ? createSinglebyteEncoder : createMultibyteEncoder)(name);
  return (character) => escapeBytes(encode(character));
}

function unlessRefused(convert: () => string): string | undefined {
  try {
    return convert();
  } catch {
    return undefined;
  }
}
