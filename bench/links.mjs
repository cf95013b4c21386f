// findLinks against three other libraries: on Unicode's test file, on real text, and in time.

import { Autolinker } from 'autolinker';
import { findLinks } from 'iri-url/links';
import { LinkifyIt } from 'linkify-it';
import * as linkifyjs from 'linkifyjs';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runContest } from './measure.mjs';
import { DATA_FOLDER } from '../scripts/data-folder.mjs';

/**
 * Each finds addresses with a scheme, bare domains of any listed top-level domain, and mail
 * addresses. `span` gives the start and the end of one of its results.
 * @type {{ name: string, find: (text: string) => any[], span: (link: any) => number[] }[]}
 */
const FINDERS = [
  { name: 'findLinks', find: (text) => findLinks(text), span: spanOfOurs },
  autolinker(),
  linkifyIt(),
  {
    name: 'linkifyjs',
    find: (text) => linkifyjs.find(text),
    span: (link) => [link.start, link.end],
  },
];

/** @type {(typeof FINDERS)[number]} */
const STANDARD = {
  name: 'findLinks, standard',
  find: (text) => findLinks(text, { standard: true }),
  span: spanOfOurs,
};

/** @param {import('iri-url/links').Link} link */
function spanOfOurs({ index, length }) {
  return [index, index + length];
}

/** @returns {(typeof FINDERS)[number]} */
function autolinker() {
  const linker = new Autolinker({ urls: true, email: true, phone: false });
  return {
    name: 'autolinker',
    find: (text) => linker.parse(text),
    span: (match) => [match.getOffset(), match.getOffset() + match.getMatchedText().length],
  };
}

/** @returns {(typeof FINDERS)[number]} */
function linkifyIt() {
  const tlds = createRequire(import.meta.url)('tlds');
  const linker = new LinkifyIt({ fuzzyLink: true }).tlds(tlds).add('ftp:', null).add('//', null);
  return {
    name: 'linkify-it',
    find: (text) => linker.match(text) ?? [],
    span: (match) => [match.index, match.lastIndex],
  };
}

/** @param {string} path */
function readLines(path) {
  return readFileSync(join(DATA_FOLDER, path), 'utf8')
    .split(/\r?\n/)
    .filter((line) => line.trim());
}

function scoreOnTestFile() {
  const lines = readLines('unicode/LinkDetectionTest.txt').filter((line) => !line.startsWith('#'));
  console.log(`LinkDetectionTest.txt (lines: ${lines.length})`);
  for (const { name, find, span } of [STANDARD, ...FINDERS]) {
    const passed = lines.filter((line) => {
      const text = line.replace(/[⸠⸡]/g, '');
      const marked = find(text)
        .map(span)
        .reduceRight(
          (rest, [start, end]) =>
            `${rest.slice(0, start)}⸠${rest.slice(start, end)}⸡${rest.slice(end)}`,
          text,
        );
      return marked === line;
    });
    printRow(name, [passed.length]);
  }
  console.log();
}

function scoreOnRealText() {
  /** @type {string[][]} */
  const contexts = readLines('link-contexts.jsonl').map((line) => JSON.parse(line).slice(1));
  const bareContexts = contexts.map(([before = '', address = '', after = '']) => [
    before,
    address.replace(/^https?:\/\//, ''),
    after,
  ]);
  const addresses = readLines('iris.txt')
    .filter((line) => /^https?:\S*$/.test(line))
    .map((address) => ['See ', address, ', and reply.']);
  const domains = readLines('registered-domains.txt')
    .filter((name) => name.includes('.'))
    .map((name) => ['', name, '']);

  const sets = [contexts, bareContexts, addresses, domains];
  console.log('Found exactly: contexts, the same with no scheme, IRIs, and registered domains');
  printRow(
    'of',
    sets.map((set) => set.length),
  );
  for (const { name, find, span } of [STANDARD, ...FINDERS]) {
    const isFound = (/** @type {string[]} */ [before = '', address = '', after = '']) => {
      const text = before + address + after;
      return find(text).some((link) => text.slice(...span(link)) === address);
    };
    printRow(
      name,
      sets.map((set) => set.filter(isFound).length),
    );
  }
  console.log();
}

/**
 * @param {string} name
 * @param {number[]} counts
 */
function printRow(name, counts) {
  console.log(`  ${name.padEnd(20)}${counts.map((count) => `${count}`.padStart(6)).join('')}`);
}

const SENTENCES = [
  'We moved the meeting to 10:30, as the room was taken (again).',
  'Version 2.4.1 is out, and it starts in 0.8 s, i.e. twice as fast.',
  'Thanks! I will read it tonight and tell you what I think.',
  'Die Lieferung kommt voraussichtlich am Montag, z. B. gegen Mittag.',
  'Nous avons reçu votre message ; la réponse suivra dès que possible.',
  'Спасибо, я посмотрю вечером и напишу, что получилось.',
  '会议改到下午三点，请大家准时参加。有问题随时联系我。',
  '資料を確認しました。明日までに返信します。',
];

/** @param {number} index */
const sentence = (index) => SENTENCES[index % SENTENCES.length];

/** Of every five, two are ASCII addresses; the rest are an IRI, a bare domain and a mail address. */
function mixedLinks() {
  const web = readLines('web-urls.txt');
  const iris = readLines('iris.txt').filter((line) => /^https?:\S*$/.test(line));
  return Array.from({ length: 200 }, (_, index) => {
    const [first = '', second = ''] = web.slice(index * 45);
    const { hostname } = new URL(first);
    return [first, iris[index * 14], hostname, second, `anna.berg@${hostname}`];
  }).flat();
}

function timeAll() {
  const links = mixedLinks();
  const prose = links.slice(0, 40).map((link, index) => {
    const sentences = Array.from({ length: 40 }, (_, offset) => sentence(index + offset));
    return sentences.toSpliced(index, 0, `See ${link}.`).join(' ');
  });
  const lists = Array.from({ length: 50 }, (_, index) =>
    links.slice(index * 20, (index + 1) * 20).join(', and '),
  );
  const messages = links.map((link, index) =>
    index % 9 === 0 ? `${sentence(index)} ${link}` : sentence(index),
  );

  const contenders = FINDERS.map(({ name, find }) => ({
    name,
    library: find,
    work: (/** @type {typeof find} */ library, /** @type {string} */ text) =>
      library(text).length > 0,
  }));
  console.log("Each peer's time over ours: the median of the rounds, and their quartiles.\n");
  for (const contest of [
    { title: 'Prose, one link to 40 sentences', inputs: prose },
    { title: 'Text full of links, 20 to a text', inputs: lists },
    { title: 'Chat messages, one in nine with a link', inputs: messages },
  ]) {
    for (const line of runContest({ ...contest, contenders })) console.log(line);
  }
}

/** What comes first, and the piece that is repeated. */
// prettier-ignore
const HOSTILE = [
  ['', '.'], ['', '@'], ['', 'a.'], ['', 'a@'], ['', 'a.b '], ['', 'a.bb之'], ['', 'a.bb+'],
  ['', 'a.b..'], ['', 'a.b_'], ['', 'a:'], ['', 'http://'], ['', 'é.'], ['', '1.1之'],
  ['https://', '☃.'], ['https://a', ':a'], ['a.com/', '('], ['a.com/', '.'], ['a.com/', '(/'],
  ['a.com/', '東a'], ['a.com/', '…/'], ['', 'a.com/b和'], ['_a.com/', '_,'],
];

function showGrowth() {
  console.log('Hostile text: ns for a unit, at 64 Ki and at 1 Mi units (the best of three)');
  for (const [start = '', piece = ''] of HOSTILE) {
    const times = [2 ** 16, 2 ** 20].map((length) => {
      const text = start + piece.repeat(length / piece.length);
      const runs = [0, 1, 2].map(() => {
        const begun = performance.now();
        findLinks(text);
        return performance.now() - begun;
      });
      return ((Math.min(...runs) * 1e6) / length).toFixed(0).padStart(6);
    });
    console.log(`${times.join('')}  ${start}${piece.repeat(3)}…`);
  }
}

showGrowth();
console.log();
if (existsSync(join(DATA_FOLDER, 'iris.txt'))) {
  scoreOnTestFile();
  scoreOnRealText();
  timeAll();
} else {
  console.error(`No test data in ${DATA_FOLDER}: point IRI_TEST_DATA at a copy`);
  process.exitCode = 1;
}
