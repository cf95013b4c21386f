// Text that is no valid address, and text with no scheme.

import fc from 'fast-check';
import { display, displayDomain, displayLabel, displayParts } from '../../lib/text/index.js';
import { soup } from '../support/property.js';
import { HOSTILE_PIECES } from './hostile.js';
import { checkLaw } from './sample.js';

const APPLE = '%D0%B0%D1%80%D1%80%D3%8F%D0%B5';

test.each([
  ['http://1.2.3.999/', 'http://1.2.3.999/'],
  ['HTTP:\\\\u:pw@1.2.3.999\\caf%C3%A9?\u202E#é', 'http://1.2.3.999/café?%E2%80%AE#é'],
  ['https://аррӏе.com:99999/', `https://${APPLE}.com:99999/`],
  ['https://xn--80ak6aa92e.com:x/', 'https://xn--80ak6aa92e.com:x/'],
  ['https://a<b .example/', 'https://a%3Cb%20.example/'],
  ['https://[::1/@ann', 'https://[::1/@ann'],
  ['//u:pw@é.1', '//%C3%A9.1'],
  ['web+a://u:pw@é|/', 'web+a://%C3%A9%7C/'],
  ['https://', 'https://'],
  ['https://u:pw@/аррӏе.com', `https:///${APPLE}.com`],
  ['https://u:pw/d@аррӏе.com/', `https://…@${APPLE}.com/`],
  ['https://u:pw#d@a.example/', 'https://…@a.example/'],
  ['https://u:123456?d@a.example/', 'https://…@a.example/'],
])('shows %j, which does not parse, as %j', (text, shown) => {
  expect(display(text)).toBe(shown);
});

test.each([
  ['www.аррӏе.com/login', `www.${APPLE}.com/login`],
  [`www.${APPLE}.com:81/caf%C3%A9`, `www.${APPLE}.com:81/café`],
  ['аррӏе。com', `${APPLE}%E3%80%82com`],
  ['*аррӏе.com* é', `*${APPLE}.com*%20é`],
  ['é@аррӏе.com', `é@${APPLE}.com`],
  ['аррӏе.comя', `${APPLE}.com%D1%8F`],
  ...'例え.jp/本 例え。jp москва.рф сор.html ./сор.com a/сор.com сор'
    .split(' ')
    .map((text) => [text, text]),
])('shows %j, which has no scheme, as %j', (text, shown) => {
  expect(display(text)).toBe(shown);
  expect(new URL(shown, 'https://a.example/').href).toBe(new URL(text, 'https://a.example/').href);
});

test('the domain after an @ is judged under any scheme', () => {
  expect(display('xmpp:é@аррӏе.com/é')).toBe(`xmpp:é@${APPLE}.com/é`);
  expect(display('acct:é@例え.jp')).toBe('acct:é@例え.jp');
});

test('a domain with no scheme is a host, and is never cut', () => {
  expect(displayParts('例え.jp/a')[0]).toEqual({ kind: 'host', text: '例え.jp' });
  expect(display('bank.example.evil.test/a', { maxLength: 13 })).toBe('bank.example.evil.test…');
});

test('law: any text is shown, with no password and nothing that reorders it', () => {
  const start = fc.constantFrom('https:', 'http://', '//', 'web+a://', 'blob:https://');
  const password = fc.constantFrom('SECRET', 'x/SECRET', 'x#SECRET', 'x?SECRET', 'x@SECRET');
  const unsafe = /SECRET|[\p{Cc}\p{Cs}\p{Bidi_Control}]/u;
  checkLaw(
    fc.property(start, password, soup(HOSTILE_PIECES), (start, password, rest) => {
      for (const text of [rest, start + rest, `mailto:${rest}`, `${start}u:${password}@${rest}`]) {
        const shown = [display, displayDomain, displayLabel].map((show) => show(text));
        expect(shown.filter((one) => unsafe.test(one))).toEqual([]);
      }
    }),
    2000,
  );
});
