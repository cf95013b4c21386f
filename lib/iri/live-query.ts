import { isASCII } from '../base/ascii.js';
import { wellFormed } from '../base/characters.js';
import { HUGE_LENGTH, MAX_LENGTH, MAX_PAIRS, tooLong } from '../base/limits.js';
import { replaceEach } from '../base/splicer.js';
import { lengthOf } from '../base/units.js';
import { hasSoundURL } from '../host/idna.js';
import { percentDecode } from '../percent/decode.js';
import { escapeNonASCII } from '../percent/encode.js';
import { decodedPairsOf } from '../percent/form.js';
import { searchOf, type URLRecord } from '../url/record.js';
import { setSearch } from '../url/setters.js';
import { liveParamsClass, type ParamsObserver } from './live-params.js';
import { readOnly, RECORD, type QueryObject, type Stateful } from './state.js';
import { writePair, WrittenQuery } from './written-query.js';

/**
 * A `URLSearchParams` can only be emptied name by name, in quadratic time, unless it belongs to a
 * URL. That is slower to make and to append to, so only a query with more pairs than this gets one.
 */
const MANY_PAIRS = 2000;

/** Keeps an IRI and its `searchParams` in step. A run of changes is written once, when read. */
export class LiveQuery implements QueryObject, ParamsObserver {
  readonly params: URLSearchParams;
  readonly #iri: Stateful;
  /** The `URL` that a long list belongs to, which can replace it in linear time. */
  readonly #owner: URL | undefined;
  /** From the first change on, the IRI's record is kept here, and its query may be stale. */
  #url: URLRecord | undefined;
  #isStale = false;
  /** With no raw text the list writes the query itself, unless it is huge: Node's would fill a heap. */
  #written: WrittenQuery | undefined;
  /** The length that the `href` will have, but for what the serializer escapes or removes. */
  #length = 0;

  constructor(iri: Stateful) {
    const search = checkedSearchOf(iri[RECORD]);
    const Params = liveParamsClass();
    const needsOwner = hasMorePairsThan(MANY_PAIRS, search) && Params.isNative && hasSoundURL();
    const escaped = escapedForList(search);
    this.#iri = iri;
    this.#owner = needsOwner ? new URL(`a:${escaped ?? ''}`) : undefined;
    this.params = new Params(escaped ?? '', this, this.#owner);
    if (escaped === undefined) Params.appendAll(this.params, decodedPairsOf(search.slice(1)));
  }

  prepareReset(url: URLRecord): () => void {
    const search = checkedSearchOf(url);
    return () => {
      const Params = liveParamsClass();
      const escaped = escapedForList(search);
      this.#written = undefined;
      if (this.#owner) this.#owner.search = escaped ?? '';
      else Params.reset(this.params, escaped ?? '');
      if (escaped === undefined) Params.appendAll(this.params, decodedPairsOf(search.slice(1)));
    };
  }

  willAppend(name: string, value: string): void {
    const pair = this.#prepareToAdd(name, value, false);
    if (pair !== undefined) this.#written?.append(pair);
  }

  willSet(name: string, value: string): void {
    const pair = this.#prepareToAdd(name, value, true);
    if (pair === undefined) return;
    const places = this.#placesOf(wellFormed(name));
    if (places.length === 0) this.#written?.append(pair);
    else this.#written?.replace(places, pair);
  }

  willDelete(name: string, value: string | undefined): void {
    this.#watch();
    this.#written?.replace(this.#placesOf(name, value));
    this.#isStale = true;
  }

  willSort(): void {
    this.#watch();
    this.#written?.sort([...this.params.keys()]);
    this.#isStale = true;
  }

  /** Checks the limits. Gives the pair as it is written, unless the list will write the query. */
  #prepareToAdd(name: string, value: string, replaces: boolean): string | undefined {
    this.#watch();
    const typedLength = lengthOf(name) + '='.length + lengthOf(value);
    if (typedLength > MAX_LENGTH) throw tooLong();
    const canListWrite =
      !this.#written && this.#length + typedLength < HUGE_LENGTH && isASCII(name) && isASCII(value);
    const pair = canListWrite ? undefined : writePair(name, value);

    const added = '&'.length + (pair === undefined ? typedLength : lengthOf(pair));
    if (this.#length + added > MAX_LENGTH) {
      const replaced = replaces ? this.params.getAll(name).join('').length : 0;
      if (lengthOf(this.#update().href) + added - replaced > MAX_LENGTH) throw tooLong();
    }
    const isFull = this.#length >= MAX_PAIRS && this.params.size >= MAX_PAIRS;
    if (isFull && !(replaces && this.params.has(name))) throw tooManyPairs();

    if (!canListWrite) this.#written ??= new WrittenQuery(searchOf(this.#update()).slice(1));
    this.#length += added;
    this.#isStale = true;
    return pair;
  }

  /** The places in the list of the pairs with this name, and with this value if one is given. */
  #placesOf(name: string, value?: string): number[] {
    const places: number[] = [];
    let place = 0;
    this.params.forEach((otherValue, otherName) => {
      if (otherName === name && (value === undefined || otherValue === value)) places.push(place);
      place++;
    });
    return places;
  }

  /** From now on, whatever reads the IRI's record, deep equality too, gets it up to date. */
  #watch(): void {
    if (this.#isStale) return;
    const url = this.#iri[RECORD];
    if (!this.#url) {
      const accessor = {
        get: () => this.#update(),
        set: (changed: URLRecord) => {
          this.#url = changed;
          this.#isStale = false;
        },
      };
      if (!Reflect.defineProperty(this.#iri, RECORD, accessor)) throw readOnly();
      this.#url = url;
    }
    this.#length = lengthOf(url.href);
    const canListWrite = this.#length <= HUGE_LENGTH && isASCII(searchOf(url));
    if (!this.#written && !canListWrite) this.#written = new WrittenQuery(searchOf(url).slice(1));
  }

  /** The Standard's update steps. https://url.spec.whatwg.org/#concept-urlsearchparams-update */
  #update(): URLRecord {
    let url = this.#url as URLRecord;
    if (this.#isStale) {
      url = this.#url = setSearch(url, `${this.#written ?? this.params}`);
      this.#isStale = false;
      this.#length = lengthOf(url.href);
    }
    return url;
  }
}

function checkedSearchOf(url: URLRecord): string {
  const search = searchOf(url);
  if (hasMorePairsThan(MAX_PAIRS, search)) throw tooManyPairs();
  return search;
}

/**
 * A list gets only escaped text, as Node 20's misreads raw non-ASCII text next to a `%`. Gives
 * `undefined` where that text would fill a heap, and the pairs must be added one by one.
 */
function escapedForList(search: string): string | undefined {
  if (lengthOf(search) > HUGE_LENGTH) {
    if (!isASCII(search)) return undefined;
    // Node's list takes memory for each `+` that it reads.
    search = replaceEach(search, /\+/g, () => '%20');
  }
  return escapeNonASCII(
    liveParamsClass().keepsBytes ? percentDecode(search, 'replace', () => true) : search,
  );
}

function hasMorePairsThan(count: number, search: string): boolean {
  if (lengthOf(search) <= count) return false;
  let pairs = 1;
  for (let index = 0; (index = search.indexOf('&', index + 1)) > 0;) pairs++;
  return pairs > count;
}

function tooManyPairs(): TypeError {
  return tooLong('the query is longer than the limit of 4 Mi pairs');
}
