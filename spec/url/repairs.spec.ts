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

// The scheme and the host are written as one piece where nothing between them is repaired.
test.each(['https:', 'HTTPS:', 'hTTp:', 'WS:', 'Foo:', 'File:', ''])(
  'a host in capitals is read after %j and whatever can come between',
  (scheme) => {
    const slashes = ['', '/', '//', '\\\\', '/\\', '///', '/'.repeat(8), '/\t/'];
    // Of every length, as some take up just the room of a scheme or slashes that are left out.
    const names = Array.from({ length: 10 }, (_, length) => `${'U'.repeat(length)}@`);
    const credentials = ['', ':@', 'U:P@', 'U :@', ...names];
    for (const between of slashes.flatMap((text) => credentials.map((user) => text + user))) {
      for (const rest of ['', '/Path/../B?Q#F', ':443/P', ':0080']) {
        expectAsStandard(`${scheme}${between}A-1.Example${rest}`);
      }
    }
  },
);

test.each(['https://a', 'foo://a', 'foo:', 'file://', 'file:///C:', '.', '/x'])(
  'after %j, a dot segment is followed by any other',
  (start) => {
    const pieces = ['/.', '/..', '\\..', '/%2E%2e', '/', '\\', '/.a', '/D|', '?', ''];
    for (const first of pieces) {
      for (const second of pieces) {
        for (const third of pieces) expectAsStandard(start + first + second + third);
      }
    }
  },
);

test.each(['a1', '1a', '1.a', 'a.1', 'a.1.', 'a.1..', '.1', '1.', 'a.0x', 'a.0XfF.', 'a.0xg', '.'])(
  'whether the host %j ends in a number is as the Standard has it',
  (host) => expectAsStandard(`https://${host}/`),
);
