// Bundle size, loading time and heap. Each time and heap is taken in a process of its own.

import { execFileSync } from 'node:child_process';
import { gzippedSize } from './bundle.mjs';
import { describeRatios, quantile } from './measure.mjs';

/**
 * The number that a script prints.
 * @param {string} code
 */
function measure(code) {
  return Number(execFileSync(process.execPath, ['--expose-gc', '-e', code], { encoding: 'utf8' }));
}

console.log('Bundled, minified and gzipped');
for (const [names, entry] of /** @type {const} */ ([
  ['IRI', 'iri-url'],
  ['URL', 'whatwg-url-minimum'],
  ['URL', 'whatwg-url'],
  ['*', 'iri-url'],
  ['*', 'iri-url/reference'],
  ['*', 'iri-url/http'],
  ['*', 'iri-url/pattern'],
  ['findLinks', 'iri-url/links'],
  ['default', 'iri-url/markdown-it'],
  ['default', 'iri-url/remark'],
  ['*', 'iri-url/idna'],
  ['*', 'iri-url/unorm'],
  ['*', 'iri-url/text'],
  ['lint', 'iri-url/text'],
  ['fromInput', 'iri-url/text'],
  ['display', 'iri-url/text'],
  ['*', 'iri-url/encodings'],
  ['*', 'iri-url/names'],
])) {
  console.log(
    `  ${`${names} from ${entry}`.padEnd(32)}${`${gzippedSize(names, entry)}`.padStart(8)} bytes`,
  );
}

/**
 * Node's resolver of `exports` is started first, as a program pays for that only once.
 * @param {string} entry
 */
const loadTime = (entry) =>
  measure(
    `require.resolve('iri-url'); const start = process.hrtime.bigint(); require('${entry}'); const end = process.hrtime.bigint(); console.log(Number(end - start) / 1e6)`,
  );
const loads = Array.from({ length: 15 }, () => ({
  ours: loadTime('iri-url'),
  peer: loadTime('whatwg-url'),
}));
console.log(
  `\nLoading iri-url: ${quantile(
    loads.map(({ ours }) => ours),
    0.5,
  ).toFixed(1)} ms`,
);
console.log(
  `  whatwg-url's time over ours: ${describeRatios(loads.map(({ ours, peer }) => peer / ours))}`,
);

/**
 * Heap for each of a million live objects, with whatever each keeps of its input.
 * @param {string} Class
 * @param {string} word
 * @param {string} getter
 */
const heap = (Class, word, getter) =>
  measure(`const { IRI } = require('iri-url');
    const kept = new Array(1e6).fill(null);
    gc();
    const before = process.memoryUsage().heapUsed;
    for (let i = 0; i < kept.length; i++) {
      kept[i] = new ${Class}(['https://www.example.org/wiki/${word}', i].join('_'));
      kept[i].${getter};
    }
    gc();
    console.log((process.memoryUsage().heapUsed - before) / kept.length);`);

console.log('\nHeap for each of a million live objects');
for (const word of ['Main_Page', 'Заглавная_страница']) {
  for (const getter of ['href', 'pathname']) {
    const [ours, peer] = [heap('IRI', word, getter), heap('URL', word, getter)];
    console.log(
      `  /${word}, ${getter} read: IRI ${ours.toFixed(0)} bytes, URL ${peer.toFixed(0)}, ratio ${(peer / ours).toFixed(2)}`,
    );
  }
}
console.log();
