// One compiled component. https://urlpattern.spec.whatwg.org/#compile-a-component

import { canonicalizeProtocol, type Canonicalize } from './canonicalize.js';
import { refuserOf, type ComponentName, type Refuse } from './components.js';
import { caselessExec } from './letter-case.js';
import { MAX_GROUPS, MAX_INPUT_LENGTH, withinPatternLimit } from './limits.js';
import { matchInLinearTime } from './linear-matcher.js';
import { PatternParser } from './parser.js';
import { DEFAULT_OPTIONS, isPlainText, type Part, type PartOptions } from './parts.js';
import { generatePatternString } from './pattern-string.js';
import {
  generateRegExpSource,
  safeLengthOf,
  syntaxErrorOf,
  unicodeFlagFor,
  type Captures,
} from './regexp.js';
import type { IRIPatternComponentResult } from './types.js';

/** A regular expression, or what stands in for one. */
interface Matcher {
  test(text: string): boolean;
  exec(text: string): Captures | null;
}

const SPECIAL_SCHEME_NAMES = ['https', 'http', 'file', 'wss', 'ws', 'ftp'];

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
    const surplus = parts.filter((part) => !isPlainText(part))[MAX_GROUPS];
    if (surplus) refuse(`there are more groups than the limit of ${MAX_GROUPS}`, surplus.index);

    this.parts = parts;
    this.options = options;
    this.patternString = generatePatternString(parts, options);
    this.hasRegExpGroups = parts.some((part) => part.type === 'regexp');
    const isFixed = parts.every(isPlainText) && !options.ignoreCase;
    this.onlyText = isFixed ? parts.map((part) => part.value).join('') : undefined;
    this.#isAsterisk = this.patternString === '*';
    this.#names = parts.filter((part) => part.type !== 'fixed-text').map((part) => part.name);
    if (this.hasRegExpGroups) this.#matcher = matcherWithRegExps(parts, options, refuse);
    else if (!isFixed && !this.#isAsterisk) this.#matcher = boundedMatcher(parts, options);
  }

  test(text: string): boolean {
    if (this.#matcher) return this.#matcher.test(text);
    return this.#isAsterisk || text === this.onlyText;
  }

  /** https://urlpattern.spec.whatwg.org/#create-a-component-match-result */
  exec(input: string): IRIPatternComponentResult | null {
    if (this.#isAsterisk) return { input, groups: { 0: input } };
    if (!this.#matcher) return input === this.onlyText ? { input, groups: {} } : null;
    const values = this.#matcher.exec(input);
    return values && { input, groups: groupsByName(this.#names, values) };
  }
}

export function compileProtocol(pattern: string): CompiledComponent {
  return new CompiledComponent('protocol', pattern, canonicalizeProtocol);
}

/** https://urlpattern.spec.whatwg.org/#protocol-component-matches-a-special-scheme */
export function matchesSpecialScheme(protocol: CompiledComponent): boolean {
  return SPECIAL_SCHEME_NAMES.some((scheme) => protocol.test(scheme));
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

function matcherFromExec(exec: Matcher['exec']): Matcher {
  return { test: (text) => exec(text) !== null, exec };
}

function engineMatcher(source: string, flag: string, { ignoreCase }: PartOptions): Matcher {
  return ignoreCase ? matcherFromExec(caselessExec(source, flag)) : new RegExp(source, flag);
}

/** The engine is faster, and is used on text that is too short to make it backtrack for long. */
function boundedMatcher(parts: Part[], options: PartOptions): Matcher {
  const safeLength = safeLengthOf(parts, options);
  const byEngine = engineMatcher(generateRegExpSource(parts, options), 'u', options);
  if (safeLength > MAX_INPUT_LENGTH) return byEngine;
  return matcherFromExec((text) =>
    text.length < safeLength ? byEngine.exec(text) : matchInLinearTime(parts, options, text),
  );
}

function matcherWithRegExps(parts: Part[], options: PartOptions, refuse: Refuse): Matcher {
  const source = generateRegExpSource(parts, options);
  const flag = unicodeFlagFor(source);
  const error = syntaxErrorOf(source, flag);
  if (!error) return engineMatcher(source, flag, options);

  // Only the whole can be the judge, as one that refers to another group is not valid alone.
  const regexps = parts.filter((part) => part.type === 'regexp');
  const { index } = regexps.find((part) => syntaxErrorOf(part.value)) ?? (regexps[0] as Part);
  // An engine quotes the whole first, which is not what was written.
  const reason = error.message.split(': ').pop();
  return refuse(`the regular expression is not valid with the ${flag} flag: ${reason}`, index);
}
