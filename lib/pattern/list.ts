import type { Reference } from '../base/arguments.js';
import { typeError } from '../base/errors.js';
import { execComponents, readMatchInput } from './match.js';
import { COMPILED, IRIPattern } from './pattern.js';
import { RouteIndex } from './route-index.js';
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
export class IRIPatternList<T> {
  readonly #routes: { pattern: IRIPattern; value: T }[] = [];
  readonly #index = new RouteIndex();

  /** Adds a pattern after those that are there, with the value that a match gives. */
  add(pattern: IRIPattern, value: T): void {
    if (!(pattern instanceof IRIPattern))
      throw typeError('ERR_INVALID_ARG_TYPE', 'Expected an IRIPattern: write new IRIPattern(…)');
    this.#index.add(pattern[COMPILED], this.#routes.length);
    this.#routes.push({ pattern, value });
  }

  /** Whether any pattern matches. */
  test(input?: IRIPatternInput, baseURL?: Reference): boolean {
    return this.exec(input, baseURL) !== null;
  }

  /** The first pattern that was added and matches, with its value and its result, or null. */
  exec(input?: IRIPatternInput, baseURL?: Reference): IRIPatternListMatch<T> | null {
    const read = readMatchInput(input, baseURL);
    if (!read) return null;
    for (const route of this.#index.candidates(read.address.hostname, read.address.pathname)) {
      const { pattern, value } = this.#routes[route] as { pattern: IRIPattern; value: T };
      const result = execComponents(pattern[COMPILED], read);
      if (result) return { value, pattern, result };
    }
    return null;
  }
}
