// Both plugins as a user has them: installed from the tarball, beside the real tools.

import { buildSync } from 'esbuild';
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { install, pack, ROOT, run, temporaryFolder } from '../support/project.js';

const scratch = temporaryFolder();
const cwd = join(scratch, 'project');
const write = (file, code) => writeFileSync(join(cwd, file), code);
const runFile = (file, code) => {
  write(file, code);
  return JSON.parse(run(process.execPath, [file], { cwd }));
};

beforeAll(() => {
  mkdirSync(cwd);
  install(cwd, pack(scratch));
  // Found from the project, as its own folder has only the package.
  symlinkSync(join(ROOT, 'node_modules'), join(scratch, 'node_modules'), 'junction');
}, 600_000);
afterAll(() => rmSync(scratch, { recursive: true }));

const TOOLS = `import MarkdownIt from 'markdown-it';
  import rehypeStringify from 'rehype-stringify';
  import remarkGfm from 'remark-gfm';
  import remarkParse from 'remark-parse';
  import remarkRehype from 'remark-rehype';
  import { unified } from 'unified';`;

const IMPORTED = `import forMarkdownIt from 'iri-url/markdown-it';
  import forRemark from 'iri-url/remark';`;

const REQUIRED = `import { createRequire } from 'node:module';
  const forMarkdownIt = createRequire(import.meta.url)('iri-url/markdown-it');
  const forRemark = createRequire(import.meta.url)('iri-url/remark');`;

const REMARK = `const remark = (...plugins) => {
    const raw = { allowDangerousHtml: true };
    const processor = unified().use(remarkParse).use(plugins).use(remarkRehype, raw).use(rehypeStringify, raw);
    return (markdown) => String(processor.processSync(markdown));
  };`;

describe('each is a function that its tool takes', () => {
  const program = (imports) => `${TOOLS}${imports}${REMARK}
    const markdown = '请看https://例え.jp/__main__.html，https://xn--80ak6aa92e.com/';
    console.log(JSON.stringify([
      new MarkdownIt().use(forMarkdownIt).render(markdown).trim(),
      remark(remarkGfm, forRemark)(markdown),
    ]));`;
  const html =
    '<p>请看<a href="https://xn--r8jz45g.jp/__main__.html">https://例え.jp/__main__.html</a>，' +
    '<a href="https://xn--80ak6aa92e.com/">https://xn--80ak6aa92e.com/</a></p>';

  test.each([
    ['import', IMPORTED],
    ['require', REQUIRED],
  ])('under %s', (name, imports) => {
    expect(runFile(`${name}.mjs`, program(imports))).toEqual([html, html]);
  });

  test('in a bundle', () => {
    const { outputFiles } = buildSync({
      stdin: { contents: program(IMPORTED), resolveDir: cwd },
      bundle: true,
      minify: true,
      // With the conditions of a browser, the tools would need its `document`.
      conditions: ['module', 'worker'],
      write: false,
    });
    expect(runFile('bundle.cjs', outputFiles[0].text)).toEqual([html, html]);
  });
});

test.each([
  ['nodenext', ['--module', 'nodenext']],
  ['bundler', ['--module', 'preserve', '--moduleResolution', 'bundler']],
])('the tools take their types under %s resolution', (_, flags) => {
  const uses = `import MarkdownIt from 'markdown-it';
    import remarkParse from 'remark-parse';
    import { unified } from 'unified';
    import type { Root } from 'mdast';
    import type { MarkdownOptions } from 'iri-url/markdown-it';
    import type { MarkdownOptions as RemarkOptions } from 'iri-url/remark';
    const options: MarkdownOptions & RemarkOptions = { label: true };
    new MarkdownIt().use(forMarkdownIt).use(forMarkdownIt, options);
    export const tree: Root = unified().use(remarkParse).use(forRemark).use(forRemark, options).parse('');
    // @ts-expect-error
    unified().use(forRemark, { label: 'yes' });`;
  write('imported.mts', IMPORTED + uses);
  write('imported.cts', IMPORTED + uses);
  write(
    'required.cts',
    `import forMarkdownIt = require('iri-url/markdown-it');
    import forRemark = require('iri-url/remark');${uses}`,
  );
  const files = ['imported.mts', 'imported.cts', 'required.cts'];
  const tsc = join(ROOT, 'node_modules/.bin/tsc');
  expect(run(tsc, ['--strict', '--noEmit', ...flags, ...files], { cwd })).toBe('');
});

test('on the CommonMark examples with no bare address or autolink, each changes nothing', () => {
  const code = `${TOOLS}${IMPORTED}${REMARK}
    import spec from 'commonmark-spec';
    const markdownIt = (md) => (markdown) => md.render(markdown);
    const pairs = [
      [markdownIt(new MarkdownIt('commonmark')), markdownIt(new MarkdownIt('commonmark').use(forMarkdownIt))],
      [markdownIt(new MarkdownIt()), markdownIt(new MarkdownIt().use(forMarkdownIt))],
      [remark(), remark(forRemark)],
      [remark(remarkGfm), remark(remarkGfm, forRemark)],
    ];
    const changed = pairs.map(([alone, withPlugin]) => spec.tests
      .map(({ markdown, number }) => [number, markdown.replaceAll('→', '\\t')])
      .filter(([, markdown]) => alone(markdown) !== withPlugin(markdown))
      .map(([number]) => number));
    console.log(JSON.stringify({ count: spec.tests.length, changed }));`;
  const { count, changed } = runFile('commonmark.mjs', code);
  expect(count).toBe(652);
  const withAutolinks = [20, 346, 526, 538, 594, 597, 603];
  const withBareAddresses = [602, 606, 608, 611, 612];
  expect(new Set(changed.flat())).toEqual(new Set([...withAutolinks, ...withBareAddresses]));
});
