// What fromDocument costs beside the constructor; how often guessEncodings reads a link rightly,
// beside the first fit and the chardet package; and every real line that repair changes.

import { analyse } from 'chardet';
import { IRI, toIRI } from 'iri-url';
import {
  fromDocument,
  fromLegacyURI,
  guessEncodings,
  repair,
  toLegacyURI,
} from 'iri-url/encodings';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runContest } from './measure.mjs';

const DATA =
  process.env.IRI_TEST_DATA ?? fileURLToPath(new URL('../../shared/data', import.meta.url));
const LABELS = new URL('../spec/encodings/escaped-uris.labels.tsv', import.meta.url);

/** @param {string | URL} file */
const linesOf = (file) => readFileSync(file, 'utf8').split('\n').filter(Boolean);
/** @param {string} name */
const dataLines = (name) => linesOf(join(DATA, name));
/** @param {string} uri */
const withoutHost = (uri) => uri.replace(/^\w+:\/\/[^/?#]*/, '');

const FIRST_FIT = 'utf-8 shift_jis euc-jp gbk big5 euc-kr windows-1252 windows-1251'.split(' ');

/** The encodings of the Wikipedias that the lists link to, and the script that tells some others. */
const WIKIPEDIAS = {
  'windows-1252': 'de fr es pt it ca sv fi nl eu',
  'windows-1250': 'cs pl hu sk ro',
  'windows-1251': 'ru uk bg',
  'koi8-r': 'ru',
  'windows-1253': 'el',
  'windows-1254': 'tr',
  'windows-1255': 'he',
  'windows-1256': 'ar fa',
  'windows-874': 'th',
  shift_jis: 'ja',
  'euc-jp': 'ja',
  gbk: 'zh',
  big5: 'zh',
  'euc-kr': 'ko',
};
const SCRIPTS = {
  el: /\p{sc=Greek}/u,
  he: /\p{sc=Hebrew}/u,
  ko: /\p{sc=Hangul}/u,
  th: /\p{sc=Thai}/u,
};

/**
 * chardet's ranking for the bytes of the parts that have escapes, less what cannot be in escapes.
 * @param {string} uri
 */
function chardet(uri) {
  const parts = uri.split(/[/?#&=]/).filter((part) => /%[89a-f]/i.test(part));
  const bytes = Buffer.from(unescape(parts.join(' ')), 'latin1');
  const names = analyse(bytes).map(({ name }) => name);
  return ['utf-8', ...names.filter((name) => !/^(UTF|ISO.2022|ASCII)/.test(name))];
}

/** @type {Record<string, (uri: string) => string[]>} */
const GUESSERS = { guessEncodings, 'first fit': () => FIRST_FIT, chardet };

/**
 * The share of links for which each guesser gives the text that their true encoding gives.
 * @param {[uri: string, encoding: string][]} links
 */
function shares(links) {
  const columns = Object.entries(GUESSERS).map(([name, guess]) => {
    const right = links.filter(([uri, encoding]) => {
      const text = fromLegacyURI(uri, guess(uri));
      return text !== uri && text === fromLegacyURI(uri, [encoding]);
    });
    return [name, `${((100 * right.length) / links.length).toFixed(1)}%`];
  });
  return { links: links.length, ...Object.fromEntries(columns) };
}

function labelled() {
  const uris = dataLines('escaped-uris.txt');
  const labels = linesOf(LABELS)
    .filter((line) => !line.startsWith('#'))
    .map((line) => line.split('\t'));
  const rows = ['tune', 'held'].flatMap((half) => {
    /** @type {[string, string][]} */
    const links = labels
      .filter((label) => label[2] === half)
      .map(([line, encoding]) => [uris[Number(line) - 1] ?? '', encoding ?? '']);
    return [
      [half, shares(links)],
      [`${half}, no host`, shares(links.map(([uri, encoding]) => [withoutHost(uri), encoding]))],
    ];
  });
  return Object.fromEntries(rows);
}

/** Real UTF-8 links of a known language, written in its legacy encodings. */
function rewritten() {
  const iris = new Set(
    [...dataLines('iris.txt'), ...dataLines('escaped-uris.txt')].map((line) => toIRI(line)),
  );
  /** @param {string} iri */
  const languageOf = (iri) =>
    Object.entries(SCRIPTS).find(([, script]) => script.test(iri))?.[0] ??
    /\/\/(\w\w)\.(?:wikipedia|wiktionary|dbpedia)\.org/.exec(iri)?.[1];

  /** @type {[string, string][]} */
  const all = [];
  const rows = Object.entries(WIKIPEDIAS).map(([encoding, languages]) => {
    const start = all.length;
    for (const iri of iris) {
      if (!languages.split(' ').some((language) => language === languageOf(iri))) continue;
      try {
        const uri = withoutHost(toLegacyURI(iri, encoding));
        if (fromLegacyURI(uri, encoding) !== uri) all.push([uri, encoding]);
      } catch (error) {
        if (Reflect.get(Object(error), 'code') !== 'ERR_UNENCODABLE_CHARACTER') throw error;
      }
    }
    return [encoding, shares(all.slice(start))];
  });
  return { ...Object.fromEntries(rows), all: shares(all) };
}

/**
 * @param {string} title
 * @param {[base: string, href: string][]} links
 * @param {string} encoding
 */
function timeFromDocument(title, links, encoding) {
  const inputs = links.filter(([base, href]) => IRI.canParse(href, base));
  /** @type {import('./measure.mjs').Contender[]} */
  const contenders = [
    { name: 'new IRI', library: IRI, work: (IRI, link) => new IRI(link[1], link[0]).href },
    {
      name: 'fromDocument',
      library: { fromDocument, encoding },
      work: (page, link) => page.fromDocument(link[1], link[0], page.encoding).href,
    },
  ];
  for (const line of runContest({ title, inputs, contenders })) console.log(line);
}

/** @type {[string, string][]} */
const pageLinks = dataLines('hrefs.jsonl').map((line) => JSON.parse(line));
const asciiQueries = pageLinks.filter(([, href]) => /\?[ -~]*$/.test(href));
const otherQueries = pageLinks.filter(([, href]) => /\?[^#]*[^\0-\x7F]/.test(href));
console.log('The time of fromDocument over that of the constructor:\n');
timeFromDocument('The links of real pages, in UTF-8', pageLinks, 'UTF-8');
timeFromDocument('The same, in Shift_JIS', pageLinks, 'Shift_JIS');
timeFromDocument('Only those with an ASCII query', asciiQueries, 'Shift_JIS');
timeFromDocument('Only those with a query to encode', otherQueries, 'Shift_JIS');

console.log('The real links that are not UTF-8, model-labelled:');
console.table(labelled());
console.log('Real UTF-8 links, rewritten in a legacy encoding, with no host:');
console.table(rewritten());

const lines = [
  ...['web-urls', 'iris', 'escaped-uris', 'idn-hosts', 'registered-domains'].flatMap((name) =>
    dataLines(`${name}.txt`),
  ),
  ...pageLinks.map(([, href]) => href),
];
const changed = lines.filter((line) => repair(line).repairs.length > 0);
console.log(`repair changes ${changed.length} of ${lines.length} real lines:`);
for (const line of changed) console.log(`  ${line}\n  ${repair(line).reference}\n`);
