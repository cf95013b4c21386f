import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { launchChromium } from '../support/chromium.js';
import { ROOT } from '../support/project.js';

const SERVER = join(ROOT, 'examples/playground/server.mjs');
const withPort = (PORT) => ({ env: { ...process.env, PORT }, encoding: 'utf8' });

let server, origin, browser, page, problems;

beforeAll(async () => {
  server = spawn(process.execPath, [SERVER], withPort('0'));
  const [line] = await Promise.race([once(server.stdout, 'data'), once(server.stderr, 'data')]);
  origin = /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0];
  if (!origin) throw new Error(`The playground did not start: ${line}`);
  browser = await launchChromium();
});

afterAll(async () => {
  server.kill();
  await browser?.close();
});

beforeEach(async () => {
  page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
  problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('request', (request) => request.url().startsWith(origin) || problems.push(request.url()));
  await page.goto(origin);
});

afterEach(async () => {
  await page.close();
  expect(problems).toEqual([]);
});

const texts = (selector) => page.locator(selector).allTextContents();

test('follows typing, key by key', async () => {
  await page.focus('#address');
  await page.keyboard.type('grün.example');
  expect(await texts('#iri')).toEqual(['https://grün.example/']);
  await page.keyboard.type(':8080/é');
  expect(await texts('#iri, #uri, #display')).toEqual([
    'https://grün.example:8080/é',
    'https://xn--grn-ioa.example:8080/%C3%A9',
    'https://grün.example:8080/é',
  ]);
  expect(await texts('#components dd')).toEqual(['https:', 'grün.example', '8080', '/é']);
});

test('cleans a pasted link, and marks its findings in the text', async () => {
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    '<https://b\u0430nk.example/\u202Edoc>',
  );
  await page.focus('#address');
  await page.keyboard.press('ControlOrMeta+V');
  expect(await texts('#display')).toEqual(['https://xn--bnk-6cd.example/doc']);
  expect(await texts('#marked')).toEqual(['<https://b\u0430nk.example/U+202Edoc>']);
  expect(await texts('mark[title*=look-alike]')).toEqual(['\u0430']);
  expect(await texts('#changes code')).toEqual(['<', 'U+202E', '>']);
});

test.each([
  'https://a.example/<img src=x onerror=alert(1)>',
  '"><script>alert(1)</script>',
  'javascript:<b>&amp;</b>',
])('writes %s as text', async (markup) => {
  await page.fill('#address', markup);
  expect(await texts('#marked')).toEqual([markup]);
  expect(await page.locator('main :is(img, script, b, a)').count()).toBe(0);
});

/** The given parts of the right-to-left paragraph, from the left of the screen to the right. */
function orderOnScreen(parts) {
  return page.locator('#in-rtl').evaluate((paragraph, parts) => {
    paragraph.style.whiteSpace = 'nowrap';
    const left = (part) => {
      const range = paragraph.ownerDocument.createRange();
      const index = paragraph.textContent.indexOf(part);
      range.setStart(paragraph.firstChild, index);
      range.setEnd(paragraph.firstChild, index + part.length);
      return range.getBoundingClientRect().left;
    };
    return parts.toSorted((a, b) => left(a) - left(b));
  }, parts);
}

test('keeps a Hebrew path after its host in a right-to-left paragraph', async () => {
  const path = '\u05E9\u05DC\u05D5\u05DD';
  const parts = ['https', 'example', path, 'end'];
  await page.fill('#address', `https://a.example/${path}/end`);
  expect(await orderOnScreen(parts)).toEqual(parts);

  // It is the isolates that do it.
  await page.locator('#in-rtl').evaluate((paragraph) => {
    paragraph.textContent = paragraph.textContent.replace(/[\u2066\u2069]/g, '');
  });
  expect(await orderOnScreen(parts)).toEqual(['end', path, 'https', 'example']);
});

test('offers its examples to the keyboard', async () => {
  await page.focus('#address');
  for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  expect(await texts('#iri')).toEqual(['https://例え.jp/本']);
});

test('fits a phone, however long the address', async () => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.fill('#address', `https://a.example/${'東京|'.repeat(200)}`);
  expect(await page.locator('html').evaluate((root) => root.scrollWidth)).toBe(320);
  expect(await texts('#summary')).toEqual(['Errors: 0. Warnings: 200. The first 100 are shown.']);
});

test('serves nothing but its own three files', async () => {
  expect((await fetch(`${origin}/server.mjs`)).status).toBe(404);
});

test('says what to do about a port that is bad or taken', () => {
  for (const port of ['x', new URL(origin).port]) {
    const { status, stderr } = spawnSync(process.execPath, [SERVER], withPort(port));
    expect([status, stderr]).toEqual([1, expect.stringContaining('PORT')]);
  }
});
