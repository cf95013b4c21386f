import {
  hrefOrString,
  isIRI,
  requireArguments,
  stringOf,
  type Reference,
} from '../base/arguments.js';
import { codedError, Failure, invalidIRI, withCode } from '../base/errors.js';
import { withinLimit } from '../base/limits.js';
import { sliceOf } from '../base/units.js';
import { decodedRecord } from '../mapping/to-iri.js';
import { escapeNonASCII } from '../percent/encode.js';
import { parseURL } from '../url/parser/parse.js';
import {
  credentialsOf,
  hashOf,
  hostnameOf,
  pathnameOf,
  portOf,
  protocolOf,
  searchOf,
  type URLRecord,
} from '../url/record.js';
import { originOf, uriHostnameOf, uriHostOf } from '../url/serialize.js';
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
} from '../url/setters.js';
import { isSameAddress } from './equality.js';
import {
  addGuard,
  describeObject,
  INSPECT,
  makeEnumerable,
  slashesOf,
  type Inspect,
} from './interop.js';
import { LiveQuery } from './live-query.js';
import {
  change,
  MEMO,
  memoOf,
  NO_MEMO,
  RECORD,
  rememberedURIHref,
  store,
  type Memo,
} from './state.js';

/** Whatever `URL` takes: a string, or something that turns into one, as `URL` and `IRI` do. */
type Input = string | { toString(): string };

/** What `console.log` shows, as it does for a `URL`. */
// prettier-ignore
const SHOWN = [
  'href', 'uriHref', 'origin', 'protocol', 'username', 'password', 'host', 'hostname', 'port',
  'pathname', 'search', 'searchParams', 'hash',
] as const;

// prettier-ignore
const ENUMERABLE = [
  ...SHOWN, 'uriUsername', 'uriPassword', 'uriHost', 'uriHostname', 'uriPathname', 'uriSearch',
  'uriHash', 'toString', 'toJSON',
];

/** An `IRI` is read by its `href`, which keeps it readable, and all else as `URL` reads it. */
function inputOf(value: unknown): string {
  if (typeof value === 'string') return value;
  return stringOf(isIRI(value) ? value.href : value);
}

function baseOf(value: unknown): string | undefined {
  return value === undefined ? value : inputOf(value);
}

function recordOrThrow(input: unknown, base?: unknown): URLRecord {
  const text = inputOf(input);
  const baseText = baseOf(base);
  const url = parseURL(text, baseText);
  if (url instanceof Failure) throw invalidIRI(url, text, baseText);
  return url;
}

/** https://url.spec.whatwg.org/#url-initialize */
function initialize(iri: IRI, url: URLRecord): IRI {
  iri[RECORD] = url;
  iri[MEMO] = NO_MEMO;
  addGuard(iri);
  return iri;
}

/** For the static methods, which have parsed already. */
function iriOf(url: URLRecord): IRI {
  return initialize(Object.create(IRI.prototype), url);
}

/**
 * A `URL` that keeps non-ASCII text as it was typed, and makes the ASCII form only when asked.
 *
 * @example
 * const iri = new IRI('../Dürst', 'https://例え.jp/People/x/');
 * iri.href; // 'https://例え.jp/People/Dürst'
 * iri.uriHref; // 'https://xn--r8jz45g.jp/People/D%C3%BCrst'
 * `${iri}`; // 'https://xn--r8jz45g.jp/People/D%C3%BCrst'
 */
export class IRI {
  // Members read this and never each other, as a subclass may override any getter.
  /** @internal */
  declare [RECORD]: URLRecord;
  /** @internal */
  declare [MEMO]: Memo;

  // A default value leaves `base` out of a function's `length`, as in `URL`.

  /** @throws {InvalidIRIError} where `URL` would throw, and past the size limits. */
  constructor(input: Input, base: Input | undefined = undefined) {
    initialize(this, recordOrThrow(input, base));
  }

  /** As the constructor, but gives null for bad input. */
  static parse(input: Input, base: Input | undefined = undefined): IRI | null {
    requireArguments(1, arguments.length);
    const url = parseURL(inputOf(input), baseOf(base));
    return url instanceof Failure ? null : iriOf(url);
  }

  static canParse(input: Input, base: Input | undefined = undefined): boolean {
    requireArguments(1, arguments.length);
    return !(parseURL(inputOf(input), baseOf(base)) instanceof Failure);
  }

  /**
   * As the constructor, but then decodes as `toIRI` does. For what arrives escaped.
   *
   * @example
   * IRI.fromURI('/%E6%9D%B1%E4%BA%AC', 'https://a.example').pathname; // '/東京'
   */
  static fromURI(input: Input, base: Input | undefined = undefined): IRI {
    return iriOf(decodedRecord(recordOrThrow(input, base)));
  }

  /** The whole IRI, with non-ASCII text as it was typed. Setting a bad value throws. */
  get href(): string {
    return this[RECORD].href;
  }

  set href(value: string) {
    store(this, recordOrThrow(value), true);
  }

  /** The ASCII form: exactly the `href` of a `URL`. Setting it parses, then decodes as `toIRI`. */
  get uriHref(): string {
    return rememberedURIHref(this);
  }

  set uriHref(value: string) {
    store(this, decodedRecord(recordOrThrow(value)), true);
  }

  /** Always ASCII, as in `URL`, and so safe to compare. */
  get origin(): string {
    return originOf(this[RECORD]);
  }

  get protocol(): string {
    return protocolOf(this[RECORD]);
  }

  set protocol(value: string) {
    change(this, setProtocol, value);
  }

  get username(): string {
    return credentialsOf(this[RECORD])[0];
  }

  set username(value: string) {
    change(this, setUsername, value);
  }

  get password(): string {
    return credentialsOf(this[RECORD])[1];
  }

  set password(value: string) {
    change(this, setPassword, value);
  }

  get host(): string {
    const { href, hostStart, pathStart } = this[RECORD];
    return sliceOf(href, hostStart, pathStart);
  }

  set host(value: string) {
    change(this, setHost, value);
  }

  /** May be a look-alike of another host. Security checks compare `uriHostname` or `origin`. */
  get hostname(): string {
    return hostnameOf(this[RECORD]);
  }

  set hostname(value: string) {
    change(this, setHostname, value);
  }

  get port(): string {
    return portOf(this[RECORD]);
  }

  set port(value: string) {
    change(this, setPort, value);
  }

  get pathname(): string {
    return pathnameOf(this[RECORD]);
  }

  set pathname(value: string) {
    change(this, setPathname, value);
  }

  get search(): string {
    return searchOf(this[RECORD]);
  }

  set search(value: string) {
    change(this, setSearch, value);
  }

  /** Live in both directions. Its own `toString()` is escaped, as a form body must be. */
  get searchParams(): URLSearchParams {
    return (memoOf(this).query ??= new LiveQuery(this)).params;
  }

  get hash(): string {
    return hashOf(this[RECORD]);
  }

  set hash(value: string) {
    change(this, setHash, value);
  }

  /** The `username` of a `URL`. */
  get uriUsername(): string {
    return escapeNonASCII(credentialsOf(this[RECORD])[0]);
  }

  /** The `password` of a `URL`. */
  get uriPassword(): string {
    return escapeNonASCII(credentialsOf(this[RECORD])[1]);
  }

  /** The `host` of a `URL`. */
  get uriHost(): string {
    return uriHostOf(this[RECORD]);
  }

  /** The `hostname` of a `URL`. */
  get uriHostname(): string {
    return uriHostnameOf(this[RECORD]);
  }

  /** The `pathname` of a `URL`. */
  get uriPathname(): string {
    return escapeNonASCII(pathnameOf(this[RECORD]));
  }

  /** The `search` of a `URL`. */
  get uriSearch(): string {
    return escapeNonASCII(searchOf(this[RECORD]));
  }

  /** The `hash` of a `URL`. */
  get uriHash(): string {
    return escapeNonASCII(hashOf(this[RECORD]));
  }

  /**
   * Whether `other` parses to the same address, however each is escaped (RFC 3986 §6.2.2). The
   * fragment counts, and Unicode is not normalized.
   *
   * @example
   * new IRI('https://a.example/é').equals('https://A.example:443/%c3%a9'); // true
   */
  equals(other: Reference): boolean {
    return isSameAddress(this[RECORD], withinLimit(hrefOrString(other)));
  }

  /** A new `URL`, for clients that insist on one. */
  toURL(): URL {
    if (!globalThis.URL) throw codedError(Error, 'ERR_NO_URL', 'This engine has no URL');
    try {
      return new URL(rememberedURIHref(this));
    } catch (error) {
      throw withCode(error as TypeError, 'ERR_INVALID_URL');
    }
  }

  /** The same as `uriHref`: what makes a string of an object is not known to take IRIs (draft §4.1). */
  toString(): string {
    return rememberedURIHref(this);
  }

  /** The same as `uriHref`. `IRI.fromURI` makes it readable again. */
  toJSON(): string {
    return rememberedURIHref(this);
  }

  get [Symbol.toStringTag](): string {
    return 'IRI';
  }

  /** @internal */
  get slashes(): boolean {
    return slashesOf(this[RECORD]);
  }

  /** @internal */
  [INSPECT](_depth: unknown, options: unknown, inspect?: Inspect): string {
    const shown = Object.fromEntries(SHOWN.map((key) => [key, this[key]]));
    return describeObject(this.constructor.name, shown, options, inspect);
  }

  static {
    // Bundlers rename classes, and `console.log` shows the name.
    Object.defineProperty(this, 'name', { value: 'IRI' });
    makeEnumerable(this.prototype, ENUMERABLE);
  }
}
