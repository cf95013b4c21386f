import { FORM_SET } from '../parser/encode-sets.js';
import { isASCII } from '../unicode/characters.js';
import { escapeNonASCII, iriEscaper } from '../unicode/escape.js';

/**
 * How to write the names and values of a query that came with raw non-ASCII characters. A change
 * to `searchParams` writes the whole query anew, and this is how they come out raw again.
 */
export type Spellings = Map<string, string>;

const escapeForm = iriEscaper(FORM_SET);

/** The Standard's `application/x-www-form-urlencoded` encoding, keeping what an IRI keeps. */
function formEncode(text: string): string {
  return escapeForm(text).replaceAll('%20', '+');
}

function formDecode(source: string): string {
  return new URLSearchParams(`=${escapeNonASCII(source)}`).get('') ?? '';
}

/** What was escaped in a name or a value of the query stays escaped. */
export function spellingsOf(search: string): Spellings {
  const spellings: Spellings = new Map();
  // Split at each `&`, and at the first `=` after it.
  for (const source of search
    .slice(1)
    .split('&')
    .flatMap((pair) => pair.split(/=(.*)/))) {
    if (isASCII(source)) continue;
    const spelling = source.replace(/[\0-\x7F]+/g, (ascii) => spell(new Map(), formDecode(ascii)));
    spellings.set(formDecode(source), spelling);
  }
  return spellings;
}

/** Notes a name or a value that a caller gave. */
export function noteText(spellings: Spellings, text: string): void {
  const spelling = formEncode(text);
  if (!isASCII(spelling)) spellings.set(text.toWellFormed(), spelling);
}

export function spell(spellings: Spellings, text: string): string {
  return spellings.get(text) ?? escapeNonASCII(formEncode(text));
}
