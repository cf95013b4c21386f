import type { Span } from '../span.js';

/** `'error'` where a rule that must be kept is broken, and `'warning'` for all else. */
export type Severity = 'error' | 'warning';

/** What a finding is about. */
export type FindingCode =
  // Errors.
  | 'control'
  | 'bidi-control'
  | 'private-use'
  | 'surrogate'
  | 'not-nfc'
  | 'too-many-marks'
  // Warnings.
  | 'credentials'
  | 'unlikely-host'
  | 'non-ascii-host'
  | 'raw-delimiter'
  | 'symbol'
  | 'look-alike'
  | 'invisible'
  | 'joiner'
  | 'mixed-script'
  | 'bidi'
  // Warnings that only `fromInput` gives.
  | 'normalized'
  | 'hidden-character'
  // Errors that say why `fromInput` gave no IRI.
  | 'empty'
  | 'too-long'
  | 'scheme-not-allowed'
  | 'invalid'
  | 'no-idna'
  | 'bad-argument';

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

export function error(code: FindingCode, { index, length }: Span, message: string): Finding {
  return { code, severity: 'error', index, length, message };
}

export function warning(code: FindingCode, { index, length }: Span, message: string): Finding {
  return { code, severity: 'warning', index, length, message };
}
