import { typeError } from '../base/errors.js';
import { withinMediumLimit, withinShortLimit } from '../base/limits.js';
import { outputOf, replaceEach, splice, splicerOf } from '../base/splicer.js';
import type { LegacyDecoder } from '../names/legacy-decoder.js';
import { asciiRunsOf } from './bytes.js';
import { everyNonASCII, replaceNonASCII } from './characters.js';
import { codecFor } from './codec.js';
import { escapableEncodingName } from './labels.js';
import { spellingsOf } from './spellings.js';
import { composingCodecFor } from './vietnamese.js';

/**
 * Makes what `NameIndex` of `iri-url/names` takes in `encodings`. It reads whatever the Encoding
 * Standard's decoder reads, and writes only what its encoder writes.
 *
 * @throws {RangeError} for an unknown label, or one of `replacement`, UTF-16 or ISO-2022-JP.
 * @example
 * const index = new NameIndex({ encodings: [legacyDecoder('shift_jis')] });
 * index.add('日本', 1);
 * index.lookup('%93%FA%96%7B').status; // 'found'
 */
export function legacyDecoder(encoding: string): Required<LegacyDecoder> {
  const codec = codecFor(escapableEncodingName(encoding));
  return {
    decode(segment) {
      const splicer = splicerOf(checkedText(segment));
      for (const { 0: run, index } of asciiRunsOf(segment)) {
        if (!run.includes('%')) continue;
        const text = codec.decode(run);
        if (text === undefined) return undefined;
        splice(splicer, index, index + run.length, text);
      }
      return outputOf(splicer);
    },
    encode(name) {
      const { escapesOf } = composingCodecFor(codec.name);
      if (!everyNonASCII(checkedText(name), escapesOf)) return undefined;
      return replaceNonASCII(
        replaceEach(name, /%/g, () => '%25'),
        (character) => escapesOf(character) as string,
      );
    },
    spellings: (name) => spellingsOf(withinShortLimit(checkedText(name)), codec),
  };
}

function checkedText(text: string): string {
  if (typeof text === 'string') return withinMediumLimit(text);
  throw typeError('ERR_INVALID_ARG_TYPE', `Expected a string, not ${typeof text}`);
}
