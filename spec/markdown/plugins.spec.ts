import fc from 'fast-check';
import { check } from '../support/property.js';
import { outline, toolsWith } from './tools.js';

const FAKE_APPLE = '\u0430\u0440\u0440\u04CF\u0435';

const TARGETS_AND_TEXTS = [
  ['https://例え.jp/Dürst', '⟨https://例え.jp/Dürst→https://xn--r8jz45g.jp/D%C3%BCrst⟩'],
  ['https://xn--r8jz45g.jp/caf%C3%A9', '⟨https://例え.jp/café→https://xn--r8jz45g.jp/caf%C3%A9⟩'],
  ['https://a.com', '⟨https://a.com→https://a.com/⟩'],
  ['HTTPS://GitHub.com:443?q', '⟨HTTPS://GitHub.com:443?q→https://github.com/?q⟩'],
  ['Österreich.at', '⟨Österreich.at→https://xn--sterreich-z7a.at/⟩'],
  ['www.a.com/a%20b', '⟨www.a.com/a%20b→https://www.a.com/a%20b⟩'],
  ['ftp://a.com/b', '⟨ftp://a.com/b⟩'],
  ['http://[::1]:8080/b', '⟨http://[::1]:8080/b⟩'],
  ['ann@a.com', '⟨ann@a.com→mailto:ann@a.com⟩'],
  ['a=b@a.com', '⟨a=b@a.com→mailto:a%3Db@a.com⟩'],
  ['a=b@xn--r8jz45g.jp', '⟨a=b@例え.jp→mailto:a%3Db@xn--r8jz45g.jp⟩'],
  ['a%41@a.com', '⟨a%41@a.com→mailto:a%2541@a.com⟩'],
  ['Ann@GitHub.com', /^⟨Ann@GitHub.com→mailto:Ann@/],
  ['mailto:ann@xn--r8jz45g.jp', '⟨mailto:ann@例え.jp→mailto:ann@xn--r8jz45g.jp⟩'],
  ['LinkedIn.com', '⟨LinkedIn.com→https://linkedin.com/⟩'],
  ['<https://例え.jp>', '⟨https://例え.jp→https://xn--r8jz45g.jp/⟩'],
  ['<https://a.com/caf%C3%A9。>', '⟨https://a.com/café。→https://a.com/caf%C3%A9%E3%80%82⟩'],
  ['<a?b@a.com>', '⟨a?b@a.com→mailto:a%3Fb@a.com⟩'],
  ['<a..b@a.com>', '⟨a..b@a.com→mailto:a..b@a.com⟩'],
  ['<tel:+15550100>', '⟨tel:+15550100⟩'],
  ['<http://1.2.3.999/>', '⟨http://1.2.3.999/⟩'],
  ['[x](https://ÄB.de/é)', '⟨x→https://xn--b-zfa.de/%C3%A9⟩'],
  ['[x]\n\n[x]: https://例え.jp', '⟨x→https://xn--r8jz45g.jp/⟩'],
  ['![x](https://例え.jp/é)', '<img src="https://xn--r8jz45g.jp/%C3%A9" alt="x">'],
];

const FORGERIES = [
  ['https://xn--80ak6aa92e.com', '⟨https://xn--80ak6aa92e.com→https://xn--80ak6aa92e.com/⟩'],
  ['<https://xn--80ak6aa92e.com/>', '⟨https://xn--80ak6aa92e.com/⟩'],
  [`https://${FAKE_APPLE}.com`, '⟨https://xn--80ak6aa92e.com/⟩'],
  [`www.${FAKE_APPLE}.com/login`, '⟨https://www.xn--80ak6aa92e.com/login⟩'],
  ['https://paypaI.com', '⟨https://paypai.com/⟩'],
  ['ann@b\u0430nk.com', /^⟨ann@xn--bnk-6cd.com→/],
  [`<view-source:https://${FAKE_APPLE}.com>`, /^⟨view-source:https:\/\/xn--80ak6aa92e.com\/→/],
  ['https://\u0410\u0412\u0421.com', '⟨https://авс.com/→https://xn--80ae9b.com/⟩'],
  ['http://192.168.010.001/', '⟨http://192.168.8.1/⟩'],
  ['<https://bank.com@a.com/>', '⟨https://a.com/→https://bank.com@a.com/⟩'],
  ['<https://a.com/\u202Efdp.exe>', '⟨https://a.com/%E2%80%AEfdp.exe⟩'],
  ['https://a.com/%E2%80%AEfdp.exe', '⟨https://a.com/%E2%80%AEfdp.exe⟩'],
  ['<https://bank.com:x\\@a.com/>', '⟨https://a.com/→https://bank.com:x%5C@a.com/⟩'],
  ['https://bank.com@a.com/', 'https://bank.com@a.com/'],
];

const ENDS = [
  ['https://a.com/v/dQw4w9です', '⟨https://a.com/v/dQw4w9⟩です'],
  ['访问www.a.com，然后', '访问⟨www.a.com→https://www.a.com/⟩，然后'],
  ['連絡はann@a.comまで', '連絡は⟨ann@a.com→mailto:ann@a.com⟩まで'],
  ['https://a.com/b，**注意**`c`', '⟨https://a.com/b⟩，<strong>注意</strong><code>c</code>'],
  ['https://a.com/b、https://b.com/c。', '⟨https://a.com/b⟩、⟨https://b.com/c⟩。'],
  ['(https://a.com/b_(c)).', '(⟨https://a.com/b_(c)⟩).'],
  ['README.md and @ann@a.social', 'README.md and @ann@a.social'],
  ['https://a.com/b`c`', '⟨https://a.com/b⟩<code>c</code>'],
  ['https://a.com/b[c](/d)', '⟨https://a.com/b⟩⟨c→/d⟩'],
  ['<b>https://a.com/b</b>', '<b>⟨https://a.com/b⟩</b>'],
  ['**https://a.com/b**\\\nc', '<strong>⟨https://a.com/b⟩</strong><br>\nc'],
];

const EMPHASIS = [
  ['https://a.com/__main__.html', '⟨https://a.com/__main__.html⟩'],
  ['a.com/__init__', '⟨a.com/__init__→https://a.com/__init__⟩'],
  ['https://a.com/*/b/*/c?d=*&e=*', '⟨https://a.com/*/b/*/c?d=*&amp;e=*⟩'],
  ['https://a.com/~a/~~b~~/~c', '⟨https://a.com/~a/~~b~~/~c⟩'],
  ['https://a.com/b_', '⟨https://a.com/b_⟩'],
  ['https://a.com/_b https://a.com/c_', '⟨https://a.com/_b⟩ ⟨https://a.com/c_⟩'],
  ['_https://a.com/b_', '<em>⟨https://a.com/b⟩</em>'],
  ['***https://a.com/__b__.c***.', '<em><strong>⟨https://a.com/__b__.c⟩</strong></em>.'],
  ['_see https://a.com/b_(c) now_', '<em>see ⟨https://a.com/b_(c)⟩ now</em>'],
  ['**see https://a.com/b**です', '<strong>see ⟨https://a.com/b⟩</strong>です'],
  ['**see https://a.com/b**, c', '<strong>see ⟨https://a.com/b⟩</strong>, c'],
  ['**see https://a.com/b**&nbsp;c', /^<strong>see ⟨https:\/\/a.com\/b⟩<\/strong>(\xA0|&nbsp;)c$/],
  ['**Docs:** https://a.com/__b__', '<strong>Docs:</strong> ⟨https://a.com/__b__⟩'],
  ['_ann@a.com_', '<em>⟨ann@a.com→mailto:ann@a.com⟩</em>'],
  ['a._b_.c@a.com', '⟨a._b_.c@a.com→mailto:a._b_.c@a.com⟩'],
  ['[see https://a.com/__b__]', '[see ⟨https://a.com/__b__⟩]'],
  ['\uFEFFa https://a.com/_b_/c', /⟨https:\/\/a.com\/_b_\/c⟩$/],
  ['https://a.com/?b[1]=2\n\n[1]: /c', /^⟨https:\/\/a.com\/\?b\[1\]=2[^⟨]*⟩$/],
];

const ESCAPES = [
  ['https://a.com/b\\_c?d=1&amp;e=2', '⟨https://a.com/b_c?d=1&amp;e=2⟩'],
  ['https://a.com/?b=1&copy=2', '⟨https://a.com/?b=1&amp;copy=2⟩'],
  ['ann\\_b@a.com', '⟨ann_b@a.com→mailto:ann_b@a.com⟩'],
  ['&lt;https://a.com/b&gt;', /^&lt;⟨https:\/\/a.com\/b⟩(>|&gt;)$/],
  ['https\\://a.com/b, a\\.com, ann&#64;a.com', 'https://a.com/b, a.com, ann@a.com'],
  ['<a name="b"> https://a.com/__c__', '<a name="b"> ⟨https://a.com/__c__⟩'],
];

const UNTOUCHED = [
  '`https://例え.jp/a` and ``a.com/`b``',
  '```\nhttps://a.com\n```\n\n    https://a.com',
  '[https://a.com/__b__ and *b.com*](/c "https://c.com")',
  `[https://${FAKE_APPLE}.com](https://a.com)`,
  '[https://a.com/caf%C3%A9](https://a.com/caf%C3%A9)',
  '[a.com][b]\n\n[b]: https://b.com?c',
  '![see a.com/b and *b.com*](/c)',
  '<div title="https://a.com">\nhttps://a.com\n</div>',
  '<img alt="https://a.com"> <!-- a.com --> b',
  '[a](javascript:alert(1)) [b](JAVASCRIPT:é) javascript:alert(1)',
  '<javascript:alert(1)>',
];

describe.each(toolsWith())('%s', (_, render, renderAlone) => {
  test.each([...TARGETS_AND_TEXTS, ...FORGERIES, ...ENDS, ...EMPHASIS, ...ESCAPES])(
    '%j',
    (markdown, expected) => {
      const outlined = outline(render(markdown));
      if (typeof expected === 'string') expect(outlined).toBe(expected);
      else expect(outlined).toMatch(expected);
    },
  );

  test.each(UNTOUCHED)('leaves %j as the tool has it', (markdown) => {
    expect(render(markdown)).toBe(renderAlone(markdown));
  });

  test.each([
    ['<a href="/b">a.com *https://a.com*</A>', '⟨a.com <em>https://a.com</em>→/b⟩'],
    ['<code>https://a.com</code>', '<code>https://a.com</code>'],
  ])('puts no link into %j', (html, expected) => {
    const outlined = outline(render(`${html} https://b.com/`).replace('</A>', '</a>'));
    expect(outlined).toBe(`${expected} ⟨https://b.com/⟩`);
  });

  test.each([
    '\u202Ehttps://a.com/',
    '&#x202E;b\n*c <https://a.com/>*',
    '`\u2067` **a.com**',
    '![&#x202E;](/b) ann@a.com',
    '# a.com [\u05D0](/b)',
    'https://a.com/%D9%85/b.com',
    '\u0645 http://[::1]/',
    '\u0645 a.com\n\nb.com é 東',
  ])('isolates one link of %j, from text that can reorder it', (markdown) => {
    expect(render(markdown).match(/<a [^>]*dir=[^>]*>/g)).toEqual([
      expect.stringMatching(/^<a href="[^"]*(a\.com|\[::1\])[^"]*" dir="ltr">$/),
    ]);
  });

  test('puts no link into an anchor that holds paragraphs', () => {
    expect(render('<a href="/b">\n\na.com\n\n</a>')).toContain('<p>a.com</p>');
  });

  test('no text makes it throw, or breaks out of a link', () => {
    const pieces = ['https://', 'a.com', '例え.jp', '/', '?', '@', ' ', '\n', 'b', 'です', '%3C']
      .concat([...'*_~[]()\\"\'`&'], ['<https://', '>', '&quot;', '&lt;', '\u202E', '\uD800', '\0'])
      .map((piece) => fc.constant(piece));
    const texts = fc.array(fc.oneof(...pieces), { maxLength: 20, size: 'max' });
    check(
      fc.property(texts, (parts) => {
        const tags = render(`c https://a.com/${parts.join('')}`).match(/<[^>]*>/g);
        for (const tag of tags)
          expect(tag).toMatch(/^<\/?\w+>$|^<a href="[^"]*"( dir="ltr"| title=.*)?>?$/s);
      }),
      500,
    );
  });
});

describe.each(toolsWith({ label: true }))('%s, with label', (_, render) => {
  test.each([
    ['https://www.a.com/%C3%9Cber%20uns', '⟨a.com/Über uns→https://www.a.com/%C3%9Cber%20uns⟩'],
    ['<https://a.com/>', '⟨a.com→https://a.com/⟩'],
    [`https://${FAKE_APPLE}.com`, '⟨xn--80ak6aa92e.com→https://xn--80ak6aa92e.com/⟩'],
    ['ann@a.com', '⟨ann@a.com→mailto:ann@a.com⟩'],
    ['[https://a.com/](https://a.com/)', '⟨https://a.com/⟩'],
  ])('%j', (markdown, expected) => {
    expect(outline(render(markdown))).toBe(expected);
  });
});

describe.each(toolsWith().filter(([name]) => name !== 'remark'))('%s', (_, render) => {
  test('a link ends with its cell, and with the marks that strike it through', () => {
    const html = render('|a|b|\n|-|-|\n|~~https://a.com/b~~|https://a.com/_c_/d|');
    expect(outline(html).replaceAll('del>', 's>')).toContain(
      '<td><s>⟨https://a.com/b⟩</s></td>\n<td>⟨https://a.com/_c_/d⟩</td>',
    );
  });
});
