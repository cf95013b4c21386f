// The lists of addresses that are measured. They are parsed, and never opened.

import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { IRI } from 'iri-url';
import { DATA_FOLDER } from '../scripts/data-folder.mjs';

/**
 * @typedef {object} Inputs
 * @property {string} source Where the lists came from.
 * @property {string[]} web ASCII addresses.
 * @property {string[]} escaped ASCII addresses with escapes of non-ASCII text.
 * @property {string[]} iris Addresses with raw non-ASCII text.
 * @property {string[]} domains Non-ASCII domains.
 * @property {[href: string, page: string][]} links Links as they are written in pages.
 */

/** @param {string} path */
function readLines(path) {
  return readFileSync(path, 'utf8')
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
}

/**
 * Only what both classes take is timed, so that no exception is.
 * @param {string} input
 * @param {string} [base]
 */
function isParsable(input, base) {
  try {
    new URL(input, base);
    return IRI.canParse(input, base);
  } catch {
    return false;
  }
}

/** @param {string[]} lines */
const parsable = (lines) => lines.filter((line) => isParsable(line));

/**
 * Stands in for real pages: fifty links to a page, every third one from the root.
 * @param {string[]} lines
 * @returns {Inputs['links']}
 */
function linksAmong(lines) {
  const pages = lines.filter((line) => line.startsWith('http'));
  return pages.map((line, index) => [
    index % 3 === 0 ? new IRI(line).pathname : line,
    pages[index - (index % 50)] ?? line,
  ]);
}

/** @returns {Inputs} */
function generate() {
  let state = 3987;
  /** @param {string} words */
  const pick = (words) => {
    const choices = words.split(' ');
    state = (state * 48271) % 0x7fffffff;
    return choices[state % choices.length];
  };
  const ascii = 'news wiki article 2024 index.html products search about-us docs item_42';
  const unicode = 'Dürst 東京都 Москва français ภาษาไทย 서울 हिन्दी Ελλάδα';
  /** @param {(index: number) => string} make */
  const list = (make) => Array.from({ length: 3000 }, (_, index) => make(index));
  const root = () => `https://${pick('www en shop blog')}.${pick('example test-site library')}.org`;
  const iris = list((index) => `${root()}/${pick(ascii)}/${pick(unicode)}_${index}`);
  return {
    source: 'a seeded list of its own making, as there is no test data and no --file',
    web: list((index) => `${root()}/${pick(ascii)}/${index}/${pick(ascii)}`),
    escaped: iris.map(encodeURI),
    iris,
    links: linksAmong(iris),
    domains: list((index) => `${pick(unicode)}${index}`.toLowerCase()),
  };
}

/**
 * @param {string} [file] A list of the user's, which is sorted into the kinds above.
 * @returns {Inputs}
 */
export function loadInputs(file) {
  if (file !== undefined) {
    const all = readLines(resolve(process.env.INIT_CWD ?? '', file));
    const lines = parsable(all);
    if (lines.length === 0)
      throw new Error(`${file} has no absolute URL: it needs one to a line, in UTF-8`);
    const isASCII = (/** @type {string} */ text) => !/[^\0-\x7F]/.test(text);
    return {
      source: `${file} (${lines.length} of its ${all.length} lines are URLs)`,
      web: lines.filter(isASCII),
      escaped: lines.filter((line) => isASCII(line) && /%[89a-f]/i.test(line)),
      iris: lines.filter((line) => !isASCII(line)),
      links: linksAmong(lines),
      domains: lines.map((line) => new IRI(line).hostname).filter((host) => !isASCII(host)),
    };
  }
  if (!existsSync(join(DATA_FOLDER, 'web-urls.txt'))) return generate();
  const read = (/** @type {string} */ name) => readLines(join(DATA_FOLDER, name));
  return {
    source: 'the test data',
    web: parsable(read('web-urls.txt')),
    escaped: parsable(read('escaped-uris.txt')),
    iris: parsable(read('iris.txt')),
    domains: read('registered-domains.txt'),
    links: read('hrefs.jsonl')
      .map((line) => JSON.parse(line).reverse())
      .filter(([href, page]) => isParsable(href, page)),
  };
}
