import type { LegacyDecoder } from '../names/legacy-decoder.js';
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
export declare function legacyDecoder(encoding: string): Required<LegacyDecoder>;
