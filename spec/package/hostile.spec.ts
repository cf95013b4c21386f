import { runInHeap } from '../support/heap.js';
import { ROOT, run } from '../support/project.js';

const inSmallHeap = (code) =>
  runInHeap(100, `const { IRI, toURI, toIRI } = require('iri-url');${code}`);

test('a 30 MB data URL parses in a heap of 100 MB', () => {
  expect(
    inSmallHeap("console.log(new IRI('data:;base64,' + 'A'.repeat(30e6)).uriHref.length)"),
  ).toBe('30000013\n');
});

test('input past the limit is refused in a heap that could not hold it', () => {
  const code = `const huge = 'https://a.example/' + '東 '.repeat(2e8);
    for (const call of [(text) => new IRI(text), toURI, toIRI, require('iri-url/reference').normalize]) {
      try { call(huge); } catch (error) { console.log(/32 Mi/.test(error.message)); }
    }`;
  expect(inSmallHeap(code)).toBe('true\n'.repeat(4));
});

test('one escape at the end of a long data URL costs no entry for each letter', () => {
  const code = "console.log(toIRI('data:,' + 'a'.repeat(1e7) + '%F0%9F%98%80%C2%A0').slice(-8))";
  expect(inSmallHeap(code)).toBe('😀%C2%A0\n');
});

test('a run of five million spaces is escaped in a heap of 100 MB', () => {
  expect(inSmallHeap("console.log(new IRI('a:/' + ' '.repeat(5e6) + 'x').href.length)")).toBe(
    '15000004\n',
  );
});

test('a long run overflows no pattern, once V8 has stopped optimizing them', () => {
  // It stops by itself in a process that has compiled many.
  const code = `const { IRI } = require('iri-url');
    const { normalize } = require('iri-url/reference');
    const zeros = '0'.repeat(2e7);
    const iri = new IRI(\`http://\${zeros}/?\${zeros.slice(9e6)}\`);
    iri.search = zeros + '/';
    iri.searchParams.sort();
    console.log(iri.host, iri.search.slice(-5), normalize(\`http://a:\${zeros}1\`));`;
  const args = ['--no-regexp-optimization', '-e', code];
  expect(run(process.execPath, args, { cwd: ROOT })).toBe('0.0.0.0 0%2F= http://a:1/\n');
});

describe('input under the limit fits in a heap of 512 MB', () => {
  const lengthOf = (expression) => {
    const code = `const { IRI, toURI, toIRI } = require('iri-url');
      const { equals, normalize } = require('iri-url/reference');
      const P = 'https://a.example/';
      const result = ${expression};
      console.log(String(result?.href ?? result).length)`;
    return Number(runInHeap(512, code));
  };
  const P = 'https://a.example/'.length;

  test.each([
    ["toIRI('data:,東%C2%A0' + 'a'.repeat(8.4e6))", 13 + 8.4e6],
    ["IRI.fromURI(P + '%E2%80%8B' + '東'.repeat(12e6))", P + 9 + 12e6],
    ["new IRI(P + 'a '.repeat(16e6))", P + 64e6 - 3],
    ["new IRI(P + 'a/'.repeat(16e6) + '..')", P + 32e6 - 2],
    ["new IRI(P + 'a'.repeat(16e6) + '/ / /../..'.repeat(16e5))", P + 16e6 + 1],
    ["toURI(P + '%é'.repeat(16e6))", P + 112e6],
    ["new IRI(P + '東 '.repeat(16e6) + '東').uriHref", P + 192e6 + 9],
    ["IRI.parse(P + '東' + '\\u200B'.repeat(32e6))?.pathname", 'undefined'.length],
    ["Object.assign(new IRI(P), { hash: '東' + '\\u200B'.repeat(32e6) })", P],
    ["IRI.canParse(P + '\\u2028'.repeat(32e6) + '\\t/')", 'false'.length],
    ["IRI.canParse(P + '東\\u2028'.repeat(13e6) + ' ')", 'true'.length],
    ["Object.assign(new IRI(P), { pathname: '東\\u2028'.repeat(13e6) + '?' })", P],
    ["Object.assign(new IRI(P), { pathname: '\\u2028'.repeat(32e6) + '\\n' })", P],
    ["Object.assign(new IRI(P), { pathname: '東?'.repeat(16e6) })", P],
    ["Object.assign(new IRI(P), { pathname: '\\u2028'.repeat(15e6) + '?/../new' })", P + 3],
    ["normalize(P + '//.'.repeat(1e7))", P + 1e7 + 1],
    ["equals(P + '東'.repeat(32e6), P + '東'.repeat(32e6) + 'a')", 'false'.length],
  ])('%s', (expression, length) => {
    expect(lengthOf(expression)).toBe(length);
  });
});

test.each([
  ['a long one', 'page'],
  ['a short slice of a large page', 'page.slice(0, 40)'],
])('a remembered base keeps no large string alive: %s', (_, base) => {
  const code = `const { IRI } = require('iri-url');
    (() => {
      const page = ['https://a.example/?', 'a'.repeat(3e7)].join('');
      IRI.canParse('b', ${base});
    })();
    gc();
    console.log(process.memoryUsage().heapUsed < 2e7);`;
  expect(run(process.execPath, ['--expose-gc', '-e', code], { cwd: ROOT })).toBe('true\n');
});

test.each(['Main_Page', 'Заглавная'])('a live IRI takes less heap than a URL: /%s', (word) => {
  const heapOf = (Class) => {
    const code = `const { IRI } = require('iri-url');
      const kept = Array.from({ length: 2e5 }, (_, index) =>
        new ${Class}(['https://www.example.org/wiki/${word}', index].join('_')));
      gc();
      console.log(process.memoryUsage().heapUsed / kept.length);`;
    return Number(run(process.execPath, ['--expose-gc', '-e', code], { cwd: ROOT }));
  };
  expect(heapOf('IRI')).toBeLessThan(heapOf('URL'));
});
