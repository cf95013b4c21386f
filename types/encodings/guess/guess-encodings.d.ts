import { type Reference } from '../../base/arguments.js';
/**
 * The encodings that fit the escapes of a reference, the most plausible first, for `fromLegacyURI`.
 * UTF-8 is always a candidate. It comes first if any component is valid UTF-8, and stands alone
 * where nothing fits.
 *
 * @param candidates The labels to choose from. Default: the legacy encodings of the web.
 * @throws {RangeError} for an unknown label, or one of `replacement`, UTF-16 or ISO-2022-JP.
 * @example
 * guessEncodings('/h%E4hnchen')[0]; // 'windows-1252'
 * guessEncodings('/%A4%CF%A4%C6%A4%CA', ['shift_jis', 'euc-jp']); // ['euc-jp', 'shift_jis']
 */
export declare function guessEncodings(reference: Reference, candidates?: string | readonly string[]): string[];
