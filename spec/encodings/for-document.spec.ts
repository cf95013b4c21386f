import fc from 'fast-check';
import { forDocument } from '../../lib/encodings/index.js';
import { toURI } from '../../lib/index.js';
import { check, soup } from '../support/property.js';

test.each([
  ['/¥100', 'shift_jis', '/%C2%A5100', '/&#165;100'],
  ['/日é😀#日é', 'shift_jis', '/日%C3%A9%F0%9F%98%80#日%C3%A9', '/日&#233;&#128512;#日&#233;'],
  ['?é&日#é', 'latin1', '?%C3%A9&%E6%97%A5#é', '?%C3%A9&amp;%E6%97%A5#é'],
  ['/😀?中', 'gb18030', '/😀?%E4%B8%AD', '/😀?%E4%B8%AD'],
  ['/é?é', 'utf-8', '/é?é', '/é?é'],
  ['/é?é', 'utf-16', '/é?é', '/é?é'],
  ['/¥ｱア', 'iso-2022-jp', '/¥%EF%BD%B1ア', '/¥&#65393;ア'],
  ['/%E9%', 'latin1', '/%E9%', '/%E9%'],
  [`/"'<>&lt;`, 'utf-8', "/%22'%3C%3E&lt;", '/%22&#39;%3C%3E&amp;lt;'],
  [' /\\\t\0', 'utf-8', '%20/%5C%09%00', '%20/%5C%09%00'],
  ['/\x80\uFFFE', 'shift_jis', '/%C2%80%EF%BF%BE', '/%C2%80%EF%BF%BE'],
  ['/\u202E\uD800', 'utf-8', '/%E2%80%AE%EF%BF%BD', '/%E2%80%AE%EF%BF%BD'],
  ['http://例え.jp/', 'shift_jis', 'http://例え.jp/', 'http://例え.jp/'],
  ['http://例え.jp/', 'latin1', 'http://xn--r8jz45g.jp/', 'http://&#20363;&#12360;.jp/'],
])('forDocument writes %j in %s', (iri, encoding, plain, markup) => {
  expect(forDocument(iri, encoding)).toBe(plain);
  expect(forDocument(iri, encoding, { markup: true })).toBe(markup);
});

const references = soup([
  ...['http://', '//', '/', '?', '#', '@', ':', '\\', '%', '%41', 'a', ' ', '\n', '"', "'", '<'],
  ...['&', '&amp;', '&#', 'é', '日', '¥', '😀', '\u0301', '\xAD', '\x85', '\uD800', '\uFFFF'],
]);
const encodings = fc.constantFrom('utf-8', 'utf-16', 'shift_jis', 'latin1', 'iso-2022-jp', 'gbk');

test('the text names the same URI', () => {
  check(
    fc.property(references, encodings, (iri, encoding) => {
      expect(toURI(forDocument(iri, encoding))).toBe(toURI(iri));
    }),
  );
});

test('markup stays inside its attribute, and names the same URI once it is parsed', () => {
  check(
    fc.property(references, encodings, (iri, encoding) => {
      const markup = forDocument(iri, encoding, { markup: true });
      expect(markup).not.toMatch(/[\0- "'<>`]|&(?!amp;|#\d+;)/);
      const parsed = markup.replace(/&(?:amp|#(\d+));/g, (_, code = 38) =>
        String.fromCodePoint(Number(code)),
      );
      expect(toURI(parsed)).toBe(toURI(iri));
    }),
  );
});
