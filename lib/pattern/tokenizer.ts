// https://urlpattern.spec.whatwg.org/#tokenizing
// One departure: a regular expression may hold non-ASCII text.

import { characterOf, codePointAt, skip } from '../base/units.js';
import type { Refuse } from './components.js';

export type TokenType =
  | 'open'
  | 'close'
  | 'regexp'
  | 'name'
  | 'char'
  | 'escaped-char'
  | 'other-modifier'
  | 'asterisk'
  | 'end'
  | 'invalid-char';

export interface Token {
  type: TokenType;
  /** Where it starts in the pattern, in UTF-16 units. */
  index: number;
  value: string;
}

type Reading = { type: TokenType; value: string; end: number } | { problem: string };

const SYNTAX: Partial<Record<string, TokenType>> = {
  '*': 'asterisk',
  '+': 'other-modifier',
  '?': 'other-modifier',
  '{': 'open',
  '}': 'close',
};

const NAME_START = '[$_\\p{ID_Start}]';
const NAME_PART = '[$\\u200C\\u200D\\p{ID_Continue}]';
const NAME_OR_NOTHING = new RegExp(`(?:${NAME_START}${NAME_PART}*)?`, 'uy');
const STARTS_WITH_NAME_PART = new RegExp(`^${NAME_PART}`, 'u');

/** Whether `text` would be read as more of a name that it followed. */
export function continuesGroupName(text: string): boolean {
  return STARTS_WITH_NAME_PART.test(text);
}

/** With `refuse` the policy is "strict", and without it "lenient". */
export function tokenizePattern(input: string, refuse?: Refuse): Token[] {
  const tokens: Token[] = [];
  for (let index = 0; index < input.length;) {
    const reading = readToken(input, index);
    if ('problem' in reading) {
      refuse?.(reading.problem, index);
      tokens.push({ type: 'invalid-char', index, value: input.charAt(index) });
      index++;
    } else {
      tokens.push({ type: reading.type, index, value: reading.value });
      index = reading.end;
    }
  }
  tokens.push({ type: 'end', index: input.length, value: '' });
  return tokens;
}

function readToken(input: string, index: number): Reading {
  const character = characterOf(codePointAt(input, index));
  const next = index + character.length;
  if (character === '\\') return readEscapedChar(input, next);
  if (character === ':') return readGroupName(input, next);
  if (character === '(') return readRegExp(input, next);
  return { type: SYNTAX[character] ?? 'char', value: character, end: next };
}

function readEscapedChar(input: string, start: number): Reading {
  if (start === input.length) return { problem: 'a backslash has nothing to escape' };
  const value = characterOf(codePointAt(input, start));
  return { type: 'escaped-char', value, end: start + value.length };
}

function readGroupName(input: string, start: number): Reading {
  const end = skip(NAME_OR_NOTHING, input, start);
  if (end === start) return { problem: '":" starts no name: write "\\:" for a colon' };
  return { type: 'name', value: input.slice(start, end), end };
}

function readRegExp(input: string, start: number): Reading {
  if (input[start] === '?') return { problem: 'a regular expression starts with "?"' };
  if (input[start] === ')') return { problem: 'a regular expression is empty' };
  let depth = 1;
  for (let index = start; index < input.length; index++) {
    if (input[index] === '\\') {
      index++;
    } else if (input[index] === '(') {
      if (input[index + 1] !== '?')
        return { problem: 'a regular expression holds a capturing group: write "(?:" for "("' };
      depth++;
    } else if (input[index] === ')' && --depth === 0) {
      return { type: 'regexp', value: input.slice(start, index), end: index + 1 };
    }
  }
  return { problem: '"(" is not closed' };
}
