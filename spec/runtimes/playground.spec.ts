import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { launchChromium } from '../../scripts/browsers.mjs';
import { orderOnScreen } from '../support/screen.js';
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
  page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('request', (request) => request.url().startsWith(origin) || problems.push(request.url()));
});

afterAll(async () => {
  server.kill();
  await browser?.close();
});

beforeEach(async () => {
  problems = [];
  await page.setViewportSize({ width: 1160, height: 800 });
  await page.goto(origin);
});

afterEach(() => expect(problems).toEqual([]));

const texts = (selector) => page.locator(selector).allTextContents();

const text = (selector) => page.textContent(selector);
const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
const linkToPage = () => page.evaluate('location.href');
const choose = (name) => page.getByRole('button', { name, exact: true }).click();

async function paste(pasted) {
  await page.evaluate((pasted) => navigator.clipboard.writeText(pasted), pasted);
  await page.keyboard.press('ControlOrMeta+V');
}

const [EGYPT, NETWORK] = ['\u0645\u0635\u0631', '\u0634\u0628\u0643\u0629'];
const [BANK, SAUDI] = ['\u0628\u0646\u0643', '\u0627\u0644\u0633\u0639\u0648\u062F\u064A\u0629'];
const ARABIC = `https://${EGYPT}.${NETWORK}/${BANK}.${SAUDI}`;

describe('the forms', () => {
  test('open with an example, which typing replaces, and stand beside URL', async () => {
    expect(await texts('#findings .finding')).not.toEqual([]);
    await page.keyboard.type('https://grün.example:8080/é.');
    expect(await texts('#iri, #url, #display, #uri, #sentence')).toEqual([
      'https://grün.example:8080/é.',
      'https://xn--grn-ioa.example:8080/%C3%A9.',
      'https://grün.example:8080/é.',
      'https://xn--grn-ioa.example:8080/%C3%A9.',
      'https://grün.example:8080/é%2E',
    ]);
    expect(await texts('#components tr:last-child > *')).toEqual(['pathname', '/é.', '/%C3%A9.']);
  });

  test.each(['mailto:josé@a.example', 'urn:é', 'git+ssh://a.example/é', 'javascript:alert(1)'])(
    'take %s',
    async (address) => {
      await page.fill('#address', address);
      expect(await texts('#iri, #cleaned')).toEqual([address, address]);
    },
  );

  test('resolve against a base, which is checked too', async () => {
    await page.fill('#address', '../é');
    await page.fill('#base', 'ftp://b\u0430nk.example/a/b/');
    expect(await texts('#iri, #cleaned')).toEqual(Array(2).fill('ftp://b\u0430nk.example/a/é'));
    expect(await text('#findings')).toMatch(/In the base.*U\+0430/);
    await page.fill('#base', 'a');
    expect(await text('#summary')).toMatch(/^The base is not valid/);
  });

  test('stress the true host after credentials that are too long to draw', async () => {
    await page.fill('#address', `https://bank.example:${'a'.repeat(3000)}@b.example/`);
    expect(await texts('#forms .host')).toEqual(Array(5).fill('b.example'));
  });

  test('each have a label, a line on their use, and a button that copies no isolates', async () => {
    await page.fill('#address', ARABIC);
    const copied = [];
    for (const form of await page.locator('.form').all()) {
      const label = await form.getAttribute('aria-label');
      expect(await form.locator('.use').innerText()).toMatch(/\w.*\.$/);
      await form.getByRole('button', { name: `Copy: ${label}` }).click();
      await page.getByText(`Copied: ${label}`).waitFor();
      copied.push(await clipboard());
    }
    const { href } = new URL(ARABIC);
    expect(copied).toEqual([ARABIC, href, ARABIC, href, ARABIC, ARABIC]);
  });

  test.each([
    ['https://a.example:99999/', 'Not valid: the port is above 65535 (port-out-of-range)'],
    ['a.example', 'Not valid: there is no scheme'],
  ])('give way to the reason why %s is invalid', async (address, reason) => {
    await page.fill('#address', address);
    expect(await text('#summary')).toContain(reason);
    expect(await page.getAttribute('#address', 'aria-invalid')).toBe('true');
    expect(await page.locator('#forms button').count()).toBe(0);
  });
});

describe('the findings', () => {
  test.each([
    ['a bidi override', 'a\u202Eb', 'U+202E', ['Turns U+202E into %E2%80%AE'], 'a%E2%80%AEb'],
    ['a line break', 'a\nb', 'U+000A', ['Takes out U+000A'], 'ab'],
    ['a loose accent', 'e\u0301', 'e\u0301', [], 'e\u0301'],
  ])('mark %s, and the second view says what becomes of it', async (_, path, mark, steps, kept) => {
    await paste(`https://a.example/${path}`);
    expect(await texts('.marked mark')).toEqual([mark]);
    expect(await text('#summary')).toMatch(/^[^.]+\. It parses, with 1 error\.$/);
    expect(await texts('#changes li')).toEqual(steps);
    expect(await text('#cleaned')).toBe(`https://a.example/${kept}`);
  });

  test.each([
    ['https://b\u0430nk.example/', 'U+0430, Cyrillic script, passes for “a”'],
    ['https://b\u0430nk.example/', 'The whole word passes for “bank”.'],
    ['https://xn--bnk-6cd.example/', 'U+0430, Cyrillic script, passes for “a”'],
    ['https://a.example/g\u03BFod', 'U+03BF, Greek script, passes for “o”'],
    ['https://a.example/a\u2215b', 'U+2215, common to all scripts, passes for “/”'],
    [
      'https://a.example/a\u200Bb',
      'U+200B (zero-width space), common to all scripts, cannot be seen',
    ],
    ['https://a.example/a b', 'U+0020 (space)'],
    ['https://a.example/a\u202Eb', 'U+202E (right-to-left override)'],
    ['https://a.example/%E2%80%AE', 'U+202E (right-to-left override)'],
    ['http://0x7f.1/', 'read as the IP address 127.0.0.1'],
    ['https://a.example/e\u0301', 'It passes for “é”, which is U+00E9.'],
  ])('explain %j with: %s', async (address, explanation) => {
    await page.fill('#address', address);
    expect(await text('#findings')).toContain(explanation);
  });

  test('of one kind are listed once, with each character', async () => {
    await page.fill('#address', 'https://a.example/aｂcｄeｂ');
    expect(await texts('#findings h3')).toEqual([expect.stringContaining('3 times')]);
    expect(await texts('#findings .glyph')).toEqual(['ｂ', 'ｄ']);
  });

  test('are none for an honest address', async () => {
    await choose('Honest address');
    expect(await text('#summary')).toBe('Valid. Nothing to report.');
  });

  test('include those of a host that only the cleaning brings out', async () => {
    await page.fill('#address', '<//xn--bnk-6cd.example>');
    expect(await texts('#changes li')).toEqual(['Takes out <', 'Adds https:', 'Takes out >']);
    expect(await text('#cleanup')).toContain('U+0430, Cyrillic script');
  });
});

describe('a forged host', () => {
  test.each(['https://xn--80ak6aa92e.com/', 'mailto:a@b\u0430nk.example'])(
    'in %s has a caution beside each form that invites its use',
    async (address) => {
      await page.fill('#address', address);
      expect(await texts(':is(#iri, #sentence, #cleaned) + .warning')).toEqual(
        Array(3).fill(expect.stringMatching(/^The host may be forged/)),
      );
      expect(await text('main')).not.toMatch(/Store it|Nothing to clean up/);
      await page.fill('#address', 'https://例え.jp/');
      expect(await texts('.form .warning')).toEqual([]);
    },
  );

  test('stands out in a paragraph', async () => {
    await page.fill('#paragraph', 'See 例え.jp and b\u0430nk.com');
    expect(await texts('#linked mark.warning')).toEqual(['b\u0430nk.com']);
    expect(await texts('#link-list li:last-child .warning')).toEqual(['The host may be forged.']);
  });
});

describe('the verdict', () => {
  test.each([
    ['https://例え.jp/Dürst', 'Valid', 'An international host name note'],
    [
      'https://bank.example@evil.example/',
      'What looks like the host may be a user name',
      'credentials',
    ],
    ['https://b\u0430nk.example/e\u0301', 'The host may be forged', 'mixed-script'],
    ['https://例え.jp/a|b\u202E', 'A hidden character turns the text round', 'bidi-control'],
    ['http://0x7f.1/', 'This may not be the host that was meant', 'unlikely-host'],
    ['javascript:alert(1)', 'A link to this can run code', 'run code'],
    ['localhost:3000/a', 'The host is read as a scheme', 'as a scheme'],
    ['C:\\Users\\é', 'This is a file path, not an address', 'file path'],
    ['https://a.example/%E2%80%AE', 'An escape holds a hidden character', 'An escape'],
    ['https://a.example/%zz', 'A malformed escape', 'malformed'],
  ])('on %j is: %s', async (address, verdict, first) => {
    await page.fill('#address', address);
    expect((await text('#summary')).split('.')[0]).toBe(verdict);
    expect((await texts('#findings h3'))[0]).toContain(first);
  });

  test('finds nothing in honest addresses like those', async () => {
    for (const address of ['http://127.0.0.1:3000/', 'tel:112', 'https://a.example/%C3%A9%FF%80']) {
      await page.fill('#address', address);
      expect(await text('#summary')).toBe('Valid. Nothing to report.');
    }
  });

  test('does not call a host international for a hidden character', async () => {
    await page.fill('#address', 'https://a\u200Bb.example/');
    expect(await texts('.finding code')).toEqual([
      'warning: invisible',
      'warning: hidden-character',
    ]);
  });

  test('says that a space has no place in a host, whatever URL does', async () => {
    await page.fill('#address', 'https://a b.example/');
    expect(await text('#findings')).toContain('No host can have a space');
    expect(await text('main')).not.toContain('escape it');
    const isTaken = await page.evaluate(() => URL.canParse('https://a b.example/'));
    expect((await text('#url + .use')).includes('departs from the Standard')).toBe(isTaken);
  });

  test('points to the base, and says once what is wrong with it', async () => {
    await page.fill('#address', '../é');
    expect(await text('#summary')).toContain('fill in the Base box');
    await page.fill('#base', 'a');
    expect((await text('main')).match(/no scheme|Invalid URL: |The option/g)).toEqual([
      'no scheme',
    ]);
    expect(await texts('#pair code, #cleanup-call')).toEqual([
      'new IRI(text, base).href',
      'new URL(text, base).href',
      'fromInput(text, { base })',
    ]);
  });
});

describe('the box at fault', () => {
  const invalidBoxes = () => page.$$eval('[aria-invalid=true]', (all) => all.map(({ id }) => id));

  test.each([
    [
      'api/users',
      'localhost:3000/',
      /^The base cannot be used.*http:\/\/ or https:\/\/\.$/,
      ['base'],
    ],
    ['//a.example:x', 'https://b.example/', /^The address is not valid[^.]*\.$/, ['address']],
    ['a', 'https://b\u0430nk.example/', /^In the base: The host may be forged/, []],
    ['https:a', 'https://b\u0430nk.example/', /^In the base: /, []],
    ['a b', 'https://b.example/', /^A character that can cut/, []],
    ['https://a.example/', 'https://b\u0430nk.example/', /^Valid. Nothing to report/, []],
    ['https://a.example/', ' ', /^Valid. Nothing to report/, []],
    ['https://a.example/', 'x', /^Valid. Nothing to report/, []],
  ])('for %j with the base %j', async (address, base, verdict, boxes) => {
    await page.fill('#address', address);
    await page.fill('#base', base);
    expect(await text('#summary')).toMatch(verdict);
    expect(await invalidBoxes()).toEqual(boxes);
    expect((await text('#cleanup')) === 'Mend the base first.').toBe(boxes.includes('base'));
  });

  test('is not a base that is not used, and the page says so', async () => {
    await page.fill('#base', 'https://u:p@a.example/');
    expect(await page.isVisible('#base-note')).toBe(true);
    expect(await text('#findings')).not.toContain('In the base');
    await page.fill('#address', 'a');
    expect(await page.isVisible('#base-note')).toBe(false);
  });
});

test.each(['https://a<b.com/', 'https://a%b.com/', 'https://a.com:8|/', 'a<b.com'])(
  'advises no escape in the host of %s',
  async (address) => {
    await page.fill('#address', address);
    const advice = await text(address.startsWith('https') ? 'main' : '#cleanup');
    expect(advice).not.toMatch(/escape it|%25/);
    expect(await text('main')).toMatch(/remove it|not a valid/);
  },
);

test.each(['#address', '#paragraph'])(
  'a click and a paste replace the example in %s, and later ones add to it',
  async (box) => {
    for (const expected of ['a.com', 'a.coma.com']) {
      await page.click(box);
      await paste('a.com');
      expect(await page.inputValue(box)).toBe(expected);
    }
  },
);

describe('the fragment', () => {
  const values = () => page.$$eval('textarea', (fields) => fields.map(({ value }) => value));

  test('lets Back undo the choice of an example', async () => {
    await page.fill('#address', 'https://mine.example/');
    await choose('Relative');
    await page.goBack();
    await page.locator('#iri', { hasText: 'mine.example' }).waitFor();
    expect((await values()).slice(0, 2)).toEqual(['https://mine.example/', '']);
  });

  test.each(['See a.com.', 'a_', 'a*', 'a-', 'a '])(
    'of %j ends in nothing that a sentence would take for its own',
    async (typed) => {
      await page.fill('#paragraph', typed);
      expect(await linkToPage()).toMatch(/%[\dA-F]{2}$/);
      await page.reload();
      expect(await page.inputValue('#paragraph')).toBe(typed);
    },
  );

  test('restores every field after a reload', async () => {
    const typed = ['é +%41&a=#\u202E', 'https://a.example/?a&b', 'one\ntwo a.com'];
    for (const [index, value] of typed.entries())
      await page.locator('textarea').nth(index).fill(value);
    await page.reload();
    expect(await values()).toEqual(typed);
  });

  test.each([
    'https://a.example/<img src=x onerror=alert(1)>',
    '"></textarea><script>alert(1)</script>',
    'javascript:<b>&amp;</b>',
  ])('of a sent link brings %s as text', async (markup) => {
    const state = new URLSearchParams({ address: markup, paragraph: markup });
    await page.goto(`${origin}/#${state}`);
    await page.locator('.marked', { hasText: markup }).waitFor();
    expect(await texts('.marked, #linked')).toEqual([markup, markup]);
    expect(await page.locator('main :is(img, script, b, a)').count()).toBe(0);
  });
});

test('draws the host first in an Arabic address, wherever it is shown', async () => {
  await page.fill('#address', `${ARABIC}?x=1`);
  await page.fill('#paragraph', `${SAUDI} ${ARABIC}?x=1`);
  const parts = ['https', EGYPT, BANK, 'x'];
  for (const place of [
    '#iri',
    '#display',
    '#sentence',
    '#cleaned',
    '.marked',
    '#linked mark',
    '#link-list',
  ])
    expect([place, await orderOnScreen(page.locator(place), parts)]).toEqual([place, parts]);
  expect(await texts('#display .host')).toEqual([`${EGYPT}.${NETWORK}`]);

  // As plain text, the path is drawn where the host belongs.
  await page.locator('#iri').evaluate((form) => form.replaceChildren(form.textContent));
  expect(await orderOnScreen(page.locator('#iri'), [EGYPT, BANK])).toEqual([BANK, EGYPT]);
});

test('draws an escape among Arabic letters from left to right', async () => {
  const address = `https://a.example/${BANK}%20${EGYPT}`;
  await page.fill('#address', address);
  await page.fill('#paragraph', address);
  for (const place of ['#iri', '#display', '#cleaned', '.marked', '#linked mark', '#link-list']) {
    const parts = [EGYPT, '%', '20', BANK];
    expect([place, await orderOnScreen(page.locator(place), parts)]).toEqual([place, parts]);
  }
});

test('marks a bidi override in a paragraph, which then turns nothing round', async () => {
  expect(await page.isVisible('#direction-note')).toBe(false);
  await page.fill('#paragraph', 'See \u202Eone a.com two b.org');
  expect(await texts('#linked .unseen')).toEqual(['U+202E']);
  expect(await page.isVisible('#direction-note')).toBe(true);
  const parts = ['one', 'a.com', 'two', 'b.org'];
  expect(await orderOnScreen(page.locator('#linked'), parts)).toEqual(parts);
});

test('marks the links in a paragraph, and inspects the one that is chosen', async () => {
  await page.fill('#paragraph', '请看https://example.com/文档，然后 (a.org/é). 1.2 b@c.org');
  expect(await texts('#linked mark')).toEqual(['https://example.com/文档', 'a.org/é', 'b@c.org']);
  await page.locator('#link-list button').nth(1).click();
  expect(await text('#iri')).toBe('https://a.org/é');
});

test('works by keyboard', async () => {
  for (const key of ['Enter', 'Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  const address = 'https://ja.wikipedia.org/wiki/東京タワー';
  expect(await text('#iri')).toBe(address);
  await page.locator('#examples button').last().focus();
  for (const key of ['Tab', 'Space']) await page.keyboard.press(key);
  await page.getByText('Copied: With IRI').waitFor();
  expect(await clipboard()).toBe(address);
});

test('gives a screen reader a name of its own for each control and region', async () => {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  const namesOf = (role) =>
    nodes.filter((node) => node.role?.value === role).map(({ name }) => name.value);
  expect(namesOf('textbox').sort()).toEqual([
    'Address',
    'Base for a relative address',
    'Paragraph',
  ]);
  expect(namesOf('region')).toHaveLength(await page.locator('section').count());
  expect(new Set(namesOf('button').filter(Boolean)).size).toBe(
    await page.locator('button').count(),
  );
  expect(await page.getByRole('status').first().textContent()).toMatch(/warnings/);
});

describe('on a phone', () => {
  beforeEach(() => page.setViewportSize({ width: 320, height: 640 }));

  const isOnScreen = async (selector) => {
    const { y, height } = await page.locator(selector).boundingBox();
    return y >= 0 && y + height <= 640;
  };

  test('each box is one tap away', async () => {
    for (const box of ['paragraph', 'address']) {
      expect([await isOnScreen(`#to-${box}`), await isOnScreen(`#${box}`)]).toEqual([true, false]);
      await page.click(`#to-${box}`);
      expect(await isOnScreen(`#${box}`)).toBe(true);
    }
  });

  test.each([
    ['#address', '#paragraph'],
    ['#paragraph', '#address'],
  ])('after %s and then %s, a sent link opens at the second', async (first, second) => {
    for (const box of [first, second]) await page.fill(box, 'https://a.example/');
    const link = await linkToPage();
    await page.goto('about:blank');
    await page.goto(link);
    expect([await isOnScreen(first), await isOnScreen(second)]).toEqual([false, true]);
  });

  test('the forms come first', async () => {
    const top = async (selector) => (await page.locator(selector).boundingBox()).y;
    expect(await top('#sentence')).toBeLessThan(await top('#findings'));
    expect(await top('#iri')).toBeLessThan(640);
  });

  test.each([
    [200, '東京|', 'And 100 more.'],
    [7000, 'abcdefghi/', 'Too long to check'],
  ])('an address of %i times %s fits', async (times, word, note) => {
    const address = `https://a.example/${word.repeat(times)}`;
    await page.fill('#address', address);
    await page.fill('#paragraph', address.slice(0, 1000));
    await page.click('summary');
    expect(await page.locator('html').evaluate((root) => root.scrollWidth)).toBe(320);
    expect(await text('#findings')).toContain(note);
  });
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
