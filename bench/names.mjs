// How the cost of a NameIndex lookup grows from a thousand names to a million, and the memory
// that a name takes. Run it on the built package: node --expose-gc bench/names.mjs

import { NameIndex } from 'iri-url/names';

const FEW = 1_000;
const MANY = 1_000_000;
const REQUESTS = 100_000;
const ROUNDS = 3;
const TARGET = 3;

const STEMS = ['report', 'Café', 'résumé', '東京', 'Москва', 'Übersicht', 'notes', '한국어'];

/** @type {[title: string, options: import('iri-url/names').NameIndexOptions][]} */
const INDEXES = [
  ['default', {}],
  ['ignoreCase and ignoreAccents', { ignoreCase: true, ignoreAccents: true }],
];

/** @type {Record<string, (name: string) => string>} */
const SPELLINGS = {
  exact: (name) => name,
  decomposed: (name) => name.normalize('NFD'),
  'upper case': (name) => name.toUpperCase(),
};

/**
 * The name in one piece of memory, as one from a file system or a socket is.
 * @param {number} number
 */
function nameOf(number) {
  return [STEMS[number % STEMS.length], '-', String(number).padStart(7, '0'), '.txt'].join('');
}

/**
 * Names from all over a set of `size`, in an order that no cache can foresee.
 * @param {number} size
 */
function sample(size) {
  let state = 3987;
  return Array.from({ length: REQUESTS }, () =>
    nameOf((state = (state * 48271) % 0x7fffffff) % size),
  );
}

function heapUsed() {
  if (!globalThis.gc) throw new Error('Run this with node --expose-gc');
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/**
 * Nanoseconds for a request, in the quickest round.
 * @param {string[]} requests
 * @param {(request: string) => boolean} isFound
 */
function time(requests, isFound) {
  let best = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    const start = performance.now();
    if (!requests.every(isFound)) throw new Error('A name was not found');
    best = Math.min(best, performance.now() - start);
  }
  return (best * 1e6) / requests.length;
}

/** @param {string[]} names */
function measureMap(names) {
  const before = heapUsed();
  const map = new Map();
  names.forEach((name, value) => map.set(name, value));
  const bytes = (heapUsed() - before) / names.length;
  return { bytes, nanoseconds: time(sample(names.length), (name) => map.has(name)) };
}

/**
 * @param {string[]} names
 * @param {import('iri-url/names').NameIndexOptions} options
 */
function measureIndex(names, options) {
  const before = heapUsed();
  const index = new NameIndex(options);
  names.forEach((name, value) => index.add(name, value));
  const bytes = (heapUsed() - before) / names.length;

  const lookups = Object.entries(SPELLINGS)
    .filter(([spelling]) => options.ignoreCase || spelling !== 'upper case')
    .map(([spelling, respell]) => {
      const requests = sample(names.length).map((name) => encodeURIComponent(respell(name)));
      const nanoseconds = time(requests, (request) => index.lookup(request).status === 'found');
      return { spelling, nanoseconds };
    });
  return { bytes, lookups };
}

/**
 * @param {number} few
 * @param {number} many
 */
function describeGrowth(few, many) {
  return `${few.toFixed(0)} ns to ${many.toFixed(0)} ns (${(many / few).toFixed(2)}x)`;
}

const manyNames = Array.from({ length: MANY }, (_, number) => nameOf(number));
const fewNames = manyNames.slice(0, FEW);

console.log(`A lookup among ${FEW} names and among ${MANY}. Memory is besides the names' text.`);
const smallMap = measureMap(fewNames);
const largeMap = measureMap(manyNames);
const mapGrowth = largeMap.nanoseconds / smallMap.nanoseconds;
console.log(`Map: ${largeMap.bytes.toFixed(0)} bytes a name`);
console.log(`  exact: ${describeGrowth(smallMap.nanoseconds, largeMap.nanoseconds)}`);

let worst = 0;
let worstRaw = 0;
for (const [title, options] of INDEXES) {
  const small = measureIndex(fewNames, options);
  const large = measureIndex(manyNames, options);
  console.log(`NameIndex, ${title}: ${large.bytes.toFixed(0)} bytes a name`);
  for (const [i, { spelling, nanoseconds }] of large.lookups.entries()) {
    const few = small.lookups[i]?.nanoseconds ?? NaN;
    const ratio = nanoseconds / few / mapGrowth;
    worst = Math.max(worst, ratio);
    worstRaw = Math.max(worstRaw, nanoseconds / few);
    console.log(
      `  ${spelling}: ${describeGrowth(few, nanoseconds)}, ${ratio.toFixed(2)} of Map's growth`,
    );
  }
}
console.log(`Lookup ratio, raw: ${worstRaw.toFixed(2)} at worst (Map: ${mapGrowth.toFixed(2)})`);
console.log(`Lookup ratio, allowing for Map: ${worst.toFixed(2)} at worst (target: ${TARGET})`);
