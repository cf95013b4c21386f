// The recipe of docs/links.md, as it is printed there, in a browser.

import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium } from '../../scripts/browsers.mjs';
import { codeBlocksOf } from '../support/examples.js';
import { ROOT } from '../support/project.js';
import { ENGINES } from './support/engines.js';

const describeInBrowser = ENGINES.includes('chromium') ? describe : describe.skip;

describeInBrowser('the recipe for links in a page', () => {
  let browser, page;

  beforeAll(async () => {
    const blocks = codeBlocksOf(readFileSync(join(ROOT, 'docs/links.md'), 'utf8'), 'ts');
    const contents = blocks.find((code) => code.includes('function linkify'));
    const stdin = { contents, loader: 'ts', resolveDir: ROOT };
    const { outputFiles } = buildSync({ stdin, bundle: true, write: false, globalName: 'recipe' });
    browser = await launchChromium();
    page = await browser.newPage({ offline: true });
    await page.addScriptTag({ content: outputFiles[0].text });
  });

  afterAll(() => browser?.close());

  /** Each text node as a string, and each element as its markup's parts. */
  const nodesOf = (text) =>
    page.evaluate((text) => {
      document.body.replaceChildren(globalThis.recipe.linkify(text));
      return [...document.body.childNodes].map((node) =>
        node instanceof Text
          ? node.data
          : [node.localName, node.getAttributeNames(), node.children.length, node.href, node.text],
      );
    }, text);
  const anchor = (href, shown = href) => ['a', ['href', 'rel'], 0, href, shown];

  test('markup round a link stays text', async () => {
    expect(await nodesOf('<b>&amp; a.com <script>b()</script> javascript:c()')).toEqual([
      '<b>&amp; ',
      anchor('https://a.com/'),
      ' <script>b()</script> javascript:c()',
    ]);
  });

  test('markup that touches a link stays in its address or stays text', async () => {
    expect(await nodesOf('https://a.example/"onclick="b()"><i>')).toEqual([
      '',
      anchor('https://a.example/%22onclick=%22b()'),
      '"><i>',
    ]);
    expect(await nodesOf('https://a.example/<i>b')).toEqual([
      '',
      anchor('https://a.example/'),
      '<i>b',
    ]);
  });

  test('what is shown is readable, but a look-alike is not', async () => {
    expect(await nodesOf('https://a.example/caf%C3%A9 https://b\u0430nk.example')).toEqual([
      '',
      anchor('https://a.example/caf%C3%A9', 'https://a.example/café'),
      ' ',
      anchor('https://xn--bnk-6cd.example/'),
      '',
    ]);
  });

  test('a link too long to show stays text', async () => {
    const text = `https://a.example/${'é'.repeat(70_000)}`;
    expect(await nodesOf(text)).toEqual([text]);
  });
});
