import fc from 'fast-check';
import { fromLegacyURI, guessEncodings, toLegacyURI } from '../../lib/encodings/index.js';
import { check, soup } from '../support/property.js';

const read = (uri, candidates) => fromLegacyURI(uri, guessEncodings(uri, candidates));

test.each([
  ['/h%E4hnchen', '/hähnchen'],
  ['/%A4%CF%A4%C6%A4%CA', '/はてな'],
  ['/%83A%83j%83%81', '/アニメ'],
  ['?%C6%FC%CB%DC%A1%A1%C5%EC%B5%FE', '?日本%A1%A1東京'],
  ['/f%C3%AAte?q=%93%FA%96%7B', '/fête?q=日本'],
  ['/%A4%CF%A4%C6%A4%CA?%83A%83j%83%81', '/はてな?アニメ'],
  ['/日本/%93%8C%8B%9E', '/日本/東京'],
])('%s is %s', (uri, expected) => {
  expect(read(uri)).toBe(expected);
});

test.each([
  [
    'windows-1252',
    'crème-brûlée año São_Paulo smörgåsbord GRÖSSE ¿qué l’été à+vendre 10€ €100 under-£50',
  ],
  ['windows-1250', 'příliš książka Łódź tűzoltó'],
  ['iso-8859-2', 'książka'],
  ['windows-1254', 'İstanbul çalışma'],
  ['windows-1257', 'Rīgas+ziņas'],
  ['windows-1258', 'Việt-Nam Hà-Nội tiếng-Việt điện-thoại'],
  ['windows-1252', 'così però lunedì perciò'],
  ['windows-1251', 'новости Москва Україна'],
  ['koi8-r', 'новости Москва'],
  ['ibm866', 'новости'],
  ['windows-1253', 'ειδήσεις Αθήνα'],
  ['windows-1255', '\u05D9\u05E8\u05D5\u05E9\u05DC\u05D9\u05DD'],
  ['windows-1256', '\u0627\u0644\u0623\u062E\u0628\u0627\u0631'],
  ['windows-874', 'ประเทศไทย'],
  ['shift_jis', '東京 お知らせ ﾀﾞｳﾝﾛｰﾄﾞ'],
  ['euc-jp', '東京 お知らせ'],
  ['gbk', '北京天气 新闻'],
  ['gb18030', '你好😀'],
  ['big5', '台北天氣 新聞'],
  ['euc-kr', '서울 공지사항'],
])('finds %s with no host', (encoding, words) => {
  const paths = words.split(' ').map((word) => `/${word}`);
  expect(paths.map((path) => read(toLegacyURI(path, encoding)))).toEqual(paths);
});

test.each([
  ['http://a.example.fr/m%E8re', 'mère'],
  ['http://a.example.cz/ma%E8ka', 'mačka'],
  ['http://a.example.jp/%CA%FD%BC%B0', '方式'],
  ['http://a.example.cn/%CA%FD%BC%B0', '数及'],
  ['HTTP://A.EXAMPLE.JP.:80/%CA%FD%BC%B0', '方式'],
  ['http://a.xn--fiqs8s/%CA%FD%BC%B0', '数及'],
  ['http://a.example.jp/%C6%AD%B0%BD', 'ﾆｭｰｽ'],
  ['http://a.example.lt/%FEodis', 'žodis'],
])('the domain of %s decides for %s', (uri, word) => {
  expect(read(uri).split('/').pop()).toBe(word);
});

test('clear text outweighs the domain', () => {
  expect(read('http://a.example.de/%A4%CF%A4%C6%A4%CA')).toBe('http://a.example.de/はてな');
  expect(read('http://a.example.jp/h%E4hnchen')).toBe('http://a.example.jp/hähnchen');
});

test.each(['/', '/a%20b', '/%C3%A9', '/%C3%A9?%E9', '/%C2%A0'])('UTF-8 is first for %s', (uri) => {
  expect(guessEncodings(uri)[0]).toBe('utf-8');
  expect(guessEncodings(uri, ['latin1'])).toEqual(['utf-8', 'latin1']);
});

test('UTF-8 that cannot be shown is not made mojibake', () => {
  expect(guessEncodings('/%C3%A9%E2%80%AE')).toEqual(['utf-8']);
  expect(read('/Mu%CC%88ller?h%E4hnchen')).toBe('/Mu%CC%88ller?hähnchen');
});

test('gives the labels of the candidates that fit, as they were given and each once', () => {
  const candidates = ['SJIS', 'euc-jp', 'Latin1', 'cp1252', 'UTF8'];
  expect(guessEncodings('/h%E4hnchen', candidates)).toEqual(['Latin1', 'SJIS']);
  expect(guessEncodings('/%C3%A9', candidates)[0]).toBe('UTF8');
  expect(guessEncodings('/caf%8E', ['ibm866', 'macintosh'])).toEqual(['macintosh', 'ibm866']);
  expect(guessEncodings('/%93', 'shift_jis')).toEqual(['utf-8']);
});

test('every guess fits, and fromLegacyURI takes the list', () => {
  const uris = soup([
    '/',
    '?',
    '#',
    'a',
    '@',
    '%',
    '%81',
    '%E9',
    '%A4',
    '%FE',
    '%C3%A9',
    'é',
    '%98',
  ]);
  check(
    fc.property(uris, (tail) => {
      const uri = `/a${tail}`;
      const guesses = guessEncodings(uri);
      expect(() => fromLegacyURI(uri, guesses)).not.toThrow();
      // In Shift_JIS `%81@` is a space, which fits and stays as it is.
      fc.pre(!uri.includes('%81@'));
      const misfits = guesses.filter((label) => fromLegacyURI(uri, label) === uri);
      if (/%[89A-F][\dA-F]/i.test(uri) && guesses.length > 1) expect(misfits).toEqual([]);
    }),
    300,
  );
});

test('a single-byte encoding is given just where fromLegacyURI reads in it', () => {
  const paths = soup(
    ['a', '%41', '%E9', '%EC', '%D2', '%9D', '%81', '%AD', '%E0', 'é', 'я', '\xA0', '\u0301'],
    5,
  );
  const labels = ['cp1252', 'cp1251', 'cp1255', 'cp1256', 'cp1258', 'tis-620'];
  check(
    fc.property(paths, (path) => {
      const uri = `/a${path}/%E1`;
      const fitting = labels.filter((label) => fromLegacyURI(uri, label) !== uri);
      const guesses = guessEncodings(uri, labels).filter((label) => label !== 'utf-8');
      expect(guesses.sort()).toEqual(fitting.sort());
    }),
    300,
  );
});

test('a long component is judged by a sample, and must fit as a whole', () => {
  const uri = `/${'a'.repeat(5000)}/${'%A4%CF%A4%C6%A4%CA'.repeat(500)}`;
  expect(guessEncodings(uri)[0]).toBe('euc-jp');
  expect(guessEncodings(`${uri}%A4`)).not.toContain('euc-jp');
});

test('refuses bad input', () => {
  expect(() => guessEncodings(1)).toThrow(/Expected a string/);
  expect(() => guessEncodings('/', [])).toThrow(/at least one encoding/);
  expect(() => guessEncodings('/', ['klingon'])).toThrow(/"klingon"/);
  expect(() => guessEncodings('/', ['utf-16'])).toThrow(/cannot be used in escapes/);
  expect(() => guessEncodings('/', null)).toThrow(/Expected the label/);
});
