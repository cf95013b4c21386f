// Reading text by UTF-16 unit, for the loops that must be fast.
//
// Strings have many inner kinds: sliced, joined, of one byte or two. Where `text.charCodeAt` or
// `text.length` has met more than four, as it does in any real program, V8 looks it up anew each
// time, and a loop takes twice as long. It does know what `call` calls and what `+` gives.
// Each method is named in full: bundlers make a `const` a `var`, whose value V8 does not trust.

/** The Standard's EOF code point: what is read past the end. */
export const EOF = -1;

/** `+` keeps every piece alive, at some 50 bytes each, so longer output is copied into blocks. */
export const BLOCK_LENGTH = 1024;

export function lengthOf(text: string): number {
  return ('' + text).length;
}

/** `index` must be within the text. */
export function unitAt(text: string, index: number): number {
  return String.prototype.charCodeAt.call(text, index);
}

export function sliceOf(text: string, start: number, end?: number): string {
  return String.prototype.slice.call(text, start, end);
}

/**
 * Has the engine copy a short joined text into one piece. The trim is only for that side effect:
 * a first slice or read would have it too, but more slowly, through V8's C++ runtime.
 */
export function flatten(text: string): void {
  if (lengthOf(text) <= BLOCK_LENGTH) text.trimStart();
}

export function unitOrEOF(text: string, index: number): number {
  return index < lengthOf(text) ? unitAt(text, index) : EOF;
}

export function isAt(text: string, index: number, unit: number): boolean {
  return index < lengthOf(text) && unitAt(text, index) === unit;
}

/** As `lastIndexOf`, which takes longer to start than this does to cross a segment. */
export function lastIndexOfUnit(text: string, unit: number, end: number): number {
  let index = end - 1;
  while (index >= 0 && unitAt(text, index) !== unit) index--;
  return index;
}

/** Where the run of a sticky pattern, which may be empty, ends. */
export function skip(run: RegExp, text: string, index: number): number {
  run.lastIndex = index;
  run.test(text);
  return run.lastIndex;
}

/** What comes before the first `delimiter`, and what comes after it, if anything. */
export function splitAt(text: string, delimiter: string): [before: string, after: string] {
  const index = text.indexOf(delimiter);
  return index < 0 ? [text, ''] : [sliceOf(text, 0, index), sliceOf(text, index + 1)];
}
