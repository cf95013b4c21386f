import { IRI } from '../../lib/index.js';
import { forText } from '../../lib/links/index.js';

test.each([
  ['decodes what can be read', 'https://xn--r8jz45g.jp/%E6%9D%B1', 'https://例え.jp/東'],
  ['keeps escapes of ASCII', 'https://a.com/%41%2e%2F%28', 'https://a.com/%41%2e%2F%28'],
  ['keeps what cannot be seen escaped', 'https://a.com/\u202E%FF', 'https://a.com/%E2%80%AE%FF'],
  ['drops credentials', 'https://user:secret@a.com:8/', 'https://a.com:8/'],
  ['escapes only the last Soft character', 'https://a.com/a.b!?c...', 'https://a.com/a.b!?c..%2E'],
  ['escapes wide punctuation anywhere', 'https://a.com/文，档・', 'https://a.com/文%EF%BC%8C档・'],
  ['escapes what is Hard', 'https://a.com/\u0149\u0378', 'https://a.com/%C5%89%CD%B8'],
  ['keeps a pair of brackets', 'https://a.com/a_([b])', 'https://a.com/a_([b])'],
  ['escapes a closing bracket with no partner', 'https://a.com/a)b', 'https://a.com/a%29b'],
  ['escapes a bracket that stays open', 'https://a.com/(a(b)', 'https://a.com/%28a(b)'],
  ['escapes where a pair spans segments', 'https://a.com/(a/b)', 'https://a.com/(a/b%29'],
  ['escapes a bracket before a last ":~:"', 'https://a.com/#(:~:', 'https://a.com/#%28:~%3A'],
  ['drops an empty query at the end', 'https://a.com/a?', 'https://a.com/a'],
  ['keeps any other question mark', 'https://a.com/a?#?', 'https://a.com/a?#%3F'],
  ['keeps an IP address', 'http://[::1]:8/a', 'http://[::1]:8/a'],
  ['keeps Punycode for a host that would be cut', 'http://a.b東/', 'http://a.xn--b-696b/'],
  ['keeps Punycode for a forgery', 'https://xn--pypal-4ve.com/', 'https://xn--pypal-4ve.com/'],
  ['judges each label', 'https://p\u0430ypal.例え.jp:8/é', 'https://xn--pypal-4ve.例え.jp:8/é'],
  ['judges an opaque host', 'a://p%D0%B0ypal.com/%C3%A9', 'a://p%D0%B0ypal.com/é'],
  ['judges the domain of a mailbox', 'mailto:a@p%D0%B0ypal.com', 'mailto:a@p%D0%B0ypal.com'],
  [
    'escapes words that would be cut off',
    'https://a.com/文/7東京',
    'https://a.com/文/7%E6%9D%B1%E4%BA%AC',
  ],
  ['keeps words that would not', 'https://a.com/wiki/JR東日本', 'https://a.com/wiki/JR東日本'],
  ['escapes a symbol after ASCII', 'https://a.com/★/b★', 'https://a.com/★/b%E2%98%85'],
  ['escapes a last vertical line', 'https://a.com/?a|b|', 'https://a.com/?a|b%7C'],
  ['escapes a pause', 'https://a.com/文…档', 'https://a.com/文%E2%80%A6档'],
  ['escapes a closing quote with no partner', 'https://a.com/é”a', 'https://a.com/é%E2%80%9Da'],
  ['escapes a comma before a scheme', 'https://a.com/a,http://b', 'https://a.com/a%2Chttp://b'],
  ['keeps a selector that is needed', 'https://a.com/❤\uFE0F', 'https://a.com/❤\uFE0F'],
  ['escapes a last joiner that is not', 'https://a.com/é\u200D', 'https://a.com/é%E2%80%8D'],
  ['takes other schemes', 'mailto:jos%C3%A9@a.com', 'mailto:josé@a.com'],
  ['takes an empty host', 'file:///a.', 'file:///a%2E'],
])('forText %s', (_, address, expected) => {
  expect(forText(address)).toBe(expected);
});

test('forText takes an IRI or a URL, and leaves it as it was', () => {
  for (const address of [new IRI('https://u@a.com/é'), new URL('https://u@a.com/é')]) {
    expect(forText(address)).toBe('https://a.com/é');
    expect(address.username).toBe('u');
  }
});

test.each(['/relative', 'https://', undefined])('forText refuses %j', (input) => {
  expect(() => forText(input)).toThrow(expect.objectContaining({ code: 'ERR_INVALID_URL' }));
});
