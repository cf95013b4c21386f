import { type Reference } from '../base/arguments.js';
/** Whatever `URL` takes: a string, or something that turns into one, as `URL` and `IRI` do. */
type Input = string | {
    toString(): string;
};
/**
 * A `URL` that keeps non-ASCII text as it was typed, and makes the ASCII form only when asked.
 *
 * @example
 * const iri = new IRI('../Dürst', 'https://例え.jp/People/x/');
 * iri.href; // 'https://例え.jp/People/Dürst'
 * iri.uriHref; // 'https://xn--r8jz45g.jp/People/D%C3%BCrst'
 * `${iri}`; // 'https://xn--r8jz45g.jp/People/D%C3%BCrst'
 */
export declare class IRI {
    /** @throws {InvalidIRIError} where `URL` would throw, and past the size limits. */
    constructor(input: Input, base?: Input | undefined);
    /** As the constructor, but gives null for bad input. */
    static parse(input: Input, base?: Input | undefined): IRI | null;
    static canParse(input: Input, base?: Input | undefined): boolean;
    /**
     * As the constructor, but then decodes as `toIRI` does. For what arrives escaped.
     *
     * @example
     * IRI.fromURI('/%E6%9D%B1%E4%BA%AC', 'https://a.example').pathname; // '/東京'
     */
    static fromURI(input: Input, base?: Input | undefined): IRI;
    /** The whole IRI, with non-ASCII text as it was typed. Setting a bad value throws. */
    get href(): string;
    set href(value: string);
    /** The ASCII form: exactly the `href` of a `URL`. Setting it parses, then decodes as `toIRI`. */
    get uriHref(): string;
    set uriHref(value: string);
    /** Always ASCII, as in `URL`, and so safe to compare. */
    get origin(): string;
    get protocol(): string;
    set protocol(value: string);
    get username(): string;
    set username(value: string);
    get password(): string;
    set password(value: string);
    get host(): string;
    set host(value: string);
    /** May be a look-alike of another host. Security checks compare `uriHostname` or `origin`. */
    get hostname(): string;
    set hostname(value: string);
    get port(): string;
    set port(value: string);
    get pathname(): string;
    set pathname(value: string);
    get search(): string;
    set search(value: string);
    /** Live in both directions. Its own `toString()` is escaped, as a form body must be. */
    get searchParams(): URLSearchParams;
    get hash(): string;
    set hash(value: string);
    /** The `username` of a `URL`. */
    get uriUsername(): string;
    /** The `password` of a `URL`. */
    get uriPassword(): string;
    /** The `host` of a `URL`. */
    get uriHost(): string;
    /** The `hostname` of a `URL`. */
    get uriHostname(): string;
    /** The `pathname` of a `URL`. */
    get uriPathname(): string;
    /** The `search` of a `URL`. */
    get uriSearch(): string;
    /** The `hash` of a `URL`. */
    get uriHash(): string;
    /**
     * Whether `other` parses to the same address, however each is escaped (RFC 3986 §6.2.2). The
     * fragment counts, and Unicode is not normalized.
     *
     * @example
     * new IRI('https://a.example/é').equals('https://A.example:443/%c3%a9'); // true
     */
    equals(other: Reference): boolean;
    /** A new `URL`, for clients that insist on one. */
    toURL(): URL;
    /** The same as `uriHref`: what makes a string of an object is not known to take IRIs (draft §4.1). */
    toString(): string;
    /** The same as `uriHref`. `IRI.fromURI` makes it readable again. */
    toJSON(): string;
    get [Symbol.toStringTag](): string;
}
export {};
