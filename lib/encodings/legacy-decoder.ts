import type { LegacyDecoder } from '../mapping/legacy-decoder.js';
import { percentDecode } from '../percent/decode.js';
import { everyNonASCII, replaceNonASCII } from './characters.js';
import { codecFor } from './codec.js';
import { escapableEncodingName } from './labels.js';
import { toUTF8Escapes } from './transcode.js';

/**
 * Makes what `NameIndex` of `iri-url/names` takes in `encodings`.
 *
 * @throws {RangeError} for an unknown label, or one of `replacement`, UTF-16 or ISO-2022-JP.
 * @example
 * const index = new NameIndex({ encodings: [legacyDecoder('shift_jis')] });
 * index.add('日本', 1);
 * index.lookup('%93%FA%96%7B').status; // 'found'
 */
export function legacyDecoder(encoding: string): LegacyDecoder {
  const codec = codecFor(escapableEncodingName(encoding));
  return {
    decode(segment) {
      const escaped = toUTF8Escapes(segment, codec);
      return escaped && percentDecode(escaped, 'keep');
    },
    encode(name) {
      if (!everyNonASCII(name, codec.escapesOf)) return undefined;
      return replaceNonASCII(
        name.replaceAll('%', '%25'),
        (character) => codec.escapesOf(character) ?? '',
      );
    },
  };
}
