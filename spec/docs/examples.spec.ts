import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { codeBlocksOf, withAssertions } from '../support/examples.js';
import { ENTRY_POINTS, ROOT, run } from '../support/project.js';

const filesIn = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));
const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const PAGES = ['README.md', ...filesIn('docs', '.md')];

function runExample(code) {
  const input = `import assert from 'node:assert';\n${withAssertions(code)}`;
  return run(process.execPath, ['--input-type=module'], { input, cwd: ROOT });
}

test('an example with a wrong result fails', () => {
  expect(() => runExample("'a'; // 'b'")).toThrow(/AssertionError/);
  expect(() => runExample("'a'; // throws")).toThrow(/AssertionError/);
});

test.each(
  PAGES.flatMap((page) => codeBlocksOf(read(page)).map((code, index) => [page, index + 1, code])),
)('%s, example %i', (page, index, code) => {
  expect(() => runExample(code)).not.toThrow();
});

test('the examples in the published doc comments', () => {
  const examples = filesIn('types', '.d.ts')
    .flatMap((file) => [...read(file).matchAll(/@example\n(.*?)\*\//gs)])
    .map((match) => match[1].replace(/^ *\* ?/gm, '').replace(/^import .*/gm, ''));
  const imports = ENTRY_POINTS.map(
    (entry) => `Object.assign(globalThis, await import('${entry}'));`,
  );
  expect(examples.length).toBeGreaterThan(10);
  runExample([...imports, ...examples.map((code) => `{\n${code}}`)].join('\n'));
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
