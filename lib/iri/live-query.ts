import { tooLong } from '../checks/limits.js';
import { MANY_PAIRS, MAX_LENGTH, MAX_PAIRS } from '../checks/sizes.js';
import { hasSoundURL } from '../host/idna.js';
import { IN_QUERY } from '../parser/bits.js';
import { searchOf, type URLRecord } from '../parser/record.js';
import { setSearch } from '../parser/setters.js';
import { percentDecode } from '../percent/decode.js';
import { FORM_SET, URI_FORM_SET } from '../percent/encode-sets.js';
import { escapeNonASCII } from '../percent/encode.js';
import { formDecode, formEncode, pairsOf } from '../percent/form.js';
import { isASCII } from '../unicode/ascii.js';
import { wellFormed } from '../unicode/code-points.js';
import { replaceEach } from '../unicode/splicer.js';
import { lengthOf } from '../unicode/units.js';
import { addGuard, needsGuard, removeGuard } from './http-guard.js';
import { liveParamsClass, type ParamsObserver } from './live-params.js';
import { setPair, sortPairs, type AddPair, type Pair } from './pairs.js';
import { ParamList } from './param-list.js';
import { liveQueryOf, remember, STATE, unlessReadOnly, type Stateful } from './state.js';

/** For each IRI whose list has changed, the way to it that does not bring the state up to date. */
const watchers = new WeakMap<Stateful, LiveQuery>();

/** Keeps an IRI and its `searchParams` in step. A run of changes is written once, when read. */
export class LiveQuery implements ParamsObserver {
  readonly params: URLSearchParams;
  readonly #iri: Stateful;
  readonly #owner: URL | undefined;
  /** From the first change on, the IRI's state. Its query is out of date while `#isStale`. */
  #state: URLRecord;
  #isStale = false;
  /**
   * Each name with its whole pair as it is written in the `href`. The list does not know which text
   * came raw, and so is to stay raw; while there is none, the list can write the query itself.
   */
  #written: Pair[] | undefined;
  /** An estimate of the length that the `href` will have. */
  #length = 0;

  constructor(iri: Stateful) {
    const url = (this.#state = iri[STATE]);
    const search = checkedSearchOf(url);
    const Params = liveParamsClass();
    const needsOwner =
      hasMorePairsThan(MANY_PAIRS, search) &&
      !(Params.prototype instanceof ParamList) &&
      hasSoundURL();
    this.#iri = iri;
    this.#owner = needsOwner ? new URL(`a:${search}`) : undefined;
    this.params = new Params(search, this, this.#owner);
  }

  /** Replaces the list, for a query that was set on the IRI. */
  reset(search: string): void {
    this.#written = undefined;
    if (this.#owner) this.#owner.search = search;
    else liveParamsClass().reset(this.params, search);
  }

  willAdd(name: string, value: string, add: AddPair): void {
    const added = lengthOf(name) + lengthOf(value) + '&='.length;
    this.#watch();
    // The estimate knows nothing of what was removed since the last writing, or is about to be.
    if (this.#length + added > MAX_LENGTH) {
      const replaced = add === setPair ? this.params.getAll(name).join('').length : 0;
      if (lengthOf(this.#write().href) + added - replaced > MAX_LENGTH) throw tooLong();
    }

    const isNeeded = this.#written || !isASCII(name) || !isASCII(value);
    if (isNeeded) {
      const text = `${formEncode(name, FORM_SET)}=${formEncode(value, FORM_SET)}`;
      if (!isASCII(text)) unlessReadOnly(() => addGuard(this.#iri));
      const written = this.#written ?? writtenPairsOf(`${this.params}`);
      this.#written = add(written, [wellFormed(name), text]);
      if (add === setPair) this.#reviewGuard();
    }
    this.#length += added;
    this.#isStale = true;
  }

  willDelete(name: string, value: string | undefined): void {
    this.#watch();
    const values = this.params.getAll(name);
    let place = 0;
    this.#written = this.#written?.filter(
      (pair) => pair[0] !== name || (value !== undefined && values[place++] !== value),
    );
    this.#reviewGuard();
    this.#isStale = true;
  }

  willSort(): void {
    this.#watch();
    this.#written &&= sortPairs(this.#written);
    this.#isStale = true;
  }

  /** From now on, whatever reads the IRI's state, deep equality too, gets it up to date. */
  #watch(): void {
    if (this.#isStale) return;
    const iri = this.#iri;
    const url = (this.#state = iri[STATE]);
    if (!watchers.has(iri)) {
      const accessor = {
        get: () => this.#write(),
        set: (state: URLRecord) => (this.#state = state),
      };
      unlessReadOnly(() => Object.defineProperty(iri, STATE, accessor));
      watchers.set(iri, this);
    }
    this.#length = lengthOf(url.href);
    if (url.nonASCII & IN_QUERY) this.#written ??= writtenPairsOf(searchOf(url).slice(1));
  }

  #reviewGuard(): void {
    const isGuarded = needsGuard(this.#state.nonASCII & ~IN_QUERY);
    if (!isGuarded && this.#written?.every((pair) => isASCII(pair[1]))) removeGuard(this.#iri);
  }

  /** The Standard's update steps. https://url.spec.whatwg.org/#concept-urlsearchparams-update */
  #write(): URLRecord {
    if (this.#isStale) {
      const query = this.#written?.map((pair) => pair[1]).join('&') ?? `${this.params}`;
      this.#state = setSearch(this.#state, query);
      remember(this.#state, undefined, this);
      this.#isStale = false;
      this.#length = lengthOf(this.#state.href);
    }
    return this.#state;
  }
}

export function queryOf(iri: Stateful): LiveQuery {
  let query = watchers.get(iri) ?? liveQueryOf(iri[STATE]);
  if (!query) remember(iri[STATE], iri[STATE].memo.uriHref(), (query = new LiveQuery(iri)));
  return query;
}

/** A list gets only escaped text, as Node 20's misreads raw non-ASCII text next to a `%`. */
export function checkedSearchOf(url: URLRecord): string {
  const search = searchOf(url);
  if (hasMorePairsThan(MAX_PAIRS, search))
    throw tooLong('the query is longer than the limit of 4 Mi pairs');
  if (liveParamsClass().keepsBytes)
    return escapeNonASCII(percentDecode(search, 'replace', () => true));
  return url.nonASCII ? escapeNonASCII(search) : search;
}

function hasMorePairsThan(count: number, search: string): boolean {
  return search.length > count && search.split('&', count + 1).length > count;
}

function writtenPairsOf(query: string): Pair[] {
  return Array.from(pairsOf(query), (pair) => [
    formDecode(pair[0], 'replace'),
    pair.map(rewrite).join('='),
  ]);
}

/** A name or a value as the Standard writes it after any change, but what came raw stays raw. */
function rewrite(spelling: string): string {
  return replaceEach(spelling, /[\0-\x7F]+/g, (run) =>
    formEncode(formDecode(run, 'replace'), URI_FORM_SET),
  );
}
