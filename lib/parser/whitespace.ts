const TAB_OR_NEWLINE = /[\t\n\r]/;

export function removeTabsAndNewlines(text: string): string {
  // Surrogates are settled first: two halves with a tab between them are not a pair.
  return TAB_OR_NEWLINE.test(text) ? text.toWellFormed().replace(/[\t\n\r]+/g, '') : text;
}

/** Trims C0 controls and spaces. A pattern for what to take off the end would be quadratic. */
export function trimControls(text: string): string {
  return /[^\0- ](?:[^]*[^\0- ])?/.exec(text)?.[0] ?? '';
}
