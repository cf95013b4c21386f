// windows-1258 has one byte for only some toned vowels, and writes the rest as a vowel and a mark.
// Text from a legacy encoding is in NFC (draft §2.3, part I), where each is one character.

import { normalizeBounded } from '../base/nfc.js';
import { replaceEach } from '../base/splicer.js';
import { codecFor, type Codec } from './codec.js';

const VOWELS = 'aăâeêioôơuưyAĂÂEÊIOÔƠUƯY';
const TONES = '\u0300\u0301\u0303\u0309\u0323';
const VOWEL_AND_TONE = /* @__PURE__ */ new RegExp(`[${VOWELS}][${TONES}]`, 'g');

let vietnamese: Codec | undefined;

/** As `codecFor`, but in windows-1258 a vowel and its tone are the two bytes of one character. */
export function composingCodecFor(name: string): Codec {
  if (name !== 'windows-1258') return codecFor(name);
  return (vietnamese ??= withTonedVowels(codecFor(name)));
}

function withTonedVowels(codec: Codec): Codec {
  const tonedVowels = new Map<string, string>();
  const escapes = new Map<string, string>();
  for (const vowel of VOWELS) {
    for (const tone of TONES) {
      const toned = normalizeBounded(vowel + tone, 'NFC');
      tonedVowels.set(vowel + tone, toned);
      escapes.set(
        toned,
        `${vowel < '\x80' ? vowel : codec.escapesOf(vowel)}${codec.escapesOf(tone)}`,
      );
    }
  }
  const compose = (text: string): string =>
    replaceEach(text, VOWEL_AND_TONE, (pair) => tonedVowels.get(pair) as string);
  return {
    name: codec.name,
    decodeLoosely: (bytes) => compose(codec.decodeLoosely(bytes)),
    decode(ascii) {
      const text = codec.decode(ascii);
      return text && compose(text);
    },
    escapesOf: (character) => codec.escapesOf(character) ?? escapes.get(character),
  };
}
