/**
 * What is remembered beside a record, and is no part of the address. It is all private, so any two
 * are deeply equal. The record has no private fields of its own, as they are slow to make.
 */
export class Memo {
  readonly #uriHref: string | undefined;
  readonly #query: object | undefined;

  constructor(uriHref: string | undefined, query: object | undefined) {
    this.#uriHref = uriHref;
    this.#query = query;
  }

  uriHref(): string | undefined {
    return this.#uriHref;
  }

  /** https://url.spec.whatwg.org/#concept-url-query-object */
  query(): object | undefined {
    return this.#query;
  }
}

export const NO_MEMO = new Memo(undefined, undefined);
