import { comparisonForm } from '../mapping/comparison.js';
import { decodeURIReference } from '../mapping/to-iri.js';
import { failed } from '../parser/failure.js';
import { isFinalASCII } from '../parser/fast-path.js';
import { Layout } from '../parser/layout.js';
import { parse } from '../parser/parse.js';
import { MAX_LENGTH, textOf, type Reference } from '../syntax/reference.js';
import { isASCII } from '../unicode/characters.js';
import { escapeNonASCII } from '../unicode/escape.js';
import { invalidIRI } from './error.js';
import { setGuard, wouldBeSentWrongly } from './http-guard.js';
import { INSPECT, inspectIRI } from './inspect.js';
import { LiveParams } from './search-params.js';
import {
  withHash,
  withHost,
  withHostname,
  withPassword,
  withPathname,
  withPort,
  withProtocol,
  withSearch,
  withUsername,
  type Setter,
} from './setters.js';
import { originOf, uriHostnameOf, uriOf } from './uri-form.js';

/** Whatever `URL` takes: a string, or something that turns into one, as `URL` and `IRI` do. */
type Input = string | { toString(): string };

/** Deep equality cannot see `#private` state, so `href` is mirrored under this own key. */
const HREF = Symbol('href');

interface Mirrored {
  [HREF]?: string;
}

function optionalText(value: Input | undefined): string | undefined {
  return value === undefined ? undefined : `${value}`;
}

function parseOrThrow(input: string, base?: string): string {
  const href = parse(input, base);
  if (failed(href)) throw invalidIRI(href, input, base);
  return href;
}

/**
 * A `URL` that keeps non-ASCII text as it was typed, and makes the ASCII form only when asked.
 *
 * @example
 * const iri = new IRI('../Dürst', 'https://例え.jp/People/x/');
 * iri.href; // 'https://例え.jp/People/Dürst'
 * iri.uriHref; // 'https://xn--r8jz45g.jp/People/D%C3%BCrst'
 */
export class IRI {
  // `#href` is the whole state. The next two are worked out from it when they are first needed.
  #href = '';
  #layout: Layout | undefined;
  #uriHref: string | undefined;
  #params: LiveParams | undefined;
  /** Whether `#params` has changes that `#href` lacks. A run of changes is written once. */
  #isStale = false;

  /** @throws {InvalidIRIError} where `URL` would throw, and past the size limits. */
  constructor(input: Input, base?: Input) {
    const text = `${input}`;
    if (base === undefined && isFinalASCII(text)) {
      (this as Mirrored)[HREF] = this.#href = this.#uriHref = text;
    } else {
      this.#store(parseOrThrow(text, optionalText(base)));
    }
  }

  /** As the constructor, but gives null for bad input. */
  static parse(input: Input, base?: Input): IRI | null {
    const href = parse(`${input}`, optionalText(base));
    return failed(href) ? null : IRI.#of(href);
  }

  static canParse(input: Input, base?: Input): boolean {
    return !failed(parse(`${input}`, optionalText(base)));
  }

  /**
   * As the constructor, but then decodes as `toIRI` does. For what arrives escaped.
   *
   * @example
   * IRI.fromURI('/%E6%9D%B1%E4%BA%AC', 'https://a.example').pathname; // '/東京'
   */
  static fromURI(input: Input, base?: Input): IRI {
    return IRI.#of(decodeURIReference(parseOrThrow(`${input}`, optionalText(base))));
  }

  static #of(href: string): IRI {
    const iri = new IRI('a:b');
    iri.#store(href);
    return iri;
  }

  /** The whole IRI, with non-ASCII text as it was typed. Setting a bad value throws. */
  get href(): string {
    if (this.#isStale) this.#writeParams();
    return this.#href;
  }

  set href(value: string) {
    this.#storeWithQuery(parseOrThrow(`${value}`));
  }

  /** The ASCII form: exactly the `href` of a `URL`. Setting it parses, then decodes as `toIRI`. */
  get uriHref(): string {
    if (this.#isStale) this.#writeParams();
    return (this.#uriHref ??= uriOf(this.#parts));
  }

  set uriHref(value: string) {
    this.#storeWithQuery(decodeURIReference(parseOrThrow(`${value}`)));
  }

  /** Always ASCII, as in `URL`, and so safe to compare. */
  get origin(): string {
    return originOf(this.#parts);
  }

  get protocol(): string {
    return `${this.#parts.scheme}:`;
  }

  set protocol(value: string) {
    this.#set(withProtocol, value);
  }

  get username(): string {
    return this.#parts.username;
  }

  set username(value: string) {
    this.#set(withUsername, value);
  }

  get password(): string {
    return this.#parts.password;
  }

  set password(value: string) {
    this.#set(withPassword, value);
  }

  get host(): string {
    return this.#parts.hostname + this.#parts.portSuffix;
  }

  set host(value: string) {
    this.#set(withHost, value);
  }

  /** May be a look-alike of another host. Security checks compare `uriHostname` or `origin`. */
  get hostname(): string {
    return this.#parts.hostname;
  }

  set hostname(value: string) {
    this.#set(withHostname, value);
  }

  get port(): string {
    return this.#parts.portSuffix.slice(1);
  }

  set port(value: string) {
    this.#set(withPort, value);
  }

  get pathname(): string {
    return this.#parts.path;
  }

  set pathname(value: string) {
    this.#set(withPathname, value);
  }

  get search(): string {
    return this.#parts.search;
  }

  set search(value: string) {
    if (this.#set(withSearch, value)) this.#resetParams();
  }

  /** Live in both directions. Its own `toString()` is escaped, as a form body must be. */
  get searchParams(): URLSearchParams {
    return (this.#params ??= new LiveParams(this.#parts.query, (hasRawText) => {
      this.#onParamsChange(hasRawText);
    }));
  }

  get hash(): string {
    return this.#parts.hash;
  }

  set hash(value: string) {
    this.#set(withHash, value);
  }

  /** The `username` of a `URL`. */
  get uriUsername(): string {
    return escapeNonASCII(this.#parts.username);
  }

  /** The `password` of a `URL`. */
  get uriPassword(): string {
    return escapeNonASCII(this.#parts.password);
  }

  /** The `host` of a `URL`. */
  get uriHost(): string {
    return uriHostnameOf(this.#parts) + this.#parts.portSuffix;
  }

  /** The `hostname` of a `URL`. */
  get uriHostname(): string {
    return uriHostnameOf(this.#parts);
  }

  /** The `pathname` of a `URL`. */
  get uriPathname(): string {
    return escapeNonASCII(this.#parts.path);
  }

  /** The `search` of a `URL`. */
  get uriSearch(): string {
    return escapeNonASCII(this.#parts.search);
  }

  /** The `hash` of a `URL`. */
  get uriHash(): string {
    return escapeNonASCII(this.#parts.hash);
  }

  /**
   * Whether `other` is the same address, however each is escaped (RFC 3986 §6.2.2). The fragment
   * counts, and Unicode is not normalized.
   *
   * @example
   * new IRI('https://a.example/é').equals('https://A.example:443/%c3%a9'); // true
   */
  equals(other: Reference): boolean {
    return comparisonForm(this.href) === comparisonForm(textOf(other));
  }

  /** A new `URL`, for clients that insist on one. */
  toURL(): URL {
    return new URL(this.uriHref);
  }

  toString(): string {
    return this.href;
  }

  toJSON(): string {
    return this.href;
  }

  static {
    // Bundlers rename classes, and `console.log` shows the name.
    Object.defineProperty(this, 'name', { value: 'IRI' });
    Object.defineProperties(this.prototype, {
      // The tag also keeps Vue from wrapping an IRI in a proxy, which would hide `#href`.
      [Symbol.toStringTag]: { value: 'IRI', configurable: true },
      [INSPECT]: { value: inspectIRI, configurable: true, writable: true },
    });
  }

  get #parts(): Layout {
    if (this.#isStale) this.#writeParams();
    return (this.#layout ??= new Layout(this.#href));
  }

  #store(href: string): void {
    const isURI = isASCII(href);
    (this as Mirrored)[HREF] = href;
    setGuard(this, !isURI && wouldBeSentWrongly(href));
    this.#href = href;
    this.#layout = undefined;
    this.#uriHref = isURI ? href : undefined;
    this.#isStale = false;
  }

  #storeWithQuery(href: string): void {
    this.#store(href);
    this.#resetParams();
  }

  /** Says whether the value was taken. */
  #set(setter: Setter, value: string): boolean {
    const text = `${value}`;
    const href = text.length > MAX_LENGTH ? undefined : setter(this.#parts, text);
    if (href === undefined || href.length > Math.max(MAX_LENGTH, this.#href.length)) return false;
    this.#store(href);
    return true;
  }

  #resetParams(): void {
    if (this.#params) LiveParams.reset(this.#params, this.#parts.query);
  }

  #onParamsChange(hasRawText: boolean): void {
    if (!this.#isStale) {
      // The old query goes now, and the new one is written when it is read, by deep equality too.
      const url = this.#parts;
      this.#store(url.splice(url.pathEnd, url.queryEnd, ''));
      Object.defineProperty(this, HREF, IRI.#liveMirror);
      this.#isStale = true;
    }
    setGuard(this, hasRawText || (this.#uriHref === undefined && wouldBeSentWrongly(this.#href)));
  }

  static readonly #liveMirror: PropertyDescriptor = {
    get(this: IRI): string {
      return this.#parts.href;
    },
    set(): void {},
  };

  #writeParams(): void {
    const query = this.#params && LiveParams.serialize(this.#params);
    const url = new Layout(this.#href);
    this.#store(url.splice(url.pathEnd, url.pathEnd, query ? `?${query}` : ''));
  }
}
