import fc from 'fast-check';
import { forDocument, fromBytes, toLegacyURI } from '../../lib/encodings/index.js';
import { toURI } from '../../lib/index.js';
import { check, soup } from '../support/property.js';
import { bytesOf } from './bytes.js';

test.each([
  ['/¥100', 'shift_jis', '/%C2%A5100', '/&#165;100'],
  ['/日é😀#日é', 'shift_jis', '/日%C3%A9%F0%9F%98%80#日%C3%A9', '/日&#233;&#128512;#日&#233;'],
  ['?é&日#é', 'latin1', '?%C3%A9&%E6%97%A5#é', '?%C3%A9&amp;%E6%97%A5#é'],
  ['/😀?中', 'gb18030', '/😀?%E4%B8%AD', '/😀?%E4%B8%AD'],
  ['/é?é', 'utf-8', '/é?é', '/é?é'],
  ['/é?é', 'utf-16', '/é?é', '/é?é'],
  ['/¥ｱア', 'iso-2022-jp', '/¥%EF%BD%B1ア', '/¥&#65393;ア'],
  ['/\uFA19社', 'shift_jis', '/%EF%A8%99社', '/&#64025;社'],
  ['/\u212B', 'shift_jis', '/%E2%84%AB', '/&#8491;'],
  ['/\uF9E1', 'euc-kr', '/%EF%A7%A1', '/&#63969;'],
  ['/e\u0301x\u0301', 'windows-1258', '/e%CC%81x\u0301', '/e&#769;x\u0301'],
  ['/\u044A\u0301', 'windows-1258', '/%D1%8A%CC%81', '/&#1098;\u0301'],
  ['/\u1112\u1161', 'gb18030', '/\u1112%E1%85%A1', '/\u1112&#4449;'],
  ['/\uFA19e\u0301', 'utf-8', '/\uFA19e\u0301', '/\uFA19e\u0301'],
  ['http://\uFA19.jp/', 'shift_jis', 'http://xn--cjz.jp/', 'http://&#64025;.jp/'],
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

test('fromBytes reads back just what was written', () => {
  const paths = soup([
    ...['a', 'e', '=', '%4A', 'ê', '社', '\uFA19', '\u212B', '\uF9E1', '\u044A', '\u{2F800}'],
    ...['\u0301', '\u0323', '\u0338', '\u0344', '\u1112', '\u1161', '\u11AB', '하', 'か', '\u3099'],
    '\u0301'.repeat(29),
  ]);
  const legacy = fc.constantFrom('shift_jis', 'euc-kr', 'windows-1258', 'gb18030', 'big5');
  check(
    fc.property(paths, legacy, fc.boolean(), (path, encoding, markup) => {
      const text = forDocument(`/${path}`, encoding, { markup });
      const bytes = text.replace(/[^ -~]+/g, (run) => bytesOf(toLegacyURI(run, encoding)));
      expect(fromBytes(Buffer.from(bytes, 'latin1'), encoding)).toBe(text);
    }),
  );
});

describe('a data: URL', () => {
  const unescapeMarkup = (markup) =>
    markup.replace(/&(?:amp|#(\d+));/g, (_, code = 38) => String.fromCodePoint(Number(code)));
  const contentOf = async (url) => {
    const response = await fetch(url);
    return [
      response.headers.get('content-type'),
      [...new Uint8Array(await response.arrayBuffer())],
    ];
  };

  test('keeps the space before base64', () => {
    const url = 'data:text/plain; base64,SGk=';
    expect(forDocument(url, 'shift_jis')).toBe(url);
    expect(forDocument(url, 'utf-8', { markup: true })).toBe('data:text/plain;&#32;base64,SGk=');
  });

  test.each([
    'data:text/plain; base64,SGk=',
    'DATA: text/html ;  BASE64 ,SG k=',
    'data:text/plain;\n\tbase64,SG\r\nk=',
    'data:text/html; charset="shift_jis"; a=b,<p title="é">日 \\</p>',
    'data:,a\nb?c d&é#e',
    'data:,//a b ',
  ])('%j has the same type and body', async (url) => {
    const content = await contentOf(url);
    for (const encoding of ['utf-8', 'shift_jis']) {
      const markup = forDocument(url, encoding, { markup: true });
      expect(markup).not.toMatch(/[\0- "'<>`]/);
      expect(await contentOf(unescapeMarkup(markup))).toEqual(content);
      expect(await contentOf(forDocument(url, encoding))).toEqual(content);
    }
  });

  test('cannot end an attribute with its media type', () => {
    expect(forDocument('data:"><b>,', 'utf-8')).toBe('data:%22%3E%3Cb%3E,');
  });
});
