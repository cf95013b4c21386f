import fc from 'fast-check';
import {
  fromBytes,
  fromDocument,
  fromLegacyURI,
  legacyDecoder,
  toLegacyURI,
} from '../../lib/encodings/index.js';
import { IRI, toURI } from '../../lib/index.js';
import { check, soup } from '../support/property.js';
import { bytesOf, range } from './bytes.js';

const WESTERN = ['utf-8', 'windows-1252'];

describe('fromLegacyURI', () => {
  test.each([
    ['/%93%FA%96%7B', 'shift_jis', '/日本'],
    ['/f%EAte', WESTERN, '/fête'],
    ['/f%C3%AAte', WESTERN, '/fête'],
    ['/f%eate', 'latin1', '/fête'],
    ['/%93%FA%96{', 'shift_jis', '/日本'],
    ['/%83A%83%41A', 'shift_jis', '/アアA'],
    ['/%95\\%95%5C%5C', 'shift_jis', '/表表%5C'],
    ['/%B3%5C%A5@', 'big5', '/許世'],
    ['/%949%FC6', 'gb18030', '/😀'],
    ['/%E9%2f%3F%23%25%41%20%', 'latin1', '/é%2f%3F%23%25%41%20%'],
    ['/%25E9%E9', 'latin1', '/%25E9é'],
    ['/日/%96%7B', 'shift_jis', '/日/本'],
    ['/%C3%A9?%E9#%C3%A9', WESTERN, '/é?é#é'],
    ['/%C3%A9/%E9', WESTERN, '/Ã©/é'],
    ['ftp://%E9:%E8@a.example:21/%E9', 'latin1', 'ftp://é:è@a.example:21/é'],
    ['http://xn--r8jz45g.jp/%93%FA', 'shift_jis', 'http://例え.jp/日'],
    ['app://%c3%a9/%E9', 'latin1', 'app://é/é'],
    ['https:/a.example/%83@', 'shift_jis', 'https:/a.example/ァ'],
    ['file:///%83@', 'shift_jis', 'file:///ァ'],
    ['mailto:%E9@a.example', 'latin1', 'mailto:é@a.example'],
    ['/%93?%93%FA', 'shift_jis', '/%93?日'],
    ['?%C6%FC%A1%A1%CB%DC', ['utf-8', 'euc-jp', 'windows-1252'], '?日%A1%A1本'],
    ['/%93%FA%81%40%81@', 'shift_jis', '/日%81%40%81@'],
    ['/%D6%D0%a3%a0%CE%C4', 'gbk', '/中%a3%a0文'],
    ['/%E9%A0%E9', 'latin1', '/é%A0é'],
    ['/%C3%A9%C2%A0%E3%80%80', WESTERN, '/é%C2%A0%E3%80%80'],
  ])('reads %s in %s', (uri, encodings, expected) => {
    expect(fromLegacyURI(uri, encodings)).toBe(expected);
  });

  test.each([
    ['a lead byte with no trail', '/%93%FA%93', 'shift_jis'],
    ['a lead byte before a slash', '/%93/%93%FA', 'shift_jis'],
    ['a lead byte before a raw character', '/%83日A', 'shift_jis'],
    ['bytes that would be written otherwise', '/%ED%40', 'shift_jis'],
    ['bytes that can only be read', '/%8F%B0%A1', 'euc-jp'],
    ['a raw character that bars the way back', '/é%93%FA', 'shift_jis'],
    ['a control', '/%E9%81', 'windows-1252'],
    ['private use', '/%F0%40', 'shift_jis'],
    ['a direction mark', '/%E0%FE', 'windows-1255'],
    ['a second spelling of a toned vowel', '/a%EC', 'windows-1258'],
    ['text that NFC would reorder', '/%E1%F2', 'windows-1258'],
    ['a compatibility ideograph', '/%CB%D0', 'euc-kr'],
    ['UTF-8 that is not in NFC', '/Mu%CC%88ller', WESTERN],
    ['UTF-8 that cannot be seen', '/%C3%A9%E2%80%8B', ['UTF8', 'shift_jis', 'latin1']],
    ['a mark that would compose with an escape', '/%2A%EC', 'windows-1258'],
    ['a bidi override', '/%C3%A9%E2%80%AE', 'utf-8'],
    ['a byte order mark', '/%EF%BB%BF', 'utf-8'],
    ['a host in a legacy encoding', 'http://%E9.example/', 'latin1'],
    ['a host that would come back as Punycode', 'http://%C3%A9.example/', 'utf-8'],
    ['a backslash at which a browser ends the host', 'http://%C3%95\\@b.example/', 'shift_jis'],
  ])('leaves %s', (_, uri, encoding) => {
    expect(fromLegacyURI(uri, encoding)).toBe(uri);
  });

  test.each([
    ...['https:/', 'https:///', 'HTTPS:', 'https:\\\\', 'https://\\/', ' https://', 'ht\ttps://'],
    ...['///', '/\\', '/\n/', ' app://'],
  ])('leaves the userinfo and host that a browser finds after %j', (start) => {
    for (const authority of ['u%83@a.example/', '%C3%A9.example/']) {
      expect(fromLegacyURI(start + authority, 'shift_jis')).toBe(start + authority);
    }
  });

  test('never moves the host that a browser sees', () => {
    const starts = soup(['https:', 'file:', 'app:', '/', '//', '\\', ' ', '\t'], 4);
    const rests = soup(['%83@', '%95\\', '%C3%A9', '@', '/', '\\', ':', 'a', 'b.example', '?'], 5);
    const bases = fc.constantFrom('http://base.example/', 'file:///', 'app://base.example/');
    check(
      fc.property(starts, rests, bases, (start, rest, base) => {
        const hostOf = (reference) => IRI.parse(reference, base)?.uriHost;
        const host = hostOf(start + rest);
        fc.pre(host !== undefined);
        expect(hostOf(fromLegacyURI(start + rest, 'shift_jis'))).toBe(host);
      }),
      20_000,
    );
  });

  test('takes the first encoding that fits', () => {
    expect(fromLegacyURI('/%C6%C1', ['euc-jp', 'shift_jis'])).toBe('/徳');
    expect(fromLegacyURI('/%C6%C1', ['shift_jis', 'euc-jp'])).toBe('/ﾆﾁ');
  });

  test('tries what comes before UTF-8, and what comes after it on other components', () => {
    expect(fromLegacyURI('/u%CC%88', ['latin1', 'utf-8'])).toBe('/uÌˆ');
    expect(fromLegacyURI('/u%CC%88?%E9', WESTERN)).toBe('/u%CC%88?é');
  });

  test('refuses an empty list', () => {
    expect(() => fromLegacyURI('/', [])).toThrow(/at least one encoding/);
  });
});

describe('toLegacyURI', () => {
  test.each([
    ['/s?q=日本', 'euc-jp', '/s?q=%C6%FC%CB%DC'],
    ['/表ア#本', 'shift_jis', '/%95%5C%83%41#%96%7B'],
    ['/é %2f%C3%A9\\%', 'latin1', '/%E9%20%2f%C3%A9%5C%'],
    ['/😀\u{30000}', 'gb18030', '/%94%39%FC%36%9A%34%84%32'],
    ['/\u{200CC}', 'big5', '/%C8%7A'],
    ['/a\u3000b', 'shift_jis', '/a%81%40b'],
    ['http://é@例え.jp:80/é', 'latin1', 'http://%E9@xn--r8jz45g.jp:80/%E9'],
    ['//例/é', 'latin1', '//%E4%BE%8B/%E9'],
  ])('writes %s in %s', (iri, encoding, expected) => {
    expect(toLegacyURI(iri, encoding)).toBe(expected);
  });

  test.each([
    ['/¥100', 'shift_jis', 'path', 'U+00A5'],
    ['?\u203E', 'euc-jp', 'query', 'U+203E'],
    ['#\u2212', 'shift_jis', 'fragment', 'U+2212'],
    ['/\uE78D', 'gb18030', 'path', 'U+E78D'],
    ['/😀', 'gbk', 'path', 'U+1F600'],
    ['/\u{30000}', 'big5', 'path', 'U+30000'],
    ['/e\u0301', 'windows-1252', 'path', 'U+0301'],
    ['/\uD800', 'gb18030', 'path', 'U+D800'],
  ])('refuses %j in %s', (iri, encoding, component, character) => {
    expect(() => toLegacyURI(iri, encoding)).toThrow(
      `the ${component} in ${encoding}, which lacks ${character}`,
    );
  });

  test.each([
    ['/s?q=日\u3000本', 'euc-jp', '/s?q=%C6%FC%A1%A1%CB%DC'],
    ['/\xA0é?\xAD#\xA0', 'latin1', '/%A0%E9?%AD#%A0'],
    ['/\u200F\u05D0', 'windows-1255', '/%FE%E0'],
    ['/\u{E0041}', 'gb18030', '/%D3%36%9C%33'],
    ['/%e3%80%80%A1', 'euc-jp', '/%A1%A1%A1'],
    ['/%D0%A1小%20', 'gbk', '/%D0%A1%D0%A1%20'],
    ['/é\u3000', 'latin1', '/%E9%E3%80%80'],
    ['/%93%FA\u3000%96%7B', 'shift_jis', '/%93%FA%81%40%96%7B'],
    ['/%C2%A0%CC/я\xA0', 'windows-1251', '/%C2%A0%CC/%FF%A0'],
  ])('writes an IRI of %j in %s', (path, encoding, expected) => {
    const site = 'https://a.example';
    expect(toLegacyURI(new IRI(path, site), encoding)).toBe(site + expected);
  });

  test.each([
    ['В\xA0Москве', 'windows-1251', '%C2%A0%CC%EE%F1%EA%E2%E5'],
    ['ПОВ\xADТОР', 'windows-1251', '%CF%CE%C2%AD%D2%CE%D0'],
    ['짯다', 'euc-kr', '%C2%AD%B4%D9'],
  ])('keeps %j, which is in %s already and looks like UTF-8 in part', (text, encoding, bytes) => {
    const link = fromDocument(`/${bytes}?${text}`, 'https://a.example', encoding);
    expect(toLegacyURI(link, encoding)).toBe(`https://a.example/${bytes}?${bytes}`);
  });

  test.each([
    ['/Vie\u0323\u0302t', 'windows-1258', "U+0302: call normalize('NFC')"],
    ['/e\u0301', 'latin1', "U+0301: call normalize('NFC')"],
    ['/x\u0301', 'latin1', 'U+0301: replace that character'],
  ])('advises NFC only where it helps: %j in %s', (iri, encoding, advice) => {
    expect(() => toLegacyURI(iri, encoding)).toThrow(advice);
  });

  test('converts no escape of a string or a URL', () => {
    const uri = 'https://a.example/%E3%80%80';
    expect([toLegacyURI(uri, 'euc-jp'), toLegacyURI(new URL(uri), 'euc-jp')]).toEqual([uri, uri]);
  });

  test('is toURI in UTF-8', () => {
    const iri = 'https://é@例え.jp/e\u0301 \uD800?😀#|';
    expect(toLegacyURI(iri, 'utf-8')).toBe(toURI(iri));
  });
});

describe('Vietnamese in windows-1258', () => {
  test.each([
    ['/Việt', '/Vi%EA%F2t'],
    ['/Hà-Nội?Hải#Mỹ', '/H%E0-N%F4%F2i?Ha%D2i#My%DE'],
    ['/ĐẶNG/ướ', '/%D0%C3%F2NG/%FD%F5%EC'],
    ['/%2ẻ', '/%2%65%D2'],
  ])('%s is %s, both ways', (iri, uri) => {
    expect([toLegacyURI(iri, 'cp1258'), fromLegacyURI(uri, 'cp1258')]).toEqual([uri, iri]);
  });

  test('every letter of the language comes back, as the bytes that fromBytes reads', () => {
    const letters = `${String.fromCharCode(...range(0x1ea0, 0x1ef9))}ÃãÌìÒòÕõÝýĨĩŨũÀàÁáĐđ`;
    const uri = toLegacyURI(letters, 'cp1258');
    expect(fromLegacyURI(uri, 'cp1258')).toBe(letters);
    expect(fromBytes(Buffer.from(bytesOf(uri), 'latin1'), 'cp1258')).toBe(letters);
    expect(legacyDecoder('cp1258').encode(letters)).toBe(uri);
  });

  test('a vowel and a mark are written as they are', () => {
    expect(toLegacyURI('/Viê\u0323t', 'cp1258')).toBe('/Vi%EA%F2t');
  });
});

test('both take a URL or an IRI, and nothing else', () => {
  expect(fromLegacyURI(new URL('http://a.example/%E9'), 'latin1')).toBe('http://a.example/é');
  expect(toLegacyURI(new IRI('http://a.example/é'), 'latin1')).toBe('http://a.example/%E9');
  for (const convert of [fromLegacyURI, toLegacyURI]) {
    expect(() => convert(undefined, 'latin1')).toThrow(/Expected a string/);
    expect(() => convert('a'.repeat(2 ** 21 + 1), 'latin1')).toThrow(/limit of 2 Mi/);
  }
});
