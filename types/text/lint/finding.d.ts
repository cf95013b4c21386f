import type { Span } from '../span.js';
/** `'error'` where a rule that must be kept is broken, and `'warning'` for all else. */
export type Severity = 'error' | 'warning';
/** What a finding is about. */
export type FindingCode = 'control' | 'bidi-control' | 'private-use' | 'surrogate' | 'not-nfc' | 'too-many-marks' | 'credentials' | 'unlikely-host' | 'non-ascii-host' | 'raw-delimiter' | 'symbol' | 'look-alike' | 'invisible' | 'joiner' | 'mixed-script' | 'bidi' | 'normalized' | 'hidden-character' | 'empty' | 'too-long' | 'scheme-not-allowed' | 'invalid' | 'no-idna' | 'bad-argument';
/**
 * Something wrong with an address, or risky in it.
 *
 * @example
 * const [finding] = lint('/a b');
 * finding.code; // 'raw-delimiter'
 * finding.index; // 2
 */
export interface Finding {
    code: FindingCode;
    severity: Severity;
    /** Where it starts in the given text, in UTF-16 units. */
    index: number;
    length: number;
    /** A sentence in English. Its wording may change, so match on `code`. */
    message: string;
}
export declare function error(code: FindingCode, { index, length }: Span, message: string): Finding;
export declare function warning(code: FindingCode, { index, length }: Span, message: string): Finding;
