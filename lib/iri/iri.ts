import { hrefOrString, type Reference } from '../checks/arguments.js';
import { codedError, invalidIRI, withCode } from '../checks/errors.js';
import { withinLimit } from '../checks/limits.js';
import { Cursor } from '../parser/cursor.js';
import { parse, parseDecoded } from '../parser/parse.js';
import {
  credentialsOf,
  hashOf,
  hostnameOf,
  pathnameOf,
  portOf,
  protocolOf,
  searchOf,
  type URLRecord,
} from '../parser/record.js';
import { originOf, uriHostnameOf, uriHostOf } from '../parser/serialize.js';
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
} from '../parser/setters.js';
import { escapeNonASCII } from '../percent/encode.js';
import { sliceOf } from '../unicode/units.js';
import { change, store } from './change.js';
import { areEqual } from './equality.js';
import { addGuard, needsGuard } from './http-guard.js';
import { INSPECT, SHOWN, type Inspect } from './inspect.js';
import { queryOf } from './live-query.js';
import { rememberedURIHref, STATE } from './state.js';

/** Whatever `URL` takes: a string, or something that turns into one, as `URL` and `IRI` do. */
type Input = string | { toString(): string };

function baseOf(value: unknown): string | undefined {
  return value === undefined ? value : hrefOrString(value);
}

function parseOrThrow(input: unknown, base?: unknown): URLRecord {
  const text = hrefOrString(input);
  const baseText = baseOf(base);
  const url = parse(text, baseText);
  if (url instanceof Cursor) return url;
  throw invalidIRI(url, text, baseText);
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
  // Members read this and never each other, as a subclass may override any getter.
  /** @internal */
  declare [STATE]: URLRecord;

  // A default value leaves `base` out of a function's `length`, as in `URL`.

  /** @throws {InvalidIRIError} where `URL` would throw, and past the size limits. */
  constructor(input: Input, base: Input | undefined = undefined) {
    // The static methods pass what they have parsed already.
    const url =
      typeof input !== 'string' && input instanceof Cursor ? input : parseOrThrow(input, base);
    this[STATE] = url;
    if (needsGuard(url.nonASCII)) addGuard(this);
  }

  /** As the constructor, but gives null for bad input. */
  static parse(input: Input, base: Input | undefined = undefined): IRI | null {
    const url = parse(hrefOrString(input), baseOf(base));
    return url instanceof Cursor ? new IRI(url) : null;
  }

  static canParse(input: Input, base: Input | undefined = undefined): boolean {
    return parse(hrefOrString(input), baseOf(base)) instanceof Cursor;
  }

  /**
   * As the constructor, but then decodes as `toIRI` does. For what arrives escaped.
   *
   * @example
   * IRI.fromURI('/%E6%9D%B1%E4%BA%AC', 'https://a.example').pathname; // '/東京'
   */
  static fromURI(input: Input, base: Input | undefined = undefined): IRI {
    return new IRI(parseDecoded(parseOrThrow(input, base)));
  }

  /** The whole IRI, with non-ASCII text as it was typed. Setting a bad value throws. */
  get href(): string {
    return this[STATE].href;
  }

  set href(value: string) {
    store(this, parseOrThrow(value), true);
  }

  /** The ASCII form: exactly the `href` of a `URL`. Setting it parses, then decodes as `toIRI`. */
  get uriHref(): string {
    return rememberedURIHref(this[STATE]);
  }

  set uriHref(value: string) {
    store(this, parseDecoded(parseOrThrow(value)), true);
  }

  /** Always ASCII, as in `URL`, and so safe to compare. */
  get origin(): string {
    return originOf(this[STATE]);
  }

  get protocol(): string {
    return protocolOf(this[STATE]);
  }

  set protocol(value: string) {
    change(this, setProtocol, value);
  }

  get username(): string {
    return credentialsOf(this[STATE])[0];
  }

  set username(value: string) {
    change(this, setUsername, value);
  }

  get password(): string {
    return credentialsOf(this[STATE])[1];
  }

  set password(value: string) {
    change(this, setPassword, value);
  }

  get host(): string {
    const { href, hostStart, pathStart } = this[STATE];
    return sliceOf(href, hostStart, pathStart);
  }

  set host(value: string) {
    change(this, setHost, value);
  }

  /** May be a look-alike of another host. Security checks compare `uriHostname` or `origin`. */
  get hostname(): string {
    return hostnameOf(this[STATE]);
  }

  set hostname(value: string) {
    change(this, setHostname, value);
  }

  get port(): string {
    return portOf(this[STATE]);
  }

  set port(value: string) {
    change(this, setPort, value);
  }

  get pathname(): string {
    return pathnameOf(this[STATE]);
  }

  set pathname(value: string) {
    change(this, setPathname, value);
  }

  get search(): string {
    return searchOf(this[STATE]);
  }

  set search(value: string) {
    change(this, setSearch, value);
  }

  /** Live in both directions. Its own `toString()` is escaped, as a form body must be. */
  get searchParams(): URLSearchParams {
    return queryOf(this).params;
  }

  get hash(): string {
    return hashOf(this[STATE]);
  }

  set hash(value: string) {
    change(this, setHash, value);
  }

  /** The `username` of a `URL`. */
  get uriUsername(): string {
    return escapeNonASCII(credentialsOf(this[STATE])[0]);
  }

  /** The `password` of a `URL`. */
  get uriPassword(): string {
    return escapeNonASCII(credentialsOf(this[STATE])[1]);
  }

  /** The `host` of a `URL`. */
  get uriHost(): string {
    return uriHostOf(this[STATE]);
  }

  /** The `hostname` of a `URL`. */
  get uriHostname(): string {
    return uriHostnameOf(this[STATE]);
  }

  /** The `pathname` of a `URL`. */
  get uriPathname(): string {
    return escapeNonASCII(pathnameOf(this[STATE]));
  }

  /** The `search` of a `URL`. */
  get uriSearch(): string {
    return escapeNonASCII(searchOf(this[STATE]));
  }

  /** The `hash` of a `URL`. */
  get uriHash(): string {
    return escapeNonASCII(hashOf(this[STATE]));
  }

  /**
   * Whether `other` parses to the same address, however each is escaped (RFC 3986 §6.2.2). The
   * fragment counts, and Unicode is not normalized.
   *
   * @example
   * new IRI('https://a.example/é').equals('https://A.example:443/%c3%a9'); // true
   */
  equals(other: Reference): boolean {
    const url = parse(withinLimit(hrefOrString(other)));
    return url instanceof Cursor && areEqual(this[STATE], url);
  }

  /** A new `URL`, for clients that insist on one. */
  toURL(): URL {
    if (!globalThis.URL) throw codedError(Error, 'ERR_NO_URL', 'This engine has no URL');
    try {
      return new URL(rememberedURIHref(this[STATE]));
    } catch (error) {
      throw withCode(error as TypeError, 'ERR_INVALID_URL');
    }
  }

  toString(): string {
    return this[STATE].href;
  }

  toJSON(): string {
    return this[STATE].href;
  }

  get [Symbol.toStringTag](): string {
    return 'IRI';
  }

  static {
    // Bundlers rename classes, and `console.log` shows the name.
    Object.defineProperty(this, 'name', { value: 'IRI' });
  }

  /** @internal */
  [INSPECT](_depth: unknown, options: object, inspect: Inspect): string {
    return `${this.constructor.name} ${inspect(Object.fromEntries(SHOWN.map((key) => [key, this[key]])), options)}`;
  }
}
