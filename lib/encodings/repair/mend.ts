/** The kinds of damage that `repair` undoes. */
export type RepairCode = 'percent-u' | 'double-escape' | 'mojibake';

/**
 * Damage that starts at a known index, and what was meant.
 * @internal
 */
export interface Mend {
  code: RepairCode;
  end: number;
  /** Raw or escaped as UTF-8. A delimiter is always escaped. */
  meant: string;
}
