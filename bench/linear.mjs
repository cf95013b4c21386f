// How time and memory grow on hostile input, for every public function.

import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { IRI, toIRI, toURI } from 'iri-url';
import * as encodings from 'iri-url/encodings';
import { findLinks } from 'iri-url/links';
import { fromFilePath, toFilePath } from 'iri-url/node';
import { NameIndex } from 'iri-url/names';
import * as people from 'iri-url/text';
import * as reference from 'iri-url/reference';

const BASE = 'https://a.example/b/c';

/** @type {Record<string, [start: string, unit: string, end?: string]>} */
const SHAPES = {
  '../': [BASE, '/..'],
  'a/../': [BASE, '/a/..'],
  '@': ['https://', '@', 'a.example/'],
  '%': [BASE, '%'],
  spaces: [BASE, ' ', 'x'],
  'dots in a host': ['https://', 'a.', '1x/'],
  'digits in a host': ['https://', '1', 'x/'],
  'colons in brackets': ['https://[', '1:', ']/'],
  marks: [BASE, '\u0301\u0323'],
  'escaped marks': [BASE, '%CC%81%CC%A3'],
  'escapes, some to keep': [BASE, '%C3%A9%E2%80%AE'],
  pairs: [`${BASE}?`, 'é=1&'],
  'distinct names': [`${BASE}?`, 'N&'],
  'a bidi override at the end': [BASE, ' ', '\u202E'],
  'a bad character at the end': [BASE, '/aé', '\0|\uD800'],
  'marks that NFC would compose': [BASE, 'e\u0301'],
  data: ['data:,', 'a'],
};

/** @param {(iri: IRI) => unknown} read */
const parsed = (read) => (/** @type {string} */ text) => {
  const iri = IRI.parse(text);
  return iri && read(iri);
};

/** @param {string} name */
const setter = (name) => (/** @type {string} */ text) =>
  Object.assign(new IRI(BASE), { [name]: text }).href;

/** @type {Record<string, (text: string) => unknown>} */
const FUNCTIONS = {
  'new IRI, getters': parsed((iri) => [iri.uriHref, iri.origin, iri.uriPathname]),
  'IRI.canParse': (text) => IRI.canParse(text),
  'IRI as a base': (text) => IRI.parse('../x', text)?.href,
  'IRI.fromURI': (text) => IRI.fromURI(text).href,
  'IRI#equals': (text) => new IRI(BASE).equals(text),
  searchParams: parsed((iri) => [iri.searchParams.append('a', 'é'), iri.href, (iri.search = '')]),
  ...Object.fromEntries(
    ['protocol', 'password', 'host', 'port', 'pathname', 'search', 'hash'].map((name) => [
      `set ${name}`,
      setter(name),
    ]),
  ),
  toURI: (text) => toURI(text, { strict: true }),
  toIRI,
  'parse, format': (text) => reference.format(reference.parse(text)),
  validate: (text) => [reference.validate(text), reference.isValid(text, { grammar: 'draft-08' })],
  resolve: (text) => reference.resolve(text.replace(/^\w+:\/*/, ''), text),
  relativize: (text) => [reference.relativize(BASE, text), reference.relativize(text, BASE)],
  normalize: (text) => reference.normalize(text),
  equals: (text) => reference.equals(text, BASE),
  iriTemplate: (text) => reference.iriTemplate`/${text}?q=${text}`,
  'encodeComponent, decodeComponent': (text) => [
    reference.encodeComponent(text),
    reference.decodeComponent(text),
  ],
  'joinPath, splitPath': (text) => [reference.joinPath(text, text), reference.splitPath(text)],
  editQuery: (text) => reference.editQuery(text, { a: null, b: 'c' }),
  fromFilePath: (text) => fromFilePath(`/${text}`).href,
  toFilePath: (text) => toFilePath(text.replace(/^\w+:\/*/, 'file:///')),
  fromBytes: (text) => encodings.fromBytes(Buffer.from(text), 'windows-1258'),
  fromLegacyURI: (text) => encodings.fromLegacyURI(text, ['utf-8', 'shift_jis']),
  toLegacyURI: (text) => encodings.toLegacyURI(text, 'gb18030'),
  guessEncodings: (text) => encodings.guessEncodings(text),
  repair: (text) => encodings.repair(text),
  fromDocument: (text) => encodings.fromDocument(`?${text}`, BASE, 'shift_jis'),
  findLinks: (text) => findLinks(text),
  forDocument: (text) => encodings.forDocument(text, 'shift_jis', { markup: true }),
};

/**
 * These take at most 64 Ki, and so are given a fortieth of each size.
 * @type {typeof FUNCTIONS}
 */
const SHORT_FUNCTIONS = {
  lint: people.lint,
  fromInput: people.fromInput,
  display: people.display,
  skeleton: people.skeleton,
  NameIndex: (text) => {
    const index = new NameIndex({
      ignoreCase: true,
      ignoreAccents: true,
      encodings: [encodings.legacyDecoder('euc-jp')],
    });
    return [index.add(text, 0), index.lookup(`${text}a`)];
  },
};

/** The largest is within every function's limit. */
const SIZES = [2e4, 2e5, 2e6];

/**
 * Repeats `unit`, with a new number for each `N`.
 * @param {string} unit
 * @param {number} size
 */
function fill(unit, size) {
  let count = 0;
  const text = unit.repeat(size / unit.length);
  return unit.includes('N')
    ? text
        .slice(0, size / 4)
        .replaceAll('N', () => `${count++}`)
        .slice(0, size)
    : text;
}

/**
 * Prints the time for the slowest shape, and the peak memory over all shapes.
 * @param {string} name
 * @param {number} size
 */
function measure(name, size) {
  const before = process.resourceUsage().maxRSS;
  let worst = { ms: 0, shape: '' };
  for (const [shape, [start, unit, end = '']] of Object.entries(SHAPES)) {
    const text = [start, fill(unit, name in FUNCTIONS ? size : size / 40), end].join('');
    const started = performance.now();
    try {
      (FUNCTIONS[name] ?? SHORT_FUNCTIONS[name])?.(text);
    } catch (error) {
      // A refusal is a result. An overflow of the stack or of a string is not, nor is a bug here.
      if (!(/** @type {{ code?: string }} */ (error).code)) throw error;
    }
    const ms = performance.now() - started;
    if (ms > worst.ms) worst = { ms, shape };
  }
  console.log(
    JSON.stringify({ ...worst, megabytes: (process.resourceUsage().maxRSS - before) / 1024 }),
  );
}

/** @param {RegExp} only */
function report(only) {
  console.log(
    'The slowest hostile shape at 20 K, 200 K and 2 M units, in ms, and peak memory in MB.',
  );
  console.log(
    'Linear growth is about tenfold from one to the next; quadratic would be a hundredfold.\n',
  );
  for (const name of Object.keys({ ...FUNCTIONS, ...SHORT_FUNCTIONS }).filter((key) =>
    only.test(key),
  )) {
    const results = SIZES.map((size) =>
      JSON.parse(
        execFileSync(process.execPath, [fileURLToPath(import.meta.url), name, `${size}`], {
          encoding: 'utf8',
        }),
      ),
    );
    const column = (/** @type {string} */ key) =>
      results.map((result) => result[key].toFixed(0).padStart(6)).join('');
    console.log(
      `  ${name.padEnd(34)}${column('ms')} ms ${column('megabytes')} MB  ${results.at(-1).shape}`,
    );
  }
}

const [name = '', size] = process.argv.slice(2);
if (size) measure(name, Number(size));
else report(new RegExp(name, 'i'));
