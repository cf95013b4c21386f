const TAB_OR_NEWLINE = /[\t\n\r]/;

export function removeTabsAndNewlines(text: string): string {
  // Surrogates are settled first: two halves with a tab between them are not a pair.
  return TAB_OR_NEWLINE.test(text) ? text.toWellFormed().replace(/[\t\n\r]+/g, '') : text;
}

/** Trims C0 controls and spaces. A regular expression for the end would take quadratic time. */
export function trimControls(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 0x20) start++;
  while (end > start && text.charCodeAt(end - 1) <= 0x20) end--;
  return text.slice(start, end);
}
