// One compiled component. https://urlpattern.spec.whatwg.org/#compile-a-component

import { SPECIAL_SCHEMES } from '../syntax/schemes.js';
import { canonicalizeProtocol, type Canonicalize } from './canonicalize.js';
import { refuserOf, type ComponentName } from './components.js';
import { withinPatternLimit } from './limits.js';
import { matcherForParts, type Matcher } from './matcher.js';
import { PatternParser } from './parser.js';
import { DEFAULT_OPTIONS, hasRegExp, isPlainText, type Part, type PartOptions } from './parts.js';
import { generatePatternString } from './pattern-string.js';
import { charactersOf, escapeEscapedSet } from './readable.js';
import type { Captures } from './regexp.js';
import type { IRIPatternComponentResult } from './types.js';

export class CompiledComponent {
  readonly parts: Part[];
  readonly options: PartOptions;
  readonly patternString: string;
  readonly hasRegExpGroups: boolean;
  /** The only text that matches, if there is just one. */
  readonly onlyText: string | undefined;
  /** Whether it is `*`. Most components are that or fixed text, and need no matcher. */
  readonly #isAsterisk: boolean;
  readonly #names: string[];
  readonly #matcher: Matcher | undefined;

  constructor(
    name: ComponentName,
    pattern: string,
    canonicalize: Canonicalize,
    options = DEFAULT_OPTIONS,
  ) {
    const refuse = refuserOf(name, withinPatternLimit(pattern));
    const parts = new PatternParser(pattern, options, canonicalize, refuse).parse();
    this.parts = parts;
    this.options = options;
    this.patternString = generatePatternString(parts, options);
    this.hasRegExpGroups = hasRegExp(parts);
    const isFixed = parts.every(isPlainText) && !options.ignoreCase;
    this.onlyText = isFixed ? parts.map((part) => part.value).join('') : undefined;
    this.#isAsterisk = this.patternString === '*';
    this.#names = parts.filter((part) => part.type !== 'fixed-text').map((part) => part.name);
    if (!isFixed && !this.#isAsterisk) this.#matcher = matcherForParts(parts, options, refuse);
  }

  test(text: string): boolean {
    if (this.#matcher) return this.#matcher.test(charactersOf(text));
    return this.#isAsterisk || text === this.onlyText;
  }

  /** https://urlpattern.spec.whatwg.org/#create-a-component-match-result */
  exec(input: string): IRIPatternComponentResult | null {
    if (this.#isAsterisk) return { input, groups: { 0: input } };
    if (!this.#matcher) return input === this.onlyText ? { input, groups: {} } : null;
    const characters = charactersOf(input);
    const found = this.#matcher.exec(characters);
    const values =
      characters === input ? found : found?.map((value) => value && escapeEscapedSet(value));
    return values ? { input, groups: groupsByName(this.#names, values) } : null;
  }
}

export function compileProtocol(pattern: string): CompiledComponent {
  return new CompiledComponent('protocol', pattern, canonicalizeProtocol);
}

/** https://urlpattern.spec.whatwg.org/#protocol-component-matches-a-special-scheme */
export function matchesSpecialScheme(protocol: CompiledComponent): boolean {
  return SPECIAL_SCHEMES.some((scheme) => protocol.test(scheme.protocol.slice(0, -':'.length)));
}

function groupsByName(names: string[], values: Captures): IRIPatternComponentResult['groups'] {
  let groups: IRIPatternComponentResult['groups'] = {};
  for (let index = 0; index < names.length; index++) {
    const name = names[index] as string;
    // An assignment to this name would set the prototype.
    if (name === '__proto__') groups = { ...groups, [name]: values[index + 1] };
    else groups[name] = values[index + 1];
  }
  return groups;
}
