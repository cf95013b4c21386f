// What each library does, for the table of docs/comparison.md. Speeds are in speed.mjs.

import fastURI from 'fast-uri';
import { IRI } from 'iri-url';
import * as reference from 'iri-url/reference';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gzippedSize } from './bundle.mjs';
import { DATA_FOLDER } from '../scripts/data-folder.mjs';

const require = createRequire(import.meta.url);
const uriJS = require('uri-js');
const StandardURL = /** @type {typeof URL} */ (Reflect.get(require('whatwg-url'), 'URL'));

/**
 * @typedef {object} Library
 * @property {(input: string, base?: string) => string} asBrowser Its ASCII form of an address.
 * @property {(input: string) => string} readable Its most readable form.
 * @property {(input: string, base: string) => string} byRFC Its resolution, as near RFC 3986 as it has.
 * @property {(input: string) => unknown} parse
 * @property {() => number} bytes
 */

/**
 * @param {typeof URL} Class
 * @param {Library['bytes']} bytes
 * @returns {Library}
 */
const ofClass = (Class, bytes) => ({
  asBrowser: (input, base) => new Class(input, base).href,
  readable: (input) => new Class(input).href,
  byRFC: (input, base) => new Class(input, base).href,
  parse: (input) => new Class(input),
  bytes,
});

/**
 * @param {string} name
 * @param {any} library
 * @returns {Library}
 */
const ofFunctions = (name, library) => ({
  asBrowser: (input, base) => library.normalize(base ? library.resolve(base, input) : input),
  readable: (input) => library.normalize(input, { iri: true, unicodeSupport: true }),
  byRFC: (input, base) => library.resolve(base, input),
  parse: (input) => library.parse(input),
  bytes: () => gzippedSize('parse, resolve, normalize', name),
});

/** @type {Record<string, Library>} */
const LIBRARIES = {
  'iri-url': {
    ...ofClass(/** @type {any} */ (IRI), () => gzippedSize('IRI', 'iri-url')),
    asBrowser: (input, base) => new IRI(input, base).uriHref,
    byRFC: reference.resolve,
  },
  URL: ofClass(URL, () => 0),
  'whatwg-url': ofClass(StandardURL, () => gzippedSize('URL', 'whatwg-url')),
  'uri-js': ofFunctions('uri-js', uriJS),
  'fast-uri': ofFunctions('fast-uri', fastURI),
};

/** @param {string} name */
const read = (name) => readFileSync(join(DATA_FOLDER, name), 'utf8');

/** @type {{ input: string, base?: string | null, href?: string }[]} */
const WEB_CASES = ['urltestdata', 'urltestdata-javascript-only']
  .flatMap((name) => JSON.parse(read(`wpt/${name}.json`)))
  .filter((entry) => typeof entry === 'object');
const RFC_CASES = read('rdf-resolution.tsv')
  .split('\n')
  .filter(Boolean)
  .map((line) => line.split('\t'));

/** @param {() => unknown} action */
function attempt(action) {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** @type {Record<string, (library: Library) => unknown>} */
const ROWS = {
  [`Web-platform cases with the right href or refusal, of ${WEB_CASES.length}`]: ({ asBrowser }) =>
    WEB_CASES.filter(
      ({ input, base, href }) => attempt(() => asBrowser(input, base ?? undefined)) === href,
    ).length,
  [`RFC 3986 resolution cases, of ${RFC_CASES.length}`]: ({ byRFC }) =>
    RFC_CASES.filter(
      ([base = '', input = '', expected]) => attempt(() => byRFC(input, base)) === expected,
    ).length,
  'https://例え.jp/Dürst': ({ readable }) => readable('https://例え.jp/Dürst'),
  'The host of https://a.example\\@b.example/': ({ parse }) => {
    const { hostname, host } = Object(parse('https://a.example\\@b.example/'));
    return hostname ?? host;
  },
  '../c against a/b': ({ byRFC }) => attempt(() => byRFC('../c', 'a/b')) ?? 'throws',
  'instanceof URL': ({ parse }) => parse('https://a.example/') instanceof URL,
  'Bytes, minified and gzipped': ({ bytes }) => bytes(),
};

for (const [title, run] of Object.entries(ROWS)) {
  console.log(title);
  for (const [name, library] of Object.entries(LIBRARIES))
    console.log(`  ${name.padEnd(12)}${run(library)}`);
}
