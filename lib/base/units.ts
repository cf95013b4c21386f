// Reading text by UTF-16 unit, for the loops that must be fast.
//
// Strings have many inner kinds: sliced, joined, of one byte or two. Where `text.charCodeAt` or
// `text.length` has met more than four, as it does in any real program, V8 looks it up anew each
// time, and a loop takes up to three times as long. It does know what `call` calls and what `+` gives.
// Each method is named in full: bundlers make a `const` a `var`, whose value V8 does not trust.

/** The Standard's EOF code point: what is read past the end. */
export const EOF = -1;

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

/** The code point that starts at `index`, which must be within the text. */
export function codePointAt(text: string, index: number): number {
  const unit = unitAt(text, index);
  const isSurrogate = unit >= 0xd800 && unit <= 0xdfff;
  return isSurrogate ? (text.codePointAt(index) as number) : unit;
}

/** The number of UTF-16 units that a code point takes. */
export function unitsOf(codePoint: number): number {
  return codePoint > 0xffff ? 2 : 1;
}

export function characterOf(codePoint: number): string {
  // `fromCodePoint` alone takes several times as long.
  return codePoint > 0xffff ? String.fromCodePoint(codePoint) : String.fromCharCode(codePoint);
}

/** Orders texts by their UTF-16 units. */
export function compareUnits(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}
