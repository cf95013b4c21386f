import { FULL_STOP } from '../base/ascii.js';
import { sliceOf } from '../base/units.js';

/** What a host is judged by. */
export interface Rules {
  /** Whether they are those of UTS #58 alone. */
  standard: boolean;
  /** The top-level domains, in lower case. */
  listed: ReadonlySet<string>;
}

/** Whether IDNA reads it as a dot. By default, U+3002 ends a sentence instead. */
export function isDot(unit: number, rules: Rules): boolean {
  return (
    unit === FULL_STOP || unit === 0xff0e || unit === 0xff61 || (unit === 0x3002 && rules.standard)
  );
}

export function isListed(text: string, start: number, end: number, rules: Rules): boolean {
  const label = sliceOf(text, start, end);
  // In text that is not all Latin-1, `toLowerCase` takes longer than the look-up.
  return rules.listed.has(label) || rules.listed.has(label.toLowerCase());
}
