import { comparisonForm } from '../mapping/comparison.js';
import { decodeURIReference } from '../mapping/to-iri.js';
import { NON_ASCII_AUTHORITY } from '../mapping/to-uri.js';
import { splitUserinfo } from '../parser/authority.js';
import { failed } from '../parser/failure.js';
import { scanFinal } from '../parser/fast-path.js';
import { parse } from '../parser/parse.js';
import { recordOf, type URLRecord } from '../parser/record.js';
import { join } from '../syntax/components.js';
import { MAX_LENGTH, textOf, type Reference } from '../syntax/reference.js';
import { asciiLength } from '../unicode/characters.js';
import { escapeNonASCII } from '../unicode/escape.js';
import { invalidIRI } from './error.js';
import { setGuard, wouldBeSentWrongly } from './http-guard.js';
import { INSPECT, inspectIRI } from './inspect.js';
import { LiveParams } from './search-params.js';
import {
  setHash,
  setHost,
  setHostname,
  setPassword,
  setPathname,
  setPort,
  setProtocol,
  setSearch,
  setUsername,
  type Setter,
} from './setters.js';
import { originOf, uriHostnameOf, withPort } from './uri-form.js';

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

function delimited(delimiter: string, part: string | undefined): string {
  return part ? delimiter + part : '';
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
  #record: URLRecord | undefined;
  #uriHref: string | undefined;
  #params: LiveParams | undefined;
  /** Whether `#params` has changes that `#href` lacks. A run of changes is written once. */
  #isStale = false;

  /** @throws {InvalidIRIError} where `URL` would throw, and past the size limits. */
  constructor(input: Input, base?: Input) {
    const text = `${input}`;
    const asciiEnd = base === undefined && scanFinal(text);
    if (asciiEnd) this.#store(text, asciiEnd);
    else this.#store(parseOrThrow(text, optionalText(base)));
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
    return this.#current;
  }

  set href(value: string) {
    this.#storeWithQuery(parseOrThrow(`${value}`));
  }

  /** The ASCII form: exactly the `href` of a `URL`. Setting it parses, then decodes as `toIRI`. */
  get uriHref(): string {
    const href = this.#current;
    // Only a non-ASCII host needs the record, which takes as long to make as the parse did.
    return (this.#uriHref ??= escapeNonASCII(
      NON_ASCII_AUTHORITY.test(href)
        ? join({ ...this.#url, host: uriHostnameOf(this.#url) })
        : href,
    ));
  }

  set uriHref(value: string) {
    this.#storeWithQuery(decodeURIReference(parseOrThrow(`${value}`)));
  }

  /** Always ASCII, as in `URL`, and so safe to compare. */
  get origin(): string {
    return originOf(this.#url);
  }

  get protocol(): string {
    return `${this.#url.scheme}:`;
  }

  set protocol(value: string) {
    this.#set(setProtocol, value);
  }

  get username(): string {
    return splitUserinfo(this.#url.userinfo)[0];
  }

  set username(value: string) {
    this.#set(setUsername, value);
  }

  get password(): string {
    return splitUserinfo(this.#url.userinfo)[1];
  }

  set password(value: string) {
    this.#set(setPassword, value);
  }

  get host(): string {
    return withPort(this.#url.host ?? '', this.#url);
  }

  set host(value: string) {
    this.#set(setHost, value);
  }

  /** May be a look-alike of another host. Security checks compare `uriHostname` or `origin`. */
  get hostname(): string {
    return this.#url.host ?? '';
  }

  set hostname(value: string) {
    this.#set(setHostname, value);
  }

  get port(): string {
    return this.#url.port ?? '';
  }

  set port(value: string) {
    this.#set(setPort, value);
  }

  get pathname(): string {
    return this.#url.path;
  }

  set pathname(value: string) {
    this.#set(setPathname, value);
  }

  get search(): string {
    return delimited('?', this.#url.query);
  }

  set search(value: string) {
    if (this.#set(setSearch, value)) this.#resetParams();
  }

  /** Live in both directions. Its own `toString()` is escaped, as a form body must be. */
  get searchParams(): URLSearchParams {
    return (this.#params ??= new LiveParams(this.#url.query, (hasRawText) => {
      this.#onParamsChange(hasRawText);
    }));
  }

  get hash(): string {
    return delimited('#', this.#url.fragment);
  }

  set hash(value: string) {
    this.#set(setHash, value);
  }

  /** The `username` of a `URL`. */
  get uriUsername(): string {
    return escapeNonASCII(this.username);
  }

  /** The `password` of a `URL`. */
  get uriPassword(): string {
    return escapeNonASCII(this.password);
  }

  /** The `host` of a `URL`. */
  get uriHost(): string {
    return withPort(uriHostnameOf(this.#url), this.#url);
  }

  /** The `hostname` of a `URL`. */
  get uriHostname(): string {
    return uriHostnameOf(this.#url);
  }

  /** The `pathname` of a `URL`. */
  get uriPathname(): string {
    return escapeNonASCII(this.pathname);
  }

  /** The `search` of a `URL`. */
  get uriSearch(): string {
    return escapeNonASCII(this.search);
  }

  /** The `hash` of a `URL`. */
  get uriHash(): string {
    return escapeNonASCII(this.hash);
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

  get #current(): string {
    if (this.#params && this.#isStale) {
      this.#storeRecord({
        ...recordOf(this.#href),
        query: LiveParams.serialize(this.#params) || undefined,
      });
    }
    return this.#href;
  }

  get #url(): URLRecord {
    const href = this.#current;
    return (this.#record ??= recordOf(href));
  }

  #store(href: string, asciiEnd = asciiLength(href)): void {
    const isURI = asciiEnd === href.length;
    (this as Mirrored)[HREF] = href;
    setGuard(this, !isURI && wouldBeSentWrongly(href, asciiEnd));
    this.#href = href;
    this.#record = undefined;
    this.#uriHref = isURI ? href : undefined;
    this.#isStale = false;
  }

  #storeRecord(url: URLRecord, href = join(url)): void {
    this.#store(href);
    this.#record = url;
  }

  #storeWithQuery(href: string): void {
    this.#store(href);
    this.#resetParams();
  }

  /** Says whether the change was within the size limit, and so was made. */
  #set(setter: Setter, value: string): boolean {
    const text = `${value}`;
    if (text.length > MAX_LENGTH) return false;
    const url = { ...this.#url };
    setter(url, text);
    const href = join(url);
    if (href.length > Math.max(MAX_LENGTH, this.#href.length)) return false;
    this.#storeRecord(url, href);
    return true;
  }

  #resetParams(): void {
    if (this.#params) LiveParams.reset(this.#params, this.#url.query);
  }

  #onParamsChange(hasRawText: boolean): void {
    if (!this.#isStale) {
      // The old query goes now, and the new one is written when it is read, by deep equality too.
      this.#set(setSearch, '');
      Object.defineProperty(this, HREF, { get: () => this.#current, set() {} });
      this.#isStale = true;
    }
    setGuard(this, hasRawText || (!this.#uriHref && wouldBeSentWrongly(this.#href)));
  }
}
