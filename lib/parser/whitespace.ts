// What the Standard takes out of its input before it parses.

import { wellFormed } from '../unicode/code-points.js';
import { SPACE } from '../unicode/codes.js';
import { replaceEach } from '../unicode/splicer.js';
import { lengthOf, sliceOf, unitAt } from '../unicode/units.js';

export const TABS_AND_NEWLINES = /[\t\n\r]+/g;

export function removeTabsAndNewlines(text: string): string {
  if (text.search(TABS_AND_NEWLINES) < 0) return text;
  // Surrogates are settled first: two halves with a tab between them are not a pair.
  return replaceEach(wellFormed(text), TABS_AND_NEWLINES, () => '');
}

/** The index of the first unit that is no C0 control or space. */
export function trimmedStart(text: string): number {
  let start = 0;
  while (start < lengthOf(text) && unitAt(text, start) <= SPACE) start++;
  return start;
}

export function trimControls(text: string): string {
  const start = trimmedStart(text);
  let end = lengthOf(text);
  while (end > start && unitAt(text, end - 1) <= SPACE) end--;
  return sliceOf(text, start, end);
}

export function cleanInput(text: string): string {
  return removeTabsAndNewlines(trimControls(text));
}
