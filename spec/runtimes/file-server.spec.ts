import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startFileServer } from '../support/file-server.js';
import { launchChromium } from '../support/chromium.js';
import { temporaryFolder } from '../support/project.js';

const SUBFOLDER = '日本 #?%<i>';
const NAMES = [
  ...['caf\xE9', 'cafe\u0301', 'CAF\xC9', 'cafe', '日本', '😀', '¥100', '\u05E9\u05DC\u05D5\u05DD'],
  ...[
    '100%',
    '%41',
    'A',
    '%2e%2e',
    '...',
    '.hidden',
    'a?b',
    'a#b',
    'a+b',
    'a;b=c',
    '[a]|^`{}~*!()',
  ],
  ...[' a ', 'a\tb', 'a\nb', 'a\\b', '\\\\a', 'a:b', 'javascript:a', '&amp;', `"'><img src=a>`],
  ...['a\u202Eb', '\uFEFFa', 'a\xA0b', 'a\u200Db', '\x7F\x80', '\uFFFD', '\u0338', '\u{10FFFF}'],
].map((name) => Buffer.from(name));
NAMES.push(Buffer.of(0x63, 0x61, 0x66, 0xe9), Buffer.of(0x95, 0x5c, 0x25, 0x34, 0x31));

let folder, server, browser;

beforeAll(async () => {
  folder = temporaryFolder();
  mkdirSync(join(folder, SUBFOLDER));
  for (const name of NAMES) {
    const path = Buffer.concat([Buffer.from(join(folder, SUBFOLDER, '/')), name]);
    writeFileSync(path, name.toString('hex'));
  }
  server = await startFileServer('.', folder);
  browser = await launchChromium();
});

afterAll(async () => {
  await browser?.close();
  await server?.stop();
  rmSync(folder, { recursive: true });
});

test('every link in a listing of awkward names fetches its own file, with no redirect', async () => {
  const page = await browser.newPage();
  await page.goto(server.address);
  await Promise.all([page.waitForURL((url) => url.pathname !== '/'), page.click('a')]);
  expect(await page.locator('img, i').count()).toBe(0);

  const [parent, ...files] = await page.$$eval('a', (links) => links.map((link) => link.href));
  expect(parent).toBe(server.address);
  const contents = await page.evaluate(
    (addresses) =>
      Promise.all(
        addresses.map(async (address) => (await fetch(address, { redirect: 'error' })).text()),
      ),
    files,
  );
  expect(contents).toEqual(NAMES.toSorted(Buffer.compare).map((name) => name.toString('hex')));
});
