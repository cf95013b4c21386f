import { LAST_ASCII } from '../base/ascii.js';
import { outputOf, splice, splicerOf, TextBuilder } from '../base/splicer.js';
import { compareUnits, lengthOf, sliceOf, unitAt } from '../base/units.js';
import { FORM_SET, NON_ASCII_SET, URI_FORM_SET } from '../percent/encode-sets.js';
import { formDecode, formEncode, pairsOf } from '../percent/form.js';
import { indexOrEnd } from '../syntax/components.js';

/**
 * The pairs of `searchParams` as they are written in the `href`, in the list's order. The list does
 * not know which text came raw, and so is to stay raw. They are kept as one string, as millions of
 * small ones would fill a heap.
 */
export class WrittenQuery {
  #text = new TextBuilder();

  /** Takes a query in any spelling, and writes it as the Standard does after a change. */
  constructor(query: string) {
    for (const [name, value] of pairsOf(query)) this.append(`${respell(name)}=${respell(value)}`);
  }

  append(pair: string): void {
    this.#text.add(this.#text.isEmpty ? pair : `&${pair}`);
  }

  /** Removes the pairs at these places, which are in order. A `replacement` stands for the first. */
  replace(places: readonly number[], replacement?: string): void {
    const text = `${this}`;
    const starts = startsOfPairs(text);
    const keep = (from: number, to: number): void => {
      if (from < to) this.append(sliceOf(text, starts[from] as number, (starts[to] as number) - 1));
    };
    this.#text = new TextBuilder();
    let next = 0;
    for (const place of places) {
      keep(next, place);
      if (next === 0 && replacement !== undefined) this.append(replacement);
      next = place + 1;
    }
    keep(next, starts.length - 1);
  }

  /** Sorts the pairs by their `names`, as the list is about to. */
  sort(names: readonly string[]): void {
    const text = `${this}`;
    const starts = startsOfPairs(text);
    const order = names
      .map((_, place) => place)
      .sort((a, b) => compareUnits(names[a] as string, names[b] as string));
    this.#text = new TextBuilder();
    for (const place of order)
      this.append(sliceOf(text, starts[place] as number, (starts[place + 1] as number) - 1));
  }

  toString(): string {
    return `${this.#text}`;
  }
}

export function writePair(name: string, value: string): string {
  return `${formEncode(name, FORM_SET)}=${formEncode(value, FORM_SET)}`;
}

/** A name or a value as the Standard writes it after any change, but what came raw stays raw. */
function respell(spelling: string): string {
  if (FORM_SET.skipASCII(spelling, 0) === lengthOf(spelling)) return spelling;
  const splicer = splicerOf(spelling);
  for (let start = 0, end; start < lengthOf(spelling); start = end + 1) {
    end = unitAt(spelling, start) > LAST_ASCII ? start : NON_ASCII_SET.skipASCII(spelling, start);
    if (end > start) splice(splicer, start, end, respellASCII(sliceOf(spelling, start, end)));
  }
  return outputOf(splicer);
}

function respellASCII(run: string): string {
  // One of these stands between each two words of raw text.
  if (run === '+' || run === '%20') return '+';
  return formEncode(formDecode(run, 'replace'), URI_FORM_SET);
}

/** Where each pair starts, and where one more would. */
function startsOfPairs(text: string): number[] {
  const starts = [0];
  for (let start = 0; start < lengthOf(text);)
    starts.push((start = indexOrEnd(text, '&', start) + 1));
  return starts;
}
