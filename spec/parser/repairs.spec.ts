import { URL as StandardURL } from 'whatwg-url';
import { IRI } from '../../lib/index.js';

const BASE = 'https://b.example/x/y';
const expectAsStandard = (input) =>
  expect([input, IRI.parse(input, BASE)?.uriHref]).toEqual([
    input,
    StandardURL.parse(input, BASE)?.href,
  ]);

test('a web scheme is read in every mix of letter case', () => {
  for (let capitals = 0; capitals < 32; capitals++) {
    const letters = [...'https'].map((letter, index) =>
      capitals & (1 << index) ? letter.toUpperCase() : letter,
    );
    for (const scheme of [letters.join(''), letters.slice(0, 4).join('')]) {
      for (const rest of ['://a:80/', ':a', 'x://a/', '']) expectAsStandard(scheme + rest);
    }
  }
});

// The input is trimmed only once a state has met what is to be trimmed.
test.each([
  ...['https://a', 'https://a:80', 'https://a/b', 'https://a/..', 'https://a?b', 'https://a#b'],
  ...['foo://a', 'foo://', 'foo:/', 'foo:a', 'foo:', 'file:///C:', 'file://a', 'https://[::1]'],
  ...['', 'a', '/a', '//a', '?a', '#a', '..'],
])('spaces and controls go from either end of %j', (text) => {
  for (const edge of [' ', '\0', '\x1F ', ' \n']) {
    for (const input of [edge + text, text + edge, edge + text + edge]) expectAsStandard(input);
  }
});

test.each(['@', ':@', 'u@', 'u:@', ':p@', '::@', 'u:p:q@', 'u@v:p@', '@@', 'é :\t@'])(
  'the credentials %j are written as the Standard has them',
  (credentials) => expectAsStandard(`https://${credentials}a.example/`),
);
