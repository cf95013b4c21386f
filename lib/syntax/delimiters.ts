/** The index of the first `delimiter` in `text` from `start` up to `end`, or else `end`. */
export function indexOrEnd(text: string, delimiter: string, start: number, end: number): number {
  const index = text.indexOf(delimiter, start);
  return index < 0 || index > end ? end : index;
}
