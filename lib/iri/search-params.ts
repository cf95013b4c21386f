import { withinLimit } from '../syntax/reference.js';
import { isASCII } from '../unicode/characters.js';
import { escapeNonASCII } from '../unicode/escape.js';
import { noteText, spell, spellingsOf, type Spellings } from './spellings.js';

// A `URLSearchParams` can only be emptied name by name, in quadratic time, unless it belongs to
// a URL. That is slower to make and to append to, so only a query of many pairs gets one.
const MANY_PAIRS = /^(?:[^&]*&){2000}/;

/** Given a URL, makes that URL's `searchParams` the new instance. */
class AdoptingParams extends URLSearchParams {
  constructor(search: string, url?: URL) {
    super(search);
    if (url) return Object.setPrototypeOf(url.searchParams, new.target.prototype) as this;
  }
}

/**
 * The `searchParams` of an IRI. The list is the native one, which `fetch` reads for a body. The
 * native parser gets only escaped text, as Node 20's misreads raw non-ASCII next to a `%`.
 */
export class LiveParams extends AdoptingParams {
  readonly #url: URL | undefined;
  readonly #onChange: (hasRawText: boolean) => void;
  /** The `search` as it was parsed, until the first change needs its spellings. */
  #source: string;
  #spellings: Spellings | undefined;

  /** `onChange` is told whether the query, once written, will have raw non-ASCII characters. */
  constructor(search: string, onChange: (hasRawText: boolean) => void) {
    const escaped = escapeNonASCII(search);
    const url = MANY_PAIRS.test(search) ? new URL(`a:${escaped}`) : undefined;
    super(escaped, url);
    this.#url = url;
    this.#onChange = onChange;
    this.#source = search;
  }

  // These two are static so that they are no part of what users see on `searchParams`.

  /** Replaces the list, for a query that was set on the IRI. */
  static reset(params: LiveParams, search: string): void {
    params.#reset(search);
  }

  /** The query that the changed list stands for. */
  static serialize(params: LiveParams): string {
    const spellings = params.#spellings;
    if (!spellings?.size) return params.toString();
    return [...params]
      .map((pair) => pair.map((text) => spell(spellings, text)).join('='))
      .join('&');
  }

  // Rest parameters keep the count of arguments, which the native methods check.

  override append(...pair: [name: string, value: string]): void {
    const texts = pair.slice(0, 2).map(toText) as typeof pair;
    super.append(...texts);
    this.#changed(texts);
  }

  override set(...pair: [name: string, value: string]): void {
    const texts = pair.slice(0, 2).map(toText) as typeof pair;
    super.set(...texts);
    this.#changed(texts, true);
  }

  override delete(...pair: [name: string, value?: string]): void {
    super.delete(...pair);
    this.#changed([], true);
  }

  override sort(): void {
    super.sort();
    this.#changed([]);
  }

  #reset(search: string): void {
    if (this.#url) {
      this.#url.search = escapeNonASCII(search);
    } else {
      for (const name of new Set(this.keys())) super.delete(name);
      for (const pair of new URLSearchParams(escapeNonASCII(search))) super.append(...pair);
    }
    this.#source = search;
    this.#spellings = undefined;
  }

  #changed(added: string[], mayHaveRemoved?: boolean): void {
    const spellings = (this.#spellings ??= spellingsOf(this.#source));
    for (const text of added) if (!isASCII(text)) noteText(spellings, text);
    if (mayHaveRemoved && spellings.size) {
      const texts = new Set([...this].flat());
      for (const text of spellings.keys()) if (!texts.has(text)) spellings.delete(text);
    }
    this.#onChange(spellings.size > 0);
  }
}

function toText(value: string): string {
  return withinLimit(`${value}`);
}
