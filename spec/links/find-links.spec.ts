import { IRI } from '../../lib/index.js';
import { findLinks } from '../../lib/links/index.js';
import { remarked, textsIn } from './marks.js';

const STANDARD = { standard: true };
const hrefsIn = (text, options?) => findLinks(text, options).map((link) => link.iri.href);

test('a link has its place in UTF-16 units, its kind and its IRI', () => {
  const links = findLinks('😀 HTTP://A.com/𠮷, b.org; c@d.net or MailTo:e@f.net');
  expect(links.map((link) => ({ ...link, iri: link.iri.href }))).toEqual(
    [
      [3, 15, 'HTTP://A.com/𠮷', 'url', true, 'http://a.com/𠮷'],
      [20, 5, 'b.org', 'url', false, 'https://b.org/'],
      [27, 7, 'c@d.net', 'email', false, 'mailto:c@d.net'],
      [38, 14, 'MailTo:e@f.net', 'email', true, 'mailto:e@f.net'],
    ].map(([index, length, text, kind, hasScheme, iri]) => ({
      index,
      length,
      text,
      kind,
      hasScheme,
      iri,
    })),
  );
  expect(links[0].iri).toBeInstanceOf(IRI);
});

describe('by either rules', () => {
  test.each([
    ['a colon after a host', '⸠a.com⸡: ⸠a.com⸡:b ⸠a.com:80⸡: ⸠a.com.:80/b⸡'],
    ['an ellipsis', '⸠a.com⸡...and ⸠https://a.com⸡...and'],
    ['brackets across parts', '⸠a.com/(b?c⸡) ⸠a.com?(b#c⸡) ⸠a.com?(b/c)⸡ ⸠a.com#(b/c?d&e)⸡'],
    ['Markdown', '[⸠a.com⸡](⸠https://a.com/b_(c)⸡) <⸠https://a.com⸡> _⸠a.com⸡_ *⸠a.com⸡*'],
    [
      'emoji and bullets',
      '👉⸠a.com⸡👈 ➡\uFE0F⸠a.com⸡ ・⸠a.com⸡ ⸠https://a.com⸡😀 ⸠https://a.com⸡.😀',
    ],
    ['symbols in a host', '⸠https://i❤.ws⸡ ⸠https://my_blog.a.com/b⸡ ⸠https://a.my_blog.com⸡'],
    ['wide dots', '⸠www．a．co．jp⸡ ⸠a｡com⸡'],
    ['letters past U+FFFF', '⸠𠮷野家.com⸡ ⸠𠮷@a.com⸡'],
    ['an unpaired surrogate', '\uDC00⸠a.com/b⸡\uD800c'],
    ['a scheme after a number', '1.⸠https://a.com⸡ 2⸠http://a.com⸡'],
    ['a local part that looks like a domain', '⸠li.de@a.com⸡ ⸠li.de+x@a.com⸡ ⸠a.co_b@a.com⸡'],
    ['an address in a query', '⸠a.com?to=b@c.com⸡ ⸠https://a.com/@b⸡ ⸠https://a.com#b@c.com⸡'],
    ['the query of a mailto', '⸠mailto:a@b.com⸡?cc=c@d.com&body=e.org ⸠f.com⸡ ⸠mailto:a@b.com⸡?'],
    ['a soft hyphen in a host', '⸠https://exam\xADple.com/a⸡ ⸠exam\xADple.com⸡ ⸠a@b\xADc.com⸡'],
    ['a list', '⸠a.com⸡,⸠b@c.com⸡;⸠d.com⸡|⸠e.com⸡'],
    ['credentials', 'https://user:secret@a.com/b.org https://bank.com@a.com https://é:x@a.com'],
    ['a piece of an illegal name', 'my_file.py a..b.com -a.com a-.com https://-a.com/b.org'],
    ['what the class refuses', 'a.com:65536/b.org https://a.com:99999 \u0301a.com b@\u0301a.com'],
    ['a label past the limit', `⸠${'a'.repeat(63)}.com⸡ ${'a'.repeat(64)}.com`],
    ['a name past the limit', `⸠${'a.'.repeat(125)}com⸡ ${'a.'.repeat(125)}info`],
    ['other schemes', 'javascript:alert(1) javascript://a.com/%0Ab ftp://a.com/b.org data:,a'],
    ['a scheme twice', 'http://⸠https://a.com⸡'],
    ['a scheme alone', 'https:// http: mailto: https:///'],
  ])('%s', (_, line) => {
    expect(remarked(line)).toBe(line);
    expect(remarked(line, STANDARD)).toBe(line);
  });
});

describe('the default rules, and then the standard', () => {
  const check = (byDefault, byStandard) => {
    expect(remarked(byDefault)).toBe(byDefault);
    expect(remarked(byDefault, STANDARD)).toBe(byStandard);
  };
  const noLink = (line) => [line, line.replace(/[⸠⸡]/g, '')];

  test.each([
    ['Is it ⸠a.com⸡? Or ⸠https://a.com/b⸡? x', 'Is it ⸠a.com?⸡ Or ⸠https://a.com/b?⸡ x'],
    ['⸠a.com/b?c⸡? ⸠a.com#b⸡?', '⸠a.com/b?c⸡? ⸠a.com#b⸡?'],
  ])('a question mark at the end starts no query: %s', check);

  test.each([
    ...[...'，。、；：！？'].map((mark) => [`⸠a.com/文⸡${mark}后`, `⸠a.com/文${mark}后⸡`]),
    ['⸠a.com/⸡（文，后）', '⸠a.com/（文，后）⸡'],
    ['你好。⸠a.com⸡', '⸠你好。a.com⸡'],
    noLink('⸠https://a.com⸡。然后'),
    noLink('⸠b@a.com⸡。然后'),
    ['⸠a.com/ファン・ゴッホ⸡', '⸠a.com/ファン・ゴッホ⸡'],
  ])('wide punctuation ends a link: %s', check);

  test.each([
    noLink('⸠https://a.com⸡之后'),
    noLink('⸠a.com⸡에서 ⸠a.com⸡です ⸠a.com⸡ครับ ⸠a.com⸡и ⸠b@a.com⸡まで'),
    noLink('⸠пример.рф⸡abc ⸠例子.中国⸡の ⸠例え.コム⸡です ⸠a.ไทย⸡ລາວ'),
    noLink('⸠https://a.com⸡．次に'),
    noLink('⸠https://a.com⸡-官网 ⸠a.com⸡-сайт ⸠b@a.com⸡-まで'),
    noLink('a.comé a.中国人 a.comm之后'),
    ['⸠a.com⸡和⸠b.org⸡', '⸠a.com和b.org⸡'],
    ['⸠a.com⸡・⸠b.org⸡', '⸠a.com・b.org⸡'],
    ['⸠a@b.com⸡或⸠c@d.com⸡', 'a@⸠b.com或c@d.com⸡'],
    [
      '⸠www.app商店.cn⸡ ⸠shop商店.com⸡ ⸠a.世界の窓.jp⸡',
      '⸠www.app商店.cn⸡ ⸠shop商店.com⸡ ⸠a.世界の窓.jp⸡',
    ],
  ])('a top-level domain does not run on: %s', check);

  test.each([
    noLink(
      '⸠http://localhost:3000/a⸡ ⸠http://localhost⸡. ⸠https://a.example⸡, ⸠mailto:a@localhost⸡',
    ),
    noLink('⸠http://127.0.0.1:80⸡ ⸠http://[::1]:80/a⸡ [⸠http://[::1]⸡]'),
    noLink(
      '⸠https://a.example⸡之后 ⸠http://localhost⸡之后 ⸠http://10.0.0.1⸡或10.0.0.2 ⸠http://a.例え⸡',
    ),
    noLink('http://my_host:3000 https://ex%61mple.com _⸠http://localhost⸡_'),
    noLink('localhost:3000 127.0.0.1 a.example b@localhost'),
    noLink('http://-a http://a- http://a..b http://.a http://[::g] http://[1:2] http://1.2.3.999'),
  ])('after a scheme, any legal host will do: %s', check);
});

describe('a mail address', () => {
  test.each([
    ['a?b#c%41@a.com', 'mailto:a%3Fb%23c%2541@a.com'],
    ['//a@a.com', 'mailto:%2F%2Fa@a.com'],
    ['a&b=c/d@a.com', 'mailto:a%26b%3Dc%2Fd@a.com'],
    ['a^b`c{d}e|f@a.com', 'mailto:a%5Eb%60c%7Bd%7De%7Cf@a.com'],
    ["a!$'*+-_~b@a.com", "mailto:a!$'*+-_~b@a.com"],
    ['mailto:a%20b@a.com', 'mailto:a%20b@a.com'],
    ['张三@例子．中国', 'mailto:张三@例子.中国'],
  ])('%s leads to %s', (text, href) => {
    expect(hrefsIn(text)).toEqual([href]);
  });
});

describe('schemes', () => {
  const TEXT = 'http://a.com FTP://b.com/c d.com e@f.com tel:+123. hotel:1 file:///g git+ftp://h';

  test.each([
    [undefined, ['http://a.com', 'd.com', 'e@f.com']],
    [[], []],
    [['https'], ['d.com']],
    [['mailto'], ['e@f.com']],
    [
      ['TEL:', 'file'],
      ['tel:+123', 'file:///g'],
    ],
    [
      ['ftp', 'git+ftp'],
      ['FTP://b.com/c', 'git+ftp://h'],
    ],
  ])('%j', (schemes, texts) => {
    expect(textsIn(TEXT, { schemes })).toEqual(texts);
  });

  test.each([['https'], [null], [[1]], [['']], [['a b']], [['https://']], [new Array(1)]])(
    '%j is refused',
    (schemes) => {
      expect(() => findLinks('', { schemes })).toThrow(
        expect.objectContaining({ code: 'ERR_INVALID_ARG_VALUE' }),
      );
    },
  );
});

test.each([
  [undefined, 'ERR_INVALID_ARG_TYPE'],
  [['a.com'], 'ERR_INVALID_ARG_TYPE'],
  [' '.repeat(2 * 1024 * 1024 + 1), 'ERR_INPUT_TOO_LONG'],
])('bad text, case %#, is refused', (text, code) => {
  expect(() => findLinks(text)).toThrow(expect.objectContaining({ code }));
});
