import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startFileServer, writeFiles } from '../support/file-server.js';
import { launchChromium } from '../../scripts/browsers.mjs';
import { orderOnScreen } from '../support/screen.js';
import { temporaryFolder } from '../support/project.js';

const SUBFOLDER = '日本 #?%<i>';
const NAMES = [
  ...['caf\xE9', 'cafe\u0301', 'CAF\xC9', 'cafe', '日本', '😀', '¥100', '\u05E9\u05DC\u05D5\u05DD'],
  ...['100%', '%41', 'A', '%2e%2e', 'a...', 'a\\..\\b', 'a?b', 'a#b', 'a+b', 'a;b=c'],
  '[a]|^`{}~*!()',
  ...[' a ', 'a\tb', 'a\nb', 'a\\b', '\\\\a', 'a:b', 'javascript:a', '&amp;', `"'><img src=a>`],
  ...['a\u202Eb', '\uFEFFa', 'a\xA0b', 'a\u200Db', '\x7F\x80', '\uFFFD', '\u0338', '\u{10FFFF}'],
].map((name) => Buffer.from(name));
NAMES.push(Buffer.of(0x63, 0x61, 0x66, 0xe9), Buffer.of(0x95, 0x5c, 0x25, 0x34, 0x31));

const [PEACE, WORLD, BOOK] = [
  '\u05E9\u05DC\u05D5\u05DD',
  '\u05E2\u05D5\u05DC\u05DD',
  '\u05E1\u05E4\u05E8',
];
const LONG = 'long'.repeat(50);
const TEXTS = ['a.txt', 'a.md', 'a.css', 'README'];
const PIXEL = 'UklGRhoAAABXRUJQVlA4TA0AAAAvAAAAEAcQERGIiP4HAA==';

/** A minute of silence, as a WAV file of 8,000 bytes a second. */
function silence() {
  const header = 'RIFF....WAVEfmt \x10\0\0\0\x01\0\x01\0@\x1F\0\0@\x1F\0\0\x01\0\x08\0data....';
  const wave = Buffer.concat([Buffer.from(header), Buffer.alloc(60 * 8000, 0x80)]);
  wave.writeUInt32LE(wave.length - 8, 4);
  wave.writeUInt32LE(wave.length - header.length, header.length - 4);
  return wave;
}

let folder, server, browser, page;

beforeAll(async () => {
  folder = temporaryFolder();
  mkdirSync(join(folder, SUBFOLDER));
  for (const name of NAMES) {
    const path = Buffer.concat([Buffer.from(join(folder, SUBFOLDER, '/')), name]);
    writeFileSync(path, name.toString('hex'));
  }
  writeFiles(folder, {
    ...Object.fromEntries(TEXTS.map((name) => [`types/${name}`, 'é東京'])),
    'types/old.html': Buffer.from('<meta charset=shift_jis>\x93\xFA\x96{', 'latin1'),
    'types/a.webp': Buffer.from(PIXEL, 'base64'),
    [`${PEACE}/${WORLD}/${BOOK}.txt.exe`]: '',
    [`${PEACE}/${WORLD}/${PEACE}.${WORLD}`]: '',
    [`${PEACE}/${WORLD}/${WORLD} 1.2.2024.txt`]: '',
    'site/index.html': '<meta charset=utf-8><a href="Café">Menu</a>',
    'site/cafe\u0301/index.html': '<meta charset=utf-8><link rel=stylesheet href=ü.css><p>Thé',
    'site/cafe\u0301/u\u0308.css': 'p::after { content: "東" }',
    'media/音.wav': silence(),
    [`${LONG}/${LONG}é`]: 'acute',
    [`${LONG}/${LONG}è`]: 'grave',
  });
  server = await startFileServer('.', folder);
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  await server?.stop();
  rmSync(folder, { recursive: true });
});

beforeEach(async () => {
  page = await browser.newPage({ viewport: { width: 320, height: 640 }, isMobile: true });
});

afterEach(() => page.close());

const visit = (path) => page.goto(server.address + path);

test('every link in a listing of awkward names leads to its own file, with no redirect', async () => {
  await visit('');
  await Promise.all([
    page.waitForURL((url) => url.pathname !== '/'),
    page.getByText(SUBFOLDER).click(),
  ]);
  expect(await page.locator('img, i').count()).toBe(0);
  expect(await page.textContent('h1')).toBe(`Index of /${SUBFOLDER}/`);

  const [parent, ...files] = await page.$$eval('a', (links) => links.map((link) => link.href));
  expect(parent).toBe(server.address);
  const contents = await page.evaluate(
    (addresses) =>
      Promise.all(
        addresses.map(async (address) => (await fetch(address, { redirect: 'error' })).text()),
      ),
    files,
  );
  expect(contents.sort()).toEqual(NAMES.map((name) => name.toString('hex')).sort());
});

test('every awkward name opens at a click', async () => {
  await visit(`${encodeURIComponent(SUBFOLDER)}/`);
  const contents = [];
  for (const link of (await page.getByRole('link').all()).slice(1)) {
    await link.click();
    contents.push(await page.innerText('pre'));
    await page.goBack();
  }
  expect(contents.sort()).toEqual(NAMES.map((name) => name.toString('hex')).sort());
});

test('a site of index pages works, though its links are spelled unlike its files', async () => {
  await visit('site');
  await Promise.all([page.waitForURL(/site\/cafe%CC%81\/$/), page.getByText('Menu').click()]);
  expect(await page.innerText('p')).toBe('Thé');
  const after = (p) => p.ownerDocument.defaultView.getComputedStyle(p, '::after').content;
  expect(await page.locator('p').evaluate(after)).toBe('"東"');
});

test('media seeks', async () => {
  await visit('media/');
  const response = page.waitForResponse(/wav$/);
  const time = await page.getByText('wav').evaluate(async (label) => {
    const audio = label.ownerDocument.createElement('audio');
    const event = (name) => new Promise((resolve) => audio.addEventListener(name, resolve));
    audio.src = label.closest('a').href;
    await event('loadedmetadata');
    audio.currentTime = 45;
    await event('seeked');
    return audio.currentTime;
  });
  expect([time, (await response).status()]).toEqual([45, 206]);
});

test('shows names as names, marks what is hidden, and lets no two read the same', async () => {
  await visit(`${encodeURIComponent(SUBFOLDER)}/`);
  const rows = (await page.locator('li').allInnerTexts()).map((row) => row.normalize());
  expect(new Set(rows).size).toBe(NAMES.length + 1);
  expect(rows).toEqual(
    expect.arrayContaining(['100%', 'a?b', '¥100', 'aU+202Eb', 'café\nguessed from caf0xE9']),
  );
  expect(await page.locator('mark', { hasText: 'U+202E' }).isVisible()).toBe(true);
});

test.each([
  ['a listing', `${LONG}/`, 200],
  ['a choice', `${LONG}/${LONG}e`, 300],
  ['a missing file', `${LONG}/${LONG}xyz`, 404],
])('the page for %s fits a phone, and its links work', async (_, path, status) => {
  expect((await visit(path)).status()).toBe(status);
  expect(await page.locator('html').evaluate((root) => root.scrollWidth)).toBe(320);
  await Promise.all([page.waitForURL(/%A8$/), page.getByRole('link', { name: 'è' }).click()]);
  expect(await page.innerText('body')).toBe('grave');
});

test('a missing file is named as text, with the way back to its folder', async () => {
  await visit('types/<img src=a>é%E2%80%AE');
  expect(await page.textContent('strong')).toBe('/types/<img src=a>éU+202E');
  await Promise.all([page.waitForURL(/types\/$/), page.getByRole('link').last().click()]);
  expect(await page.title()).toBe('Index of /types/');
});

test('right-to-left names keep the folders in order and the extension last', async () => {
  await visit(`${PEACE}/${WORLD}/`);
  for (const [locator, parts] of [
    [page.locator('h1'), ['Index', PEACE, WORLD]],
    [page.locator('a', { hasText: BOOK }), [BOOK, 'txt', 'exe']],
    // The date follows the word, and so is on its left.
    [page.locator('a', { hasText: '2024' }), ['1.2.2024', WORLD, 'txt']],
    [page.locator('a', { hasText: PEACE }), [PEACE, WORLD]],
  ]) {
    expect(await orderOnScreen(locator, parts)).toEqual(parts);
  }
});

test.each([...TEXTS.map((name) => [name, 'é東京']), ['old.html', '日本']])(
  'shows %s in its own encoding, and does not download it',
  async (name, text) => {
    await visit(`types/${name}`);
    expect(await page.innerText('body')).toBe(text);
  },
);

test('shows a WebP image', async () => {
  await visit('types/a.webp');
  expect(await page.locator('img').evaluate((image) => image.naturalWidth)).toBe(1);
});

test('a second visit asks whether the file has changed, and is not sent it again', async () => {
  await visit('types/a.txt');
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  const answer = new Promise((resolve) =>
    session.on('Network.responseReceivedExtraInfo', (info) => info.headers.ETag && resolve(info)),
  );
  await page.reload();
  expect((await answer).statusCode).toBe(304);
});
