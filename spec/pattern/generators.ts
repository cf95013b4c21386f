// Patterns and input from a few pieces, so that many of them match.

import fc from 'fast-check';
import { soup } from '../support/property.js';

/** Patterns of one component that are nearly always valid, with no regular expression. */
export function wildcardPatterns(texts, maxLength = 5) {
  const text = fc.constantFrom(...texts);
  const affix = fc.constantFrom('', '', ...texts);
  const modifier = fc.constantFrom('', '', '?', '*', '+');
  const wildcard = fc.constantFrom(':n', ':n', '*');
  const part = fc.oneof(
    text,
    fc.tuple(text, modifier).map(([inner, after]) => `{${inner}}${after}`),
    fc.tuple(wildcard, modifier).map(([inner, after]) => `{/${inner}}${after}`),
    fc
      .tuple(affix, wildcard, affix, modifier)
      .map(([a, inner, b, after]) => `{${a}${inner}${b && `\\${b}`}}${after}`),
  );
  return fc.array(part, { maxLength }).map((parts) => numberNames(parts.join('')));
}

export function numberNames(pattern) {
  let count = 0;
  return pattern.replace(/:n/g, () => `:n${count++}`);
}

// prettier-ignore
const SYNTAX = [
  '/', '/', 'a', 'B', '.', '-', '1', ':n', ':n', '*', '*', '?', '+', '{', '}', '{a}', '{/:n}',
  '(a|b)', '(\\d+)', '(.*)', '([^\\/]+?)', '([a-z]+)', '((?:a)?)', '(', ')', '\\', '\\:', ':', '%2f',
  ' ', '#', '@', '..', "'", '\t', '[', ']', '80', '^',
];
// prettier-ignore
const TEXT = [
  '/', '/', 'a', 'a', 'b', 'B', '.', '-', '1', '%2f', '%2F', ' ', '..', ':', '80', '?', '#', '\\',
  "'", '^',
];

const syntax = (maxLength) => soup(SYNTAX, maxLength).map(numberNames);
const BASES = ['https://a.b/a/b?a#b', 'http://u:p@a:81/*/', 'foo://a/b', 'foo:a', 'a'];
const base = fc.constantFrom(...BASES);
const options = fc.record({ ignoreCase: fc.boolean() });
// prettier-ignore
const STARTS = [
  'https://a.b', 'https://a.b/', 'http://', 'https://*', 'http{s}?://:n.b', '*://*:*', 'foo://a',
  'foo\\:', 'https://u\\:*@a.b', 'https://a.b:443', 'https\\:', 'https://[\\:\\:1]', '',
];
const whole = fc
  .tuple(fc.constantFrom(...STARTS), soup(SYNTAX, 5))
  .map((pieces) => numberNames(pieces.join('')));

const ADDRESS_STARTS = [
  'https://a.b/',
  'https://a.b',
  'http://',
  'foo://a',
  'foo:',
  'https://u:p@a.b',
];
const address = fc
  .tuple(fc.constantFrom(...ADDRESS_STARTS), soup(TEXT, 4))
  .map((pieces) => pieces.join(''));
const anyInput = fc.oneof(fc.tuple(address), fc.tuple(soup(TEXT, 4), base));
const several = (input) => fc.array(input, { minLength: 6, maxLength: 6 });

const NAMES = [
  'protocol',
  'username',
  'hostname',
  'port',
  'pathname',
  'pathname',
  'search',
  'hash',
];

/** The arguments of a constructor, and several of `exec`. All are ASCII. */
export const asciiTrial = fc.oneof(
  fc.record({ args: fc.tuple(whole, options), inputs: several(anyInput) }),
  fc.record({ args: fc.tuple(syntax(5), base, options), inputs: several(anyInput) }),
  fc.constantFrom(...NAMES).chain((name) => {
    const init = (value) =>
      fc.record({ [name]: value, baseURL: base }, { requiredKeys: [name], noNullPrototype: true });
    return fc.record({
      args: fc.tuple(init(syntax(4)), options),
      inputs: several(fc.tuple(init(soup(TEXT, 3)))),
    });
  }),
  fc.record({
    args: fc.tuple(fc.record({ pathname: wildcardPatterns(['a', '/', '-']) }), options),
    inputs: several(fc.tuple(fc.record({ pathname: soup(['a', 'A', '/', '-'], 6) }))),
  }),
);
