// `IRIPattern` and `IRIPatternList` against `URLPattern` and routers, on the routes of GitHub's API.
// The addresses are parsed, and never opened.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import findMyWay from 'find-my-way';
import { IRIPattern, IRIPatternList } from 'iri-url/pattern';
import { URLPatternList } from 'url-pattern-list';
import { URLPattern as Polyfill } from 'urlpattern-polyfill/urlpattern';
import { DATA_FOLDER } from '../scripts/data-folder.mjs';
import { checksum, runContest } from './measure.mjs';

/** @typedef {import('./measure.mjs').Contender} Contender */

const ORIGIN = 'https://api.example';
const ASCII_VALUES = ['octocat', 'hello-world', '1347', 'main', 'v1.0.0'];
const JAPANESE_VALUES = ['東京', '雪国', 'さくら', '設計資料'].map(encodeURIComponent);

const routes = readFileSync(join(DATA_FOLDER, 'routes.txt'), 'utf8').split('\n').filter(Boolean);
const inputs = routes.map((route, index) => {
  const values = index % 4 === 0 ? JAPANESE_VALUES : ASCII_VALUES;
  const path = route.replace(/:\w+/g, (_, at) => values[(index + at) % values.length] ?? '');
  return { index, path, address: ORIGIN + path };
});

const Native = 'URLPattern' in globalThis ? URLPattern : undefined;

/**
 * @template T
 * @param {new (init: { pathname: string }) => T} Pattern
 */
const compileRoutes = (Pattern) => routes.map((pathname) => new Pattern({ pathname }));

const ours = compileRoutes(IRIPattern);
const polyfilled = /** @type {URLPattern[]} */ (compileRoutes(Polyfill));
const native = Native && compileRoutes(Native);

/** @param {Contender['work']} work */
function patternContenders(work) {
  const libraries = { IRIPattern: ours, URLPattern: native, 'urlpattern-polyfill': polyfilled };
  return Object.entries(libraries).flatMap(([name, library]) =>
    library ? [{ name, library, work }] : [],
  );
}

/** @returns {Contender[]} */
function listContenders() {
  const list = new IRIPatternList();
  for (const pattern of ours) list.add(pattern, pattern.pathname);
  const peerList = new URLPatternList();
  for (const pattern of native ?? polyfilled) peerList.addPattern(pattern, pattern.pathname);
  const router = findMyWay();
  // It refuses two routes that differ only in their names, of which the first always wins.
  for (const path of routes)
    if (!router.hasRoute('GET', path)) router.on('GET', path, () => {}, path);

  return [
    {
      name: 'IRIPatternList',
      library: list,
      work: (list, { address }) => list.exec(address).value,
    },
    {
      name: native ? 'URLPattern, loop' : 'polyfill, loop',
      library: native ?? polyfilled,
      // `test` first, as it is several times as fast as `exec`.
      work: (patterns, { address }) =>
        patterns.find((/** @type {URLPattern} */ pattern) => pattern.test(address)).exec(address)
          .pathname.input,
    },
    {
      name: 'url-pattern-list',
      library: peerList,
      work: (list, { address }) => list.match(address).value,
    },
    {
      name: 'find-my-way',
      library: router,
      work: (router, { path }) => router.find('GET', path).store,
    },
  ];
}

const contests = {
  exec: patternContenders(
    (patterns, { index, address }) => patterns[index].exec(address).pathname.input,
  ),
  test: patternContenders((patterns, { index, address }) => patterns[index].test(address)),
  'The list': listContenders(),
};

console.log("Ratios are the peer's time over ours: the median of the rounds, and the quartiles.");
console.log(native ? '' : 'This engine has no URLPattern: try --engine node26.\n');
for (const [title, contenders] of Object.entries(contests)) {
  for (const { name, library, work } of contenders) {
    if (!inputs.every((input) => work(library, input))) throw new Error(`${name} misses a route`);
  }
  for (const line of runContest({ title, inputs, contenders })) console.log(line);
}
console.log(`Checksum of all results: ${checksum}\n`);
