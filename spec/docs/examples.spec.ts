import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ENTRY_POINTS, ROOT } from '../support/project.js';
import { runExamples } from '../support/run-examples.js';
import { commentExamples, examplesOf, PAGES, read } from './pages.js';

test('an example with a wrong result fails', () => {
  const failure = expect.stringContaining('AssertionError');
  expect(runExamples(["'a'; // 'b'", "'a'; // 'a'", "'a'; // throws"])).toEqual([
    failure,
    null,
    failure,
  ]);
});

// This page has a process of its own, as its imports change the other entries.
const RUNTIMES = 'docs/runtimes.md';

describe.each([
  ['the pages', PAGES.filter((page) => page !== RUNTIMES)],
  ['the page on runtimes', [RUNTIMES]],
])('%s', (_, pages) => {
  const examples = pages.flatMap((page) =>
    examplesOf(page).map((code, index) => ({ page, number: index + 1, code })),
  );
  let errors;
  beforeAll(() => (errors = runExamples(examples.map(({ code }) => code))));

  test.each(examples)('$page, example $number', (example) => {
    expect(errors[examples.indexOf(example)]).toBeNull();
  });
});

test('the examples in the published doc comments', () => {
  const imports = ENTRY_POINTS.map(
    (entry) => `Object.assign(globalThis, await import('${entry}'));`,
  );
  const examples = commentExamples().filter((code) => !/^import 'iri-url/m.test(code));
  expect(examples.length).toBeGreaterThan(10);
  expect(runExamples([imports.join('\n'), ...examples]).filter(Boolean)).toEqual([]);
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.*)/gm)].map((match) =>
      match[1]
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const prose = read(page).replace(/```.*?```|`.*?`/gs, '');
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, file, anchor]) => {
      const path = file ? join(dirname(page), file) : page;
      return !existsSync(join(ROOT, path)) || (anchor && !anchorsOf(path).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});
