import { requireArguments, stringOf } from '../checks/arguments.js';
import { appendPair, setPair, type AddPair } from './pairs.js';
import { ParamList, scalarValuesOf } from './param-list.js';

/** What is told of each change before it is made, and may refuse it by throwing. */
export interface ParamsObserver {
  /** The text may be ill-formed: each list mends its own, and a second search would slow appends. */
  willAdd(name: string, value: string, add: AddPair): void;
  willDelete(name: string, value: string | undefined): void;
  willSort(): void;
}

interface LiveParamsClass {
  new (search: string, observer: ParamsObserver, owner?: URL): URLSearchParams;
  readonly prototype: URLSearchParams;
  /** Whether the list keeps bytes that are not UTF-8, as workerd's does, for U+FFFD. */
  readonly keepsBytes: boolean;
  /** Replaces a list, and tells no observer. */
  reset(params: URLSearchParams, search: string): void;
}

let made: LiveParamsClass | undefined;

/** The class of `searchParams`. It is made on first need, when any shim is in place. */
export function liveParamsClass(): LiveParamsClass {
  return (made ??= extend(listClass()));
}

/** The platform's list is preferred, as `fetch` reads it for a body. */
function listClass(): typeof URLSearchParams {
  try {
    const params = new URLSearchParams('?b=%C3%A9+%&a=1&a=2');
    params.delete('a', '1');
    params.sort();
    if (`${params}` === 'a=2&b=%C3%A9+%25' && params.size === 2) return URLSearchParams;
  } catch {
    // There is none, or it lacks a method.
  }
  // A `fetch` that comes with a shim knows a form body by this.
  Object.setPrototypeOf(ParamList.prototype, globalThis.URLSearchParams?.prototype ?? {});
  return ParamList as unknown as typeof URLSearchParams;
}

function extend(List: typeof URLSearchParams): LiveParamsClass {
  /** Given an `owner`, makes that URL's `searchParams` the new instance. */
  class AdoptingParams extends List {
    constructor(search: string, owner?: URL) {
      super(owner ? '' : search);
      if (owner) return Object.setPrototypeOf(owner.searchParams, new.target.prototype) as this;
    }
  }

  class LiveParams extends AdoptingParams {
    readonly #observer: ParamsObserver;

    constructor(search: string, observer: ParamsObserver, owner?: URL) {
      super(search, owner);
      this.#observer = observer;
    }

    static reset(params: URLSearchParams | ParamList, search: string): void {
      if (params instanceof ParamList) return ParamList.reset(params, search);
      for (const name of new Set(params.keys())) List.prototype.delete.call(params, name);
      for (const pair of new List(search)) List.prototype.append.apply(params, pair);
    }

    override append(name: string, value: string): void {
      requireArguments(2, arguments.length);
      this.#observer.willAdd((name = stringOf(name)), (value = stringOf(value)), appendPair);
      super.append(name, value);
    }

    override set(name: string, value: string): void {
      requireArguments(2, arguments.length);
      this.#observer.willAdd((name = stringOf(name)), (value = stringOf(value)), setPair);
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
  return Object.assign(LiveParams, { keepsBytes: `${new List('?%FF')}` === '%FF=' });
}
