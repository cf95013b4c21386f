import type { Reference } from '../base/arguments.js';
import type { CompiledComponent } from './component.js';
import { COMPONENT_NAMES, type ByComponent } from './components.js';
import { createPattern } from './create.js';
import { execComponents, readMatchInput, testComponents } from './match.js';
import type {
  IRIPatternInit,
  IRIPatternInput,
  IRIPatternOptions,
  IRIPatternResult,
} from './types.js';

/** @internal */
export const COMPILED = Symbol('compiled');

const INSPECT = Symbol.for('nodejs.util.inspect.custom');
const SHOWN = [...COMPONENT_NAMES, 'hasRegExpGroups'] as const;

type Inspect = (value: unknown, options: unknown) => string;

/**
 * A `URLPattern` that matches every spelling of non-ASCII text, and gives readable groups.
 *
 * @example
 * const book = new IRIPattern({ hostname: ':shop.例え.jp', pathname: '/本/:title' });
 * const found = book.exec('https://xn--1lqs71d.xn--r8jz45g.jp/%e6%9c%ac/%E9%9B%AA%E5%9B%BD');
 * found.hostname.groups.shop; // '東京'
 * found.pathname.groups.title; // '雪国'
 */
export class IRIPattern {
  /** @internal */
  declare readonly [COMPILED]: ByComponent<CompiledComponent>;

  /** @throws {InvalidPatternError} where `URLPattern` would throw. */
  constructor(input: string, baseURL: Reference, options?: IRIPatternOptions);
  constructor(input?: string | IRIPatternInit, options?: IRIPatternOptions);
  constructor(...args: unknown[]) {
    this[COMPILED] = createPattern(args);
  }

  /** Whether the input matches. What does not parse, or is over 64 Ki units, matches nothing. */
  test(input?: IRIPatternInput, baseURL?: Reference): boolean {
    const read = readMatchInput(input, baseURL);
    return read !== undefined && testComponents(this[COMPILED], read.address);
  }

  /** As `test`, but gives each component with its groups, or null. */
  exec(input?: IRIPatternInput, baseURL?: Reference): IRIPatternResult | null {
    const read = readMatchInput(input, baseURL);
    return read ? execComponents(this[COMPILED], read) : null;
  }

  get protocol(): string {
    return this[COMPILED].protocol.patternString;
  }

  get username(): string {
    return this[COMPILED].username.patternString;
  }

  get password(): string {
    return this[COMPILED].password.patternString;
  }

  get hostname(): string {
    return this[COMPILED].hostname.patternString;
  }

  get port(): string {
    return this[COMPILED].port.patternString;
  }

  get pathname(): string {
    return this[COMPILED].pathname.patternString;
  }

  get search(): string {
    return this[COMPILED].search.patternString;
  }

  get hash(): string {
    return this[COMPILED].hash.patternString;
  }

  /** Whether it has a regular expression of its own, whose time on hostile input is not bounded. */
  get hasRegExpGroups(): boolean {
    return COMPONENT_NAMES.some((name) => this[COMPILED][name].hasRegExpGroups);
  }

  get [Symbol.toStringTag](): string {
    return 'IRIPattern';
  }

  /** @internal What `console.log` shows, as it does for a `URLPattern`. */
  [INSPECT](_depth: unknown, options: unknown, inspect?: Inspect): string {
    const shown = Object.fromEntries(SHOWN.map((name) => [name, this[name]]));
    return `IRIPattern ${inspect?.(shown, options) ?? JSON.stringify(shown)}`;
  }
}
