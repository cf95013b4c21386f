import { requireArguments, stringOf } from '../base/arguments.js';
import { ParamList, scalarValuesOf, type Pair } from './param-list.js';

/** What is told of each change before it is made, and may refuse it by throwing. */
export interface ParamsObserver {
  /** The text may be ill-formed: each list mends its own, and a second search would slow appends. */
  willAppend(name: string, value: string): void;
  willSet(name: string, value: string): void;
  willDelete(name: string, value: string | undefined): void;
  willSort(): void;
}

interface LiveParamsClass {
  new (search: string, observer: ParamsObserver, owner?: URL): URLSearchParams;
  /** Whether it extends the platform's list, and not our own. */
  readonly isNative: boolean;
  /** Whether the list keeps bytes that are not UTF-8, as workerd's does, for U+FFFD. */
  readonly keepsBytes: boolean;
  /** Replaces a list, and tells no observer. */
  reset(params: URLSearchParams, search: string): void;
  /** Adds to a list, and tells no observer. */
  appendAll(params: URLSearchParams, pairs: Iterable<Pair>): void;
}

let made: LiveParamsClass | undefined;

/** The class of `searchParams`. It is made on first need, when any shim is in place. */
export function liveParamsClass(): LiveParamsClass {
  return (made ??= extend(nativeList() ?? ownList()));
}

/** The platform's list is preferred, as `fetch` knows a form body by it. */
function nativeList(): typeof URLSearchParams | undefined {
  try {
    const params = new URLSearchParams('?b=%C3%A9+%&a=1&c&a=2');
    params.delete('c');
    params.sort();
    return `${params}` === 'a=1&a=2&b=%C3%A9+%25' ? URLSearchParams : undefined;
  } catch {
    // There is none, or it lacks a method.
    return undefined;
  }
}

function ownList(): typeof URLSearchParams {
  // A `fetch` that comes with a shim knows a form body by this.
  Object.setPrototypeOf(ParamList.prototype, globalThis.URLSearchParams?.prototype ?? {});
  return ParamList as unknown as typeof URLSearchParams;
}

/** Adds what the Standard gained in 2023 to a list that lacks it: `size`, and values in `has` and `delete`. */
function completed(List: typeof URLSearchParams): typeof URLSearchParams {
  const probe = new List('a=1&a=2');
  probe.delete('a', '1');
  if (probe.size === 1 && !probe.has('a', '1')) return List;

  class CompletedParams extends List {
    override has(name: string, value: string | undefined = undefined): boolean {
      requireArguments(1, arguments.length);
      return value === undefined
        ? super.has(name)
        : super.getAll(name).includes(scalarValuesOf(value));
    }

    override delete(name: string, value?: string): void {
      if (value === undefined) return super.delete(name);
      const kept = [...super.entries()].filter((pair) => pair[0] !== name || pair[1] !== value);
      refill(List, this, kept);
    }
  }
  Object.defineProperty(CompletedParams.prototype, 'size', {
    get(this: URLSearchParams): number {
      return [...this.keys()].length;
    },
  });
  return CompletedParams;
}

/** Replaces the pairs of a native list, past the methods of any subclass. */
function refill(
  List: typeof URLSearchParams,
  params: URLSearchParams,
  pairs: Iterable<Pair>,
): void {
  for (const name of new Set(params.keys())) List.prototype.delete.call(params, name);
  for (const pair of pairs) List.prototype.append.apply(params, pair);
}

function extend(List: typeof URLSearchParams): LiveParamsClass {
  /** Given an `owner`, makes that URL's `searchParams` the new instance. */
  class AdoptingParams extends completed(List) {
    constructor(search: string, owner?: URL) {
      super(owner ? '' : search);
      if (owner) return Object.setPrototypeOf(owner.searchParams, new.target.prototype) as this;
    }
  }

  class LiveParams extends AdoptingParams {
    readonly #observer!: ParamsObserver;

    constructor(search: string, observer?: ParamsObserver, owner?: URL) {
      // A program that calls `new params.constructor(…)` gets a plain list.
      if (!observer) return new List(search) as LiveParams;
      super(search, owner);
      this.#observer = observer;
    }

    static reset(params: URLSearchParams | ParamList, search: string): void {
      if (params instanceof ParamList) ParamList.reset(params, search);
      else refill(List, params, new List(search));
    }

    static appendAll(params: URLSearchParams, pairs: Iterable<Pair>): void {
      for (const pair of pairs) List.prototype.append.apply(params, pair);
    }

    override append(name: string, value: string): void {
      requireArguments(2, arguments.length);
      this.#observer.willAppend((name = stringOf(name)), (value = stringOf(value)));
      super.append(name, value);
    }

    override set(name: string, value: string): void {
      requireArguments(2, arguments.length);
      this.#observer.willSet((name = stringOf(name)), (value = stringOf(value)));
      super.set(name, value);
    }

    override delete(name: string, value: string | undefined = undefined): void {
      requireArguments(1, arguments.length);
      name = scalarValuesOf(name);
      if (value !== undefined) value = scalarValuesOf(value);
      this.#observer.willDelete(name, value);
      super.delete(name, value);
    }

    override sort(): void {
      this.#observer.willSort();
      super.sort();
    }
  }
  // So that it is logged as a plain list is.
  Object.defineProperty(LiveParams, 'name', { value: 'URLSearchParams' });
  // A static field would make the CommonJS build put `#observer` in a `WeakMap`, which is slow.
  return Object.assign(LiveParams, {
    isNative: List === globalThis.URLSearchParams,
    keepsBytes: `${new List('?%FF')}` === '%FF=',
  });
}
