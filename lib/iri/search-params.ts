import { withinLimit } from '../syntax/reference.js';
import { isASCII } from '../unicode/characters.js';
import { escapeNonASCII } from '../unicode/escape.js';
import { Spellings } from './spellings.js';

// A `URLSearchParams` can only be emptied name by name, in quadratic time, unless it belongs to
// a URL. That is slower to make and to append to, so only a long query gets one.
const LONG_QUERY = 8192;

/** Given a URL, makes that URL's `searchParams` the new instance. */
class AdoptingParams extends URLSearchParams {
  constructor(init: string, url?: URL) {
    super(init);
    if (url) return Object.setPrototypeOf(url.searchParams, new.target.prototype) as this;
  }
}

/**
 * The `searchParams` of an IRI. The list is the native one, which `fetch` reads for a body; the
 * native parser is given only escaped text, as Node 20's misreads raw non-ASCII next to a `%`.
 */
export class LiveParams extends AdoptingParams {
  readonly #url: URL | undefined;
  readonly #onChange: (hasRawText: boolean) => void;
  /** The query as it was parsed, until the first change needs its spellings. */
  #source: string;
  #spellings: Spellings | undefined;
  #hasRawText = false;

  /** `onChange` is told whether the query, once written, will have raw non-ASCII characters. */
  constructor(query: string, onChange: (hasRawText: boolean) => void) {
    const search = `?${escapeNonASCII(query)}`;
    const url = search.length > LONG_QUERY ? new URL(`a:${search}`) : undefined;
    super(url ? '' : search, url);
    this.#url = url;
    this.#onChange = onChange;
    this.#source = query;
  }

  // These two are static so that they are no part of what users see on `searchParams`.

  /** Replaces the list, for a query that was set on the IRI. */
  static reset(params: LiveParams, query: string): void {
    params.#reset(query);
  }

  /** The query that the changed list stands for. */
  static serialize(params: LiveParams): string {
    const spellings = params.#spellings;
    if (!spellings || !params.#hasRawText) return params.toString();
    return Array.from(params, (pair) => pair.map((text) => spellings.spell(text)).join('=')).join(
      '&',
    );
  }

  override append(...pair: [name: string, value: string]): void {
    const texts = pair.map(toText) as typeof pair;
    super.append(...texts);
    this.#changed(texts, false);
  }

  override set(...pair: [name: string, value: string]): void {
    const texts = pair.map(toText) as typeof pair;
    super.set(...texts);
    this.#changed(texts, true);
  }

  override delete(...pair: [name: string, value?: string]): void {
    super.delete(...pair);
    this.#changed([], true);
  }

  override sort(): void {
    super.sort();
    this.#changed([], false);
  }

  #reset(query: string): void {
    const search = `?${escapeNonASCII(query)}`;
    if (this.#url) {
      this.#url.search = search;
    } else {
      for (const name of new Set(super.keys())) super.delete(name);
      for (const [name, value] of new URLSearchParams(search)) super.append(name, value);
    }
    this.#source = query;
    this.#spellings = undefined;
  }

  #changed(added: string[], hasRemoved: boolean): void {
    let spellings = this.#spellings;
    if (!spellings) {
      spellings = this.#spellings = new Spellings();
      this.#hasRawText = !isASCII(this.#source);
      if (this.#hasRawText) spellings.addQuery(this.#source);
    }
    for (const text of added.slice(0, 2)) {
      if (spellings.addText(text)) this.#hasRawText = true;
    }
    if (hasRemoved && this.#hasRawText)
      this.#hasRawText = this.#someText((text) => spellings.isRaw(text));
    this.#onChange(this.#hasRawText);
  }

  #someText(test: (text: string) => boolean): boolean {
    for (const pair of this) if (pair.some(test)) return true;
    return false;
  }
}

function toText(value: string): string {
  return withinLimit(`${value}`);
}
