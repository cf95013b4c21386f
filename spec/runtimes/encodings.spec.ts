import { once } from 'node:events';
import { createServer } from 'node:http';
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { forDocument, fromDocument } from '../../lib/encodings/index.js';
import { toURI } from '../../lib/index.js';
import { launchChromium } from '../../scripts/browsers.mjs';
import { describeWithLists, readLines } from '../support/data.js';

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

// prettier-ignore
const PAGE_ENCODINGS = [
  'utf-8', 'utf-16le', 'windows-1252', 'windows-1251', 'windows-1256', 'windows-1258', 'shift_jis',
  'euc-jp', 'iso-2022-jp', 'gbk', 'gb18030', 'big5', 'euc-kr',
];

/** The links for which `a.href` differs from `fromDocument`. None is opened. */
async function differencesOn(encoding, links) {
  const markup = '<!doctype html><base href="/dir/page?%E9"><a></a>';
  html = Buffer.from(markup, encoding === 'utf-16le' ? 'utf16le' : 'ascii');
  contentType = `text/html; charset=${encoding}`;
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const { characterSet, baseURI, hrefs } = await page.evaluate((links) => {
    const anchor = document.querySelector('a');
    const hrefs = links.map((link) => (anchor.setAttribute('href', link), anchor.href));
    return { characterSet: document.characterSet, baseURI: document.baseURI, hrefs };
  }, links);
  await page.close();
  expect(characterSet.toLowerCase()).toBe(encoding);
  return links
    .map((link, i) => [link, hrefs[i], fromDocument(link, baseURI, characterSet).uriHref])
    .filter(([, theirs, ours]) => theirs !== ours);
}

test.each(PAGE_ENCODINGS)(
  'fromDocument gives the href of a link in a %s page',
  async (encoding) => {
    const links = [
      ...[
        '/Grüße?q=Größe#ß',
        '?q=東京\u3000é',
        '?¥\u203E\u2212€',
        '?😀한ｱ１я\u0639ệ',
        '?é \'"<>%C3%A9',
      ],
      ...['', '#é', '#?é', ' ?é\n日 ', '?\x80\xA0\xAD\uE5E5\uFFFD', '//例え.example/é?é'],
      ...['ftp://a.example/?é', 'file:///a?é'],
      ...['mailto:a@a.example?subject=é', '?\x0Ea', '?é\x1Ba'],
    ];
    expect(await differencesOn(encoding, links)).toEqual([]);
  },
);

test("Chromium departs from the Standard, and writes these queries in the page's encoding", async () => {
  const addresses = ['ws://a.example/', 'wss://a.example/', 'app://a/'];
  const links = addresses.map((address) => `${address}?é`);
  expect(await differencesOn('windows-1252', links)).toEqual(
    addresses.map((address) => [`${address}?é`, `${address}?%E9`, `${address}?%C3%A9`]),
  );
});

describeWithLists('the real IRIs', () => {
  test.each(PAGE_ENCODINGS)('as queries in a %s page', async (encoding) => {
    const links = readLines('iris.txt').map((line) => `/é?next=${line}`);
    expect(await differencesOn(encoding, links)).toEqual([]);
  });
});
