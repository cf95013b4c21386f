import { FORM_SET } from '../parser/encode-sets.js';
import { isASCII, toWellFormed } from '../unicode/characters.js';
import { escapeNonASCII, iriEscaper } from '../unicode/escape.js';

const escapeForm = iriEscaper(FORM_SET);

/** The Standard's `application/x-www-form-urlencoded` encoding, keeping what an IRI keeps. */
function formEncode(text: string): string {
  return escapeForm(text).replaceAll('%20', '+');
}

function formDecode(source: string): string {
  return new URLSearchParams(`=${escapeNonASCII(source)}`).get('') ?? '';
}

/**
 * The names and values of a query that came with raw non-ASCII characters. A change to
 * `searchParams` writes the whole query anew, and this is how they come out raw again.
 */
export class Spellings {
  readonly #byText = new Map<string, string>();

  /** Notes the names and values of a query. What was escaped in them stays escaped. */
  addQuery(query: string): void {
    for (const pair of query.split('&')) {
      const equals = pair.indexOf('=');
      for (const source of [pair.slice(0, Math.max(equals, 0)), pair.slice(equals + 1)]) {
        if (isASCII(source)) continue;
        const spelling = source.replace(/[\0-\x7F]+/g, (ascii) =>
          escapeNonASCII(formEncode(formDecode(ascii))),
        );
        this.#byText.set(formDecode(source), spelling);
      }
    }
  }

  /** Notes a name or a value that a caller gave, and says whether it will be written raw. */
  addText(text: string): boolean {
    if (isASCII(text)) return false;
    const spelling = formEncode(text);
    if (isASCII(spelling)) return false;
    this.#byText.set(toWellFormed(text), spelling);
    return true;
  }

  isRaw(text: string): boolean {
    return this.#byText.has(text);
  }

  spell(text: string): string {
    return this.#byText.get(text) ?? escapeNonASCII(formEncode(text));
  }
}
