import { findDecoding, suggested } from './lint.js';

const DISPLAY = "import { display } from 'iri-url/text';";
const DOMAIN = "import { displayDomain } from 'iri-url/text';";

test.each([
  'decodeURI(url.href);',
  'decodeURIComponent(a?.href);',
  'decodeURI(iri.uriHref);',
  'decodeURI(window.location);',
  'const { href: a } = url; decodeURI(a);',
  'const a = url.href; decodeURI(a);',
  'const u = new URL(s); decodeURI(u);',
  'const u = new URL(s); decodeURI(u.toString());',
  'const u = URL.parse(s); decodeURI(String(u));',
  'const u = new URL(s); decodeURI(`${u}`);',
])('suggests display in %s', (code) => {
  const messages = findDecoding(code);
  expect(messages).toMatchObject([{ messageId: 'display', severity: 1 }]);
  expect(messages[0].fix).toBeUndefined();
  expect(suggested(code, messages[0])).toBe(
    `${DISPLAY}\n\n${code.replace(/decode\w+/, 'display')}`,
  );
});

test.each([
  ["import { toUnicode } from 'punycode/';\ntoUnicode(a);", `${DOMAIN}\ndisplayDomain(a);`],
  [
    "import p from 'punycode.js';\np.toUnicode(u.hostname);",
    `${DOMAIN}\ndisplayDomain(u.hostname);`,
  ],
  ["import { domainToUnicode as f } from 'node:url';\nf(a);", `${DOMAIN}\ndisplayDomain(a);`],
  [
    "import { IRI, domainToUnicode } from 'iri-url';\ndomainToUnicode(a);",
    `${DOMAIN}\nimport { IRI } from 'iri-url';\ndisplayDomain(a);`,
  ],
  // For these, the other name alone would break the program.
  ["import { toUnicode } from 'punycode'; toUnicode(u.host);", undefined],
  ["import { toUnicode } from 'tr46'; toUnicode(a).domain;", undefined],
  ["import { toUnicode } from 'punycode'; hosts.map(toUnicode);", undefined],
])('finds the host in %s', (code, after) => {
  const messages = findDecoding(code);
  expect(messages).toMatchObject([{ messageId: 'displayDomain' }]);
  expect(suggested(code, messages[0])).toBe(after);
});

test('the suggestion keeps clear of a name that is taken', () => {
  const code = 'exports.a = (display) => decodeURI(u.href);';
  expect(suggested(code, findDecoding(code, { filename: 'a.cjs' })[0])).toBe(
    "const { display: display2 } = require('iri-url/text');\n\nexports.a = (display) => display2(u.href);",
  );
});

test.each([
  'decodeURI(u.pathname); decodeURIComponent(u.hash); decodeURI(req.url); decodeURI(a.toString());',
  'decodeURIComponent(u.href.split("/").pop()); decodeURI();',
  '(decodeURI) => decodeURI(u.href);',
  "import { toUnicode } from './fonts.js'; toUnicode(a); glyph.toUnicode(a);",
])('is silent on %s', (code) => {
  expect(findDecoding(code)).toEqual([]);
});
