import { ROOT, run } from '../support/project.js';

const inSmallHeap = (code) =>
  run(
    process.execPath,
    ['--max-old-space-size=100', '-e', `const { IRI, toURI, toIRI } = require('iri-url');${code}`],
    { cwd: ROOT },
  );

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
