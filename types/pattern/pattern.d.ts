import type { Reference } from '../base/arguments.js';
import type { IRIPatternInit, IRIPatternInput, IRIPatternOptions, IRIPatternResult } from './types.js';
/**
 * A `URLPattern` that matches every spelling of non-ASCII text, and gives readable groups.
 *
 * @example
 * const book = new IRIPattern({ hostname: ':shop.例え.jp', pathname: '/本/:title' });
 * const found = book.exec('https://xn--1lqs71d.xn--r8jz45g.jp/%e6%9c%ac/%E9%9B%AA%E5%9B%BD');
 * found.hostname.groups.shop; // '東京'
 * found.pathname.groups.title; // '雪国'
 */
export declare class IRIPattern {
    /** @throws {InvalidPatternError} where `URLPattern` would throw. */
    constructor(input: string, baseURL: Reference, options?: IRIPatternOptions);
    constructor(input?: string | IRIPatternInit, options?: IRIPatternOptions);
    /** Whether the input matches. What does not parse, or is over 64 Ki units, matches nothing. */
    test(input?: IRIPatternInput, baseURL?: Reference): boolean;
    /** As `test`, but gives each component with its groups, or null. */
    exec(input?: IRIPatternInput, baseURL?: Reference): IRIPatternResult | null;
    get protocol(): string;
    get username(): string;
    get password(): string;
    get hostname(): string;
    get port(): string;
    get pathname(): string;
    get search(): string;
    get hash(): string;
    /** Whether it has a regular expression of its own, whose time on hostile input is not bounded. */
    get hasRegExpGroups(): boolean;
    get [Symbol.toStringTag](): string;
}
