import { launchChromium } from '../../scripts/browsers.mjs';
import { toolsWith } from '../markdown/tools.js';
import { orderOnScreen } from '../support/screen.js';

let browser, page;

beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
});
afterAll(() => browser?.close());

const TOOLS = [...toolsWith(), ...toolsWith({ label: true })].filter(
  ([name]) => !name.includes(' '),
);
const VISIT = '\u0632\u0648\u0631\u0648\u0627';

describe.each(TOOLS)('%s', (_, render) => {
  test.each([
    ['ltr', 'Log in: \u202Ehttps://evil.example/moc.elppa', ['evil', 'example', 'moc', 'elppa']],
    ['ltr', '&#x202E;a\n*<https://evil.example/moc.elppa>*', ['evil', 'moc', 'elppa']],
    ['ltr', `${'\u202E'.repeat(70)}https://evil.example/moc.elppa`, ['evil', 'moc', 'elppa']],
    ['rtl', `${VISIT} https://a.com/docs/- ${VISIT}`, ['com', 'docs', '-']],
    ['rtl', `${VISIT} https://163.com/7 ${VISIT}`, ['163', 'com', '7']],
    ['rtl', `${VISIT} https://evil.example/\u0645/bank.com`, ['evil', '\u0645', 'bank']],
  ])('on an %s page, the link of %j is drawn in order', async (dir, markdown, parts) => {
    await page.setContent(`<div dir="${dir}">${render(markdown)}</div>`);
    expect(await orderOnScreen(page.locator('a'), parts)).toEqual(parts);
  });
});
