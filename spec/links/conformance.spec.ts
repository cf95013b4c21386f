import tlds from 'tlds';
import { isInLocalPart, linkTerm, openerOf } from '../../lib/links/characters.js';
import * as characters from '../../lib/links/characters.js';
import { findLinks, forText } from '../../lib/links/index.js';
import { IRI } from '../../lib/index.js';
import { describeWithData, describeWithLists, readLines } from '../support/data.js';
import { runsOf } from '../support/property.js';
import { remarked, textsIn } from './marks.js';

const dataLines = (name) =>
  readLines(`unicode/${name}`).filter((line) => line.trim() && !line.startsWith('#'));

function rangesOf(name) {
  return dataLines(name).map((line) => {
    const [range, value] = line.split('#')[0].split(';');
    const [first, last = first] = range.split('..').map((hex) => parseInt(hex, 16));
    return { first, last, value: value?.trim() };
  });
}

/** The lines of the test file that the default rules change: the rule, the line, and our result. */
const CHANGED = [
  [
    'wide punctuation ends a link',
    'Lorem ipsum ⸠普遍适用测试。我爱你⸡ dolor sit amet',
    'Lorem ipsum 普遍适用测试。我爱你 dolor sit amet',
  ],
];

describeWithData('UTS #58', () => {
  const failures = (options) =>
    dataLines('LinkDetectionTest.txt')
      .map((line) => [line, remarked(line, options)])
      .filter(([line, result]) => line !== result);

  test('the standard rules pass every line of LinkDetectionTest.txt', () => {
    expect(dataLines('LinkDetectionTest.txt')).toHaveLength(344);
    expect(failures({ standard: true })).toEqual([]);
  });

  test('the default rules pass all but those that they are meant to change', () => {
    expect(failures()).toEqual(CHANGED.map(([, line, result]) => [line, result]));
  });

  test('every code point has its Link_Term and Link_Email', () => {
    const terms = new Uint8Array(0x110000).fill(characters.HARD);
    const isEmail = new Uint8Array(0x110000);
    for (const { first, last, value } of rangesOf('LinkTerm.txt')) {
      terms.fill(characters[value.toUpperCase()], first, last + 1);
    }
    for (const { first, last } of rangesOf('LinkEmail.txt')) isEmail.fill(1, first, last + 1);
    const [termOf, isLocal] = [linkTerm, isInLocalPart];
    const isWrong = (term, code) => termOf(code) !== term || +isLocal(code) !== isEmail[code];
    expect(terms.findIndex(isWrong)).toBe(-1);
  });

  test('every bracket has its partner', () => {
    const pairs = rangesOf('LinkBracket.txt');
    expect(pairs.map(({ first }) => openerOf(first))).toEqual(
      pairs.map(({ value }) => parseInt(value, 16)),
    );
  });
});

test('every top-level domain is known, in Unicode and in Punycode', () => {
  const names = tlds.flatMap((tld) => [
    `www.a.${tld}`,
    `www.a.${new IRI(`ws://${tld}`).uriHostname}`,
  ]);
  expect(textsIn(names.join(' '))).toEqual(names);
});

describeWithLists('real addresses', () => {
  const addresses = () => readLines('iris.txt').filter((line) => /^https?:\S*$/.test(line));
  const isFoundWhole = (address) => textsIn(`See ${address}, and reply.`)[0] === address;

  test('nearly all are found whole as they are', () => {
    expect(addresses()).toHaveLength(2988);
    expect(addresses().filter(isFoundWhole).length).toBeGreaterThanOrEqual(2970);
  });

  test.each([
    ['with their scheme', (address) => address],
    ['with none', (address) => address.replace(/^https?:\/\//, '')],
  ])('98 in 100 are found in their sentence, %s', (_, written) => {
    const contexts = readLines('link-contexts.jsonl').map((line) => JSON.parse(line));
    const right = contexts.filter(([, before, address, after]) =>
      textsIn(before + written(address) + after).includes(written(address)),
    );
    expect(contexts).toHaveLength(1295);
    expect(right.length / contexts.length).toBeGreaterThanOrEqual(0.98);
  });

  test('after forText, all with a legal host are', () => {
    const step = Math.ceil(2988 / runsOf(2988));
    const sample = addresses().filter((_, index) => index % step === 0);
    const missed = sample.filter(
      (address) => !IRI.canParse(address) || !isFoundWhole(forText(address)),
    );
    expect(missed).toEqual([]);
  });

  test('registered domains are found whole with no scheme', () => {
    const domains = readLines('registered-domains.txt').filter((name) => name.includes('.'));
    expect(domains.filter((domain) => findLinks(`(${domain})`)[0]?.text !== domain)).toEqual([]);
  });
});
