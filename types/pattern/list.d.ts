import type { Reference } from '../base/arguments.js';
import { IRIPattern } from './pattern.js';
import type { IRIPatternInput, IRIPatternResult } from './types.js';
export interface IRIPatternListMatch<T> {
    value: T;
    pattern: IRIPattern;
    result: IRIPatternResult;
}
/**
 * The routes of a router. It answers as a loop over its patterns would, but parses the input once,
 * and tries only those whose fixed segments fit.
 *
 * @example
 * const routes = new IRIPatternList();
 * routes.add(new IRIPattern({ pathname: '/本/:title' }), 'book');
 * routes.add(new IRIPattern({ pathname: '/*' }), 'other');
 * routes.exec('https://a.example/%e6%9c%ac/1').value; // 'book'
 */
export declare class IRIPatternList<T> {
    #private;
    /** Adds a pattern after those that are there, with the value that a match gives. */
    add(pattern: IRIPattern, value: T): void;
    /** Whether any pattern matches. */
    test(input?: IRIPatternInput, baseURL?: Reference): boolean;
    /** The first pattern that was added and matches, with its value and its result, or null. */
    exec(input?: IRIPatternInput, baseURL?: Reference): IRIPatternListMatch<T> | null;
}
