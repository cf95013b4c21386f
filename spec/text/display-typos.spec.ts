// Text that is no valid address, and text with no scheme.

import fc from 'fast-check';
import { display, displayDomain, displayLabel, displayParts, lint } from '../../lib/text/index.js';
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
  ['（аррӏе.com）', `%EF%BC%88${APPLE}.com%EF%BC%89`],
  ['аррӏе.com，я.рф', `${APPLE}.com%EF%BC%8C%D1%8F.%D1%80%D1%84`],
  ['аррӏе.zip', `${APPLE}.zip`],
  ['ｇoogle.com', '%EF%BD%87oogle.com'],
  ['my\u2010bank.com', 'my%E2%80%90bank.com'],
  ...'例え.jp/本 例え。jp москва.рф сор.html ./сор.com a/сор.com сор'
    .split(' ')
    .map((text) => [text, text]),
])('shows %j, which has no scheme, as %j', (text, shown) => {
  expect(display(text)).toBe(shown);
  expect(new URL(shown, 'https://a.example/').href).toBe(new URL(text, 'https://a.example/').href);
});

test.each(
  '会议记录（草稿）.md 报告，终稿.zip 第１章.md l’été.md Отчёт_v2.py ОтчётQ1.odt 😀.mov'.split(' '),
)('takes %s for the name of a file', (name) => {
  const codesOf = (text) => lint(text).map(({ code }) => code);
  expect(display(name)).toBe(name);
  expect(codesOf(name)).toEqual(codesOf(`./${name}`));
});

test.each([
  ['user:pw@a.example', '…@a.example', 'user:pw'],
  ['ann:p@w@a.com:8080/é@b', '…@a.com:8080/é@b', 'ann:p@w'],
  ['ann@b.example:pw@localhost', '…@localhost', 'ann@b.example:pw'],
  [' é_:p\tw@аррӏе.com', `…@${APPLE}.com`, 'é_:p\tw'],
  ['user:p/w#d@a.example/b', '…@a.example/b', 'user:p/w#d'],
  ['ann@b.example:p/w@a.example', '…@a.example', 'ann@b.example:p/w'],
  ['SIP:ann:pw@a.example;b', 'sip:…@a.example;b', 'ann:pw'],
  ['https//u:pw@a.example', 'https//…@a.example', 'u:pw'],
  ['htp:/u:pw@a.example', 'htp:/…@a.example', 'u:pw'],
  ['://u:pw@a.example', '://…@a.example', 'u:pw'],
  ['jdbc:mysql://u:pw@a.example/b', 'jdbc:mysql://a.example/b', 'u:pw'],
  ['<https://u:pw@a.example/>', '%3Chttps://a.example/%3E', 'u:pw'],
])('hides the credentials of %j, which has no authority', (text, shown, credentials) => {
  expect(display(text)).toBe(shown);
  const { index, length } = lint(text).find(({ code }) => code === 'credentials');
  expect(text.slice(index, index + length)).toBe(credentials);
});

test.each([
  ...['sip:ann@a.example:5060', 'mailto:ann@a.example', 'ann@a.example', 'git@a.example:b/c.git'],
  ...['localhost:3000/@ann.example', 'a.example:80/b:c@d.example', '/a:b@c.example', 'npm:a@1'],
  ...['bitcoin:b?label=ann@a.example', 'c:/b/ann@a.example', "javascript:f('https://A.example')"],
])('sees no credentials in %s', (text) => {
  expect(display(text)).toBe(text);
  expect(lint(text)).toEqual([]);
});

test.each(['view-source:', 'blob:', 'jar:', 'feed:view-source:', 'see%20'])(
  'judges the address after %s',
  (lead) => {
    const text = `${lead}https://аррӏе.com/é`;
    expect(display(text)).toBe(`${lead}https://xn--80ak6aa92e.com/é`);
    expect(lint(text)).toContainEqual(
      expect.objectContaining({ code: 'look-alike', index: text.indexOf('аррӏе'), length: 5 }),
    );
  },
);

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
      const logins = [`${start}u:${password}@`, 'u:SECRET@', 'sip:u:SECRET@'];
      for (const text of [
        rest,
        start + rest,
        `mailto:${rest}`,
        ...logins.map((login) => login + rest),
      ]) {
        const shown = [display, displayDomain, displayLabel].map((show) => show(text));
        expect(shown.filter((one) => unsafe.test(one))).toEqual([]);
      }
    }),
    2000,
  );
});
