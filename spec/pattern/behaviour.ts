// What laws 2 to 4 give, as rows that any engine can check: a name, a pathname pattern, a path,
// its groups or null, and whether case is ignored.

const LONG_S = '\u017F';
const KELVIN = '\u212A';
const LONG = 'a'.repeat(5000);

// prettier-ignore
export const PATH_ROWS = [
  ['escapes in lower case', '/café/:name', '/caf%c3%a9/x', { name: 'x' }],
  ['escapes in the pattern', '/caf%c3%A9/:name', '/café/%E6%9D%B1', { name: '東' }],
  ['text that is not in NFC', '/e\u0301/:x', '/e%cc%81/a%CC%81', { x: 'a\u0301' }],
  ['no normalizing', '/é', '/e%CC%81', null],
  ['a joiner after ASCII', '/:x', '/a%E2%80%8D', { x: 'a\u200D' }],
  ['a name that runs on', '/:id年', '/5', { id年: '5' }],
  ['a name before an escape', '/:id%E5%B9%B4', '/5年', { id: '5' }],
  ['an escaped slash', '/:x', '/a%2Fb%2fé', { x: 'a%2Fb%2fé' }],
  ['escapes of ASCII, as written', '/%2F', '/%2f', null],
  ['an escaped percent sign', '/:x', '/%25C3%25A9', { x: '%25C3%25A9' }],
  ['the escaped set', '/\u3000/:x', '/%e3%80%80/%e2%80%ae\u202E', { x: '%E2%80%AE%E2%80%AE' }],
  ['the escaped set past U+FFFF', '/:x', '/%f3%a0%80%81', { x: '%F3%A0%80%81' }],
  ['bytes that are not UTF-8', '/%e9/:x', '/%E9/%c0%af%c3%a9', { x: '%C0%AFé' }],
  ['an unpaired surrogate', '/:x', '/\uD83D', { x: '%EF%BF%BD' }],
  ['a property', '/:word(\\p{L}+)', '/%E6%9D%B1%E4%BA%AC', { word: '東京' }],
  ['text in an expression', '/:lang(日本語|en)', '/%E6%97%A5%E6%9C%AC%E8%AA%9E', { lang: '日本語' }],
  ['hyphens beside an expression', '/a-b/:day(\\d+-\\d+)', '/a-b/1-2', { day: '1-2' }],
  ['one character of four bytes', '/:a(.):b', '/%F0%9F%9A%B2🚲x', { a: '🚲', b: '🚲x' }],
  ['no half of a character', '/:a:b', '/🚲🚲', { a: '🚲', b: '🚲' }],
  ['no digit from an escaped space', '/:title:n(\\d+)', '/章\u30001', { title: '章%E3%80%80', n: '1' }],
  ['no fixed text from an escape', '/*0', '/a\u3000', null],
  ['no part of an escaped character', '/:a:b', '/%e2%80%aex', { a: '%E2%80%AE', b: 'x' }],
  ['no part of one on a long path', '/*0:a-:b', `/${LONG}\u3000x-y`, null],
  ['an escaped character beside a group', '/{\u3000:a\u00A0}+', '/\u3000x\u00A0', { a: 'x' }],
  ['the escaped set in an expression', '/:t(東\u3000駅)', '/東%e3%80%80駅', { t: '東%E3%80%80駅' }],
  ['a filter for an override', '/:t([^\\u202E]+)', '/a%E2%80%AE', null],
  ['line separators for dots', '/:t(.{2})/*', '/\u2028\u2029/\u2028', { t: '%E2%80%A8%E2%80%A9', 0: '%E2%80%A8' }],
  ['private use beside a long s', '/:x', `/\uE000${LONG_S}`, { x: `%EE%80%80${LONG_S}` }, true],
  ['case by default', '/москва', '/Москва', null],
  ['Cyrillic', '/москва/:x', '/%D0%9C%D0%9E%D0%A1ква/Я', { x: 'Я' }, true],
  ['a final sigma', '/οδός', '/ΟΔΌΣ', {}, true],
  ['case in an expression', '/:x([а-я]+)', '/МИР', { x: 'МИР' }, true],
  ['no long s for an s', '/task', `/ta${LONG_S}k`, null, true],
  ['no Kelvin sign for a k', '/task', `/tas${KELVIN}`, null, true],
  ['no s for a long s', `/ta${LONG_S}k`, '/task', null, true],
  ['no dotless i for an i', '/i', '/\u0131', null, true],
  ['a long s for itself', `/TA${LONG_S}K/:x`, `/ta${LONG_S}k/${KELVIN}`, { x: KELVIN }, true],
  ['no long s in an ASCII class', '/([a-z]+)', `/${LONG_S}`, null, true],
  ['no Kelvin sign in a word', '/(\\w+)', `/${KELVIN}`, null, true],
  ['no s in a class with a long s', `/([À-${LONG_S}])`, '/s', null, true],
  ['no k for an escaped Kelvin sign', '/(\\u212A)', '/k', null, true],
  ['a long s in its class', `/([À-${LONG_S}]+)`, `/é${LONG_S}`, { 0: `é${LONG_S}` }, true],
  ['an s outside that class', `/([^${LONG_S}]+)`, '/sS', { 0: 'sS' }, true],
  ['both as letters', '/(\\p{L}+)', `/S${LONG_S}k${KELVIN}`, { 0: `S${LONG_S}k${KELVIN}` }, true],
  ['neither as a control', '/(\\p{Cc})', `/${LONG_S}`, null, true],
  ['a long segment', '/A/:x/b', `/a/${LONG}/B`, { x: LONG }, true],
  ['wildcards that fail late', '/*a*a*a*b', `/${LONG}`, null],
  ['names that fail late', '/:a-:b-:c-x', `/${'-'.repeat(5000)}`, null],
  ['a repeat of a repeat', '/{:a}+b', `/${'a'.repeat(100)}`, null],
  ['more groups than an engine takes', `/${'{a}?'.repeat(300)}${'*-'.repeat(300)}x`, '/a-', null],
  ['case on a long path', '/*Я:a-:b', `/${LONG}яЮ-${KELVIN}`, { 0: LONG, a: 'Ю', b: KELVIN }, true],
  ['no long s on a long path', '/*s:a-:b', `/${LONG}${LONG_S}x-y`, null, true],
];

/** What `exec` gives for a row, or 'split' if `test` disagrees with it. */
export function groupsOfRow(Pattern, [, pathname, path, , ignoreCase]) {
  const pattern = new Pattern({ pathname }, { ignoreCase });
  const address = `https://a.example${path}`;
  const groups = pattern.exec(address)?.pathname.groups ?? null;
  return pattern.test(address) === (groups !== null) ? groups : 'split';
}
