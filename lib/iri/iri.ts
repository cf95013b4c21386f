import { comparisonForm } from '../mapping/comparison.js';
import { domainToASCII } from '../mapping/idna.js';
import { decodeReadable } from '../mapping/readable.js';
import { withUnicodeHost } from '../mapping/unicode-host.js';
import { splitUserinfo } from '../parser/authority.js';
import { parse, type Parsed } from '../parser/parse.js';
import { pathOf, recordOf } from '../parser/record.js';
import { locate, type Offsets } from '../syntax/components.js';
import { MAX_LENGTH, withinLimit, type Reference } from '../syntax/reference.js';
import { defaultPort, isSpecial } from '../syntax/schemes.js';
import { asciiLength, isASCII } from '../unicode/characters.js';
import { escapeNonASCII } from '../unicode/escape.js';
import { invalidIRI } from './error.js';
import { setGuard, wouldBeSentWrongly } from './http-guard.js';
import { INSPECT, SHOWN, type Inspect } from './inspect.js';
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

/** As `toIRI`, but with no size limit, which escaping may have taken `href` past. */
function decodeURIForm(href: string): string {
  return decodeReadable(withUnicodeHost(href));
}

function parseOrThrow(input: Input, base?: Input): Parsed {
  const text = `${input}`;
  const baseText = optionalText(base);
  const parsed = parse(text, baseText);
  if (parsed.reason) throw invalidIRI(parsed, text, baseText);
  return parsed;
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
  #offsets: Offsets | undefined;
  #uriHref: string | undefined;
  #params: LiveParams | undefined;
  /** Whether `#params` has changes that `#href` lacks. A run of changes is written once. */
  #isStale = false;

  /** @throws {InvalidIRIError} where `URL` would throw, and past the size limits. */
  constructor(input: Input, base?: Input) {
    const { href, asciiEnd } = parseOrThrow(input, base);
    this.#store(href, asciiEnd);
  }

  /** As the constructor, but gives null for bad input. */
  static parse(input: Input, base?: Input): IRI | null {
    const parsed = parse(`${input}`, optionalText(base));
    if (parsed.reason) return null;
    const iri = new IRI('a:');
    iri.#store(parsed.href, parsed.asciiEnd);
    return iri;
  }

  static canParse(input: Input, base?: Input): boolean {
    return !parse(`${input}`, optionalText(base)).reason;
  }

  /**
   * As the constructor, but then decodes as `toIRI` does. For what arrives escaped.
   *
   * @example
   * IRI.fromURI('/%E6%9D%B1%E4%BA%AC', 'https://a.example').pathname; // '/東京'
   */
  static fromURI(input: Input, base?: Input): IRI {
    const iri = new IRI(input, base);
    iri.#store(decodeURIForm(iri.#href));
    return iri;
  }

  /** The whole IRI, with non-ASCII text as it was typed. Setting a bad value throws. */
  get href(): string {
    return this.#current();
  }

  set href(value: string) {
    this.#storeWithQuery(parseOrThrow(value).href);
  }

  /** The ASCII form: exactly the `href` of a `URL`. Setting it parses, then decodes as `toIRI`. */
  get uriHref(): string {
    return this.#uri();
  }

  set uriHref(value: string) {
    this.#storeWithQuery(decodeURIForm(parseOrThrow(value).href));
  }

  /** Always ASCII, as in `URL`, and so safe to compare. */
  get origin(): string {
    const scheme = this.#slice(0, this.#at().colon);
    if (defaultPort(scheme)) return `${scheme}://${this.#uriHost()}`;
    const inner = scheme === 'blob' && IRI.parse(this.#pathname());
    return inner && /^https?:/.test(inner.href) ? inner.origin : 'null';
  }

  get protocol(): string {
    return this.#slice(0, this.#at().colon + 1);
  }

  set protocol(value: string) {
    this.#set(setProtocol, value);
  }

  get username(): string {
    return this.#credentials()[0];
  }

  set username(value: string) {
    this.#set(setUsername, value);
  }

  get password(): string {
    return this.#credentials()[1];
  }

  set password(value: string) {
    this.#set(setPassword, value);
  }

  get host(): string {
    return this.#slice(this.#at().hostStart, this.#at().pathStart);
  }

  set host(value: string) {
    this.#set(setHost, value);
  }

  /** May be a look-alike of another host. Security checks compare `uriHostname` or `origin`. */
  get hostname(): string {
    return this.#slice(this.#at().hostStart, this.#at().hostEnd);
  }

  set hostname(value: string) {
    this.#set(setHostname, value);
  }

  get port(): string {
    return this.#slice(this.#at().hostEnd + 1, this.#at().pathStart);
  }

  set port(value: string) {
    this.#set(setPort, value);
  }

  get pathname(): string {
    return this.#pathname();
  }

  set pathname(value: string) {
    this.#set(setPathname, value);
  }

  get search(): string {
    return this.#search();
  }

  set search(value: string) {
    if (this.#set(setSearch, value)) this.#resetParams();
  }

  /** Live in both directions. Its own `toString()` is escaped, as a form body must be. */
  get searchParams(): URLSearchParams {
    return (this.#params ??= new LiveParams(this.#search(), (hasRawText) =>
      this.#onParamsChange(hasRawText),
    ));
  }

  get hash(): string {
    return this.#delimited(this.#at().queryEnd);
  }

  set hash(value: string) {
    this.#set(setHash, value);
  }

  /** The `username` of a `URL`. */
  get uriUsername(): string {
    return escapeNonASCII(this.#credentials()[0]);
  }

  /** The `password` of a `URL`. */
  get uriPassword(): string {
    return escapeNonASCII(this.#credentials()[1]);
  }

  /** The `host` of a `URL`. */
  get uriHost(): string {
    return this.#uriHost();
  }

  /** The `hostname` of a `URL`. */
  get uriHostname(): string {
    return this.#uriHostname();
  }

  /** The `pathname` of a `URL`. */
  get uriPathname(): string {
    return escapeNonASCII(this.#pathname());
  }

  /** The `search` of a `URL`. */
  get uriSearch(): string {
    return escapeNonASCII(this.#search());
  }

  /** The `hash` of a `URL`. */
  get uriHash(): string {
    return escapeNonASCII(this.#delimited(this.#at().queryEnd));
  }

  /**
   * Whether `other` is the same address, however each is escaped (RFC 3986 §6.2.2). The fragment
   * counts, and Unicode is not normalized.
   *
   * @example
   * new IRI('https://a.example/é').equals('https://A.example:443/%c3%a9'); // true
   */
  equals(other: Reference): boolean {
    return comparisonForm(this.#current()) === comparisonForm(withinLimit(`${other}`));
  }

  /** A new `URL`, for clients that insist on one. */
  toURL(): URL {
    return new URL(this.#uri());
  }

  toString(): string {
    return this.#current();
  }

  toJSON(): string {
    return this.#current();
  }

  /** The tag also keeps Vue from wrapping an IRI in a proxy, which would hide `#href`. */
  get [Symbol.toStringTag](): string {
    return 'IRI';
  }

  /** @internal Bundlers rename classes, and `console.log` shows the name. */
  static readonly name = 'IRI';

  /** @internal */
  [INSPECT](_depth: unknown, options: object, inspect: Inspect): string {
    return `${this.constructor.name} ${inspect(Object.fromEntries(SHOWN.map((key) => [key, this[key]])), options)}`;
  }

  // Members call these and never each other, as a subclass may override any getter. They are
  // methods because V8 leaves compiled code for each read of a private getter.

  #current(): string {
    if (this.#params && this.#isStale) {
      this.#store(setSearch(this.#href, LiveParams.serialize(this.#params)));
    }
    return this.#href;
  }

  #at(): Offsets {
    const href = this.#current();
    return (this.#offsets ??= locate(href, href.indexOf(':')));
  }

  #credentials(): [username: string, password: string] {
    return splitUserinfo(recordOf(this.#current()).userinfo);
  }

  #pathname(): string {
    return pathOf(this.#slice(this.#at().pathStart, this.#at().pathEnd));
  }

  #search(): string {
    return this.#delimited(this.#at().pathEnd, this.#at().queryEnd);
  }

  #uriHostname(): string {
    const hostname = this.#slice(this.#at().hostStart, this.#at().hostEnd);
    const isDomain = !isASCII(hostname) && isSpecial(this.#slice(0, this.#at().colon));
    return (isDomain && domainToASCII(hostname)) || escapeNonASCII(hostname);
  }

  #uriHost(): string {
    return this.#uriHostname() + this.#slice(this.#at().hostEnd, this.#at().pathStart);
  }

  #uri(): string {
    const href = this.#current();
    // Only a non-ASCII host needs the offsets, which take as long to find as the parse did.
    return (this.#uriHref ??= escapeNonASCII(
      /^\w+:\/\/[^/]*[^\0-\x7F]/.test(href)
        ? this.#slice(0, this.#at().hostStart) +
            this.#uriHostname() +
            this.#slice(this.#at().hostEnd)
        : href,
    ));
  }

  #slice(start: number, end?: number): string {
    return this.#href.slice(start, end);
  }

  /** A query or a fragment, with its delimiter if there is more to it than that. */
  #delimited(start: number, end = this.#href.length): string {
    return end - start > 1 ? this.#slice(start, end) : '';
  }

  #store(href: string, asciiEnd?: number): void {
    asciiEnd ||= asciiLength(href);
    const isURI = asciiEnd === href.length;
    (this as Mirrored)[HREF] = href;
    setGuard(this, !isURI && wouldBeSentWrongly(href, asciiEnd));
    this.#href = href;
    this.#offsets = undefined;
    this.#uriHref = isURI ? href : undefined;
    this.#isStale = false;
  }

  #storeWithQuery(href: string): void {
    this.#store(href);
    this.#resetParams();
  }

  /** Says whether the change was within the size limit, and so was made. */
  #set(setter: Setter, value: string): boolean {
    const text = `${value}`;
    if (text.length > MAX_LENGTH) return false;
    const href = setter(this.#current(), text);
    if (href.length > Math.max(MAX_LENGTH, this.#href.length)) return false;
    this.#store(href);
    return true;
  }

  #resetParams(): void {
    if (this.#params) LiveParams.reset(this.#params, this.#search());
  }

  #onParamsChange(hasRawText: boolean): void {
    if (!this.#isStale) {
      // The old query goes now, and the new one is written when it is read, by deep equality too.
      this.#store(setSearch(this.#href, ''));
      Object.defineProperty(this, HREF, { get: () => this.#current(), set() {} });
      this.#isStale = true;
    }
    setGuard(this, hasRawText || (!this.#uriHref && wouldBeSentWrongly(this.#href)));
  }
}
