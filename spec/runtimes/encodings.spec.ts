import { once } from 'node:events';
import { createServer } from 'node:http';
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { forDocument } from '../../lib/encodings/index.js';
import { toURI } from '../../lib/index.js';
import { launchChromium } from '../../scripts/browsers.mjs';

const ENCODERS = {
  shift_jis: createMultibyteEncoder('shift_jis'),
  'windows-1252': createSinglebyteEncoder('windows-1252'),
};

const LINKS = [
  '/日本/表?q=日本',
  '/fête/€?q=fête&€=1',
  '/¥100/\u203E\u2212?¥',
  '/😀/한국어?😀',
  '/e\u0301/\u0645\u200C\u06CC',
  '/a\\b\t"<c> |^`{}?\\ "<>|',
  '/\x80\x9F\xA0\xAD\u3000\u202E\uFFFE?\x80',
  '/%93%FA%2F%25?%E9',
];
const MARKUP_LINKS = ["/it's&amp;&lt?a&copy=1&amp;"];

let browser, server, html, contentType;

beforeAll(async () => {
  server = createServer((request, response) => {
    if (request.url === '/') response.setHeader('Content-Type', contentType).end(html);
    else response.setHeader('Content-Type', 'text/plain').end(request.url);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  server.close();
});

test.each([
  ['shift_jis', false],
  ['shift_jis', true],
  ['windows-1252', false],
  ['windows-1252', true],
])('a link in a %s page asks for what toURI gives (markup: %s)', async (encoding, markup) => {
  const links = markup ? [...LINKS, ...MARKUP_LINKS] : LINKS;
  const anchors = links.map((link) => `<a href="${forDocument(link, encoding, { markup })}">a</a>`);
  html = ENCODERS[encoding](`<!doctype html>${anchors.join(' ')}`);
  contentType = `text/html; charset=${encoding}`;

  const page = await browser.newPage();
  const asked = [];
  for (const i of links.keys()) {
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    expect((await page.evaluate('document.characterSet')).toLowerCase()).toBe(encoding);
    await Promise.all([
      page.waitForURL((url) => url.pathname !== '/'),
      page.locator('a').nth(i).click(),
    ]);
    asked.push(await page.textContent('body'));
  }
  expect(asked).toEqual(links.map((link) => toURI(link)));
  await page.close();
});
