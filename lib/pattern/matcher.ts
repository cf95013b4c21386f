// Chooses what matches a component's parts: the engine's regular expression, or the linear matcher.

import type { Refuse } from './components.js';
import { caselessExec } from './letter-case.js';
import { MAX_INPUT_LENGTH } from './limits.js';
import { matchInLinearTime } from './linear-matcher.js';
import { hasRegExp, mapFixedText, type Part, type PartOptions } from './parts.js';
import { charactersOf } from './readable.js';
import {
  generateRegExpSource,
  safeLengthOf,
  syntaxErrorOf,
  unicodeFlagFor,
  type Captures,
} from './regexp.js';

/** A regular expression, or what stands in for one. */
export interface Matcher {
  test(text: string): boolean;
  exec(text: string): Captures | null;
}

const CASELESS_MODIFIER = /\(\?[ms]*i/;

/** It takes text from `charactersOf`. */
export function matcherForParts(readable: Part[], options: PartOptions, refuse: Refuse): Matcher {
  const parts = readable.map((part) => mapFixedText(part, charactersOf));
  return hasRegExp(parts)
    ? matcherWithRegExps(parts, options, refuse)
    : boundedMatcher(parts, options);
}

function matcherFromExec(exec: Matcher['exec']): Matcher {
  return { test: (text) => exec(text) !== null, exec };
}

function engineMatcher(source: string, flag: string, { ignoreCase }: PartOptions): Matcher {
  // Without `s`, a dot would miss U+2028 and U+2029.
  const flags = `${flag}s${ignoreCase ? 'i' : ''}`;
  const mayIgnoreCase = ignoreCase || CASELESS_MODIFIER.test(source);
  return mayIgnoreCase ? matcherFromExec(caselessExec(source, flags)) : new RegExp(source, flags);
}

/** The engine is faster, and is used on text that is too short to make it backtrack for long. */
function boundedMatcher(parts: Part[], options: PartOptions): Matcher {
  const safeLength = safeLengthOf(parts, options);
  const inLinearTime = (text: string) => matchInLinearTime(parts, options, text);
  if (safeLength === 0) return matcherFromExec(inLinearTime);
  const byEngine = engineMatcher(generateRegExpSource(parts, options), 'u', options);
  if (safeLength > MAX_INPUT_LENGTH) return byEngine;
  return matcherFromExec((text) =>
    text.length < safeLength ? byEngine.exec(text) : inLinearTime(text),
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
