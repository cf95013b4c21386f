import fc from 'fast-check';
import { IRI } from '../../lib/index.js';
import {
  decodeComponent,
  encodeComponent,
  iriTemplate,
  joinPath,
  parse,
  splitPath,
} from '../../lib/reference/index.js';
import { text } from '../laws/generators.js';
import { check, soup } from '../support/property.js';

const value = text.map((string) => string.toWellFormed());
const segment = value.filter((string) => string !== '.' && string !== '..');

describe('components', () => {
  test('encodeComponent is encodeURIComponent on ASCII', () => {
    const ascii = String.fromCharCode(...Array(128).keys());
    expect(encodeComponent(ascii)).toBe(encodeURIComponent(ascii));
  });

  test('encodeComponent keeps non-ASCII text outside the escaped set', () => {
    expect(encodeComponent('é😀\u200D\u202E\uD800')).toBe('é😀\u200D%E2%80%AE%EF%BF%BD');
  });

  test('decodeComponent decodes once, and leaves what is not UTF-8', () => {
    expect(decodeComponent('%2541+%c3%a9%E9%C3%2F%%EF%BB%BF%0')).toBe('%41+é%E9%C3/%\uFEFF%0');
  });
});

describe('iriTemplate', () => {
  test.each([
    [iriTemplate`/wiki/${'AC/DC é'}?q=${'a&b=c+'}#${'#'}`, '/wiki/AC%2FDC%20é?q=a%26b%3Dc%2B#%23'],
    [
      iriTemplate`https://${'a@'}:${'b:'}@${'é'}.example:${80}/x${0}x`,
      'https://a%40:b%3A@é.example:80/x0x',
    ],
    [iriTemplate`http://[${'::1'}]/`, 'http://[::1]/'],
    [iriTemplate`${'https://evil.example'}/a`, 'https%3A%2F%2Fevil.example/a'],
    [iriTemplate`/${''}/evil.example`, '/.//evil.example'],
    [iriTemplate`blob:https://a.example/${1}`, 'blob:https://a.example/1'],
    [joinPath('blob:https://a.example', 1), 'blob:https://a.example/1'],
    [iriTemplate`${''}/a`, './/a'],
    [iriTemplate`../${'a'}/..?${'..'}`, '../a/..?..'],
    [iriTemplate`${new IRI('https://例え.jp/x/')}${'a/b'}`, 'https://例え.jp/x/a%2Fb'],
    [
      iriTemplate`${new URL('https://a.example/?a')}&b=${new URL('s:/')}`,
      'https://a.example/?a&b=s%3A%2F',
    ],
  ])('gives %s', (result, expected) => {
    expect(result).toBe(expected);
  });

  test.each([
    [/segment "\.\."/, () => iriTemplate`/a/${'..'}/b`],
    [/segment "\."/, () => iriTemplate`${'.'}`],
    [/segment "\.\."/, () => iriTemplate`/${'.'}${'.'}`],
    [/segment "%2e\."/, () => iriTemplate`/%2e${'.'}`],
    [/segment "\.\."/, () => iriTemplate`/..${''}`],
    [/text of its own/, () => iriTemplate`${JSON.parse('{"href":"https://evil.example/"}')}`],
    [/blob/, () => iriTemplate`blob:https://a.example${'.evil.example'}/`],
    [/blob/, () => joinPath('blob:https:', 'evil.example')],
    [/null/, () => iriTemplate`/${null}`],
    [/undefined/, () => iriTemplate`?${undefined}`],
    [/scheme/, () => iriTemplate`${'javascript'}:a`],
    [/host would be empty/, () => iriTemplate`https://${''}/evil.example`],
    [/no host/, () => iriTemplate`https:/${'evil.example'}`],
    [/run on from the host/, () => iriTemplate`https://a.example${'.evil.example'}`],
    [/IPv6/, () => iriTemplate`http://[${']@a'}]/`],
    [/digits/, () => iriTemplate`https://a.example:${'1@evil.example'}/`],
    [/escape/, () => iriTemplate`/%2${'F'}`],
    [/escape/, () => iriTemplate`${new URL('https://a.example/1%')}${'2F'}`],
    [/run on from the host/, () => iriTemplate`https://a.example${'。evil'}.md`],
    [/no host/, () => iriTemplate`///${'evil.example'}`],
    [/line break/, () => iriTemplate`/a/${'..'}\n`],
    [/space at an end/, () => iriTemplate` ${'javascript'}:${'a'}`],
    [/backslash/, () => iriTemplate`/\\${'evil.example'}`],
    [/first segment/, () => iriTemplate`s:${''}//evil.example`],
    [/is a tag/, () => iriTemplate('/a')],
  ])('refuses: %s', (message, call) => {
    expect(call).toThrow(TypeError);
    expect(call).toThrow(message);
  });

  test('values come back out, and URL sees the same structure', () => {
    check(
      fc.property(value, segment, segment, value, value, value, (user, a, b, name, q, hash) => {
        const result = iriTemplate`https://${user}@a.example/${a}/${b}?${name}=${q}#${hash}`;
        const { userinfo, query, fragment } = parse(result);
        const read = [userinfo, ...query.split('='), fragment].map(decodeComponent);
        expect([...read, ...splitPath(result)]).toEqual([user, name, q, hash, a, b]);
        const url = new URL(result);
        expect([url.host, splitPath(url), [...url.searchParams]]).toEqual([
          'a.example',
          [a, b],
          [[name, q]],
        ]);
      }),
    );
  });

  test('whatever the literal text, values leave what URL sees of its structure as it is', () => {
    const literal = soup(['https://a.example', '//', ...'///.:@?#\\ \nx'], 3);
    const risky = fc.constantFrom('', '.', '..', 'https', 'evil.example', '/', 'a:b');
    const structure = (reference) => {
      const { protocol, host, pathname } = new URL(reference, 'https://base.example/1/2/3/');
      return [protocol, host, pathname.split('/').length];
    };
    check(
      fc.property(fc.tuple(literal, literal, literal), risky, risky, (literals, a, b) => {
        let plain, filled;
        try {
          plain = structure(iriTemplate(literals, 'plain', 'plain'));
          filled = iriTemplate(literals, a, b);
        } catch (error) {
          expect(error.name).toBe('TypeError');
          return;
        }
        // Unless the author put a value in the host.
        if (!plain[1].includes('plain')) expect(structure(filled)).toEqual(plain);
      }),
      10_000,
    );
  });

  test('values never take a relative reference off its base', () => {
    check(
      fc.property(segment, segment, (a, b) => {
        expect(new URL(iriTemplate`/${a}/${b}`, 'https://a.example/').host).toBe('a.example');
        expect(new URL(iriTemplate`${a}/${b}`, 'https://a.example/d/').href).toMatch(
          /^https:\/\/a\.example\/d\/[^/]*\/[^/]*$/,
        );
      }),
    );
  });
});

describe('paths', () => {
  test.each([
    ['https://a.example/v1?k=1', ['50%/é'], 'https://a.example/v1/50%25%2Fé?k=1'],
    ['https://a.example/v1/#f', ['a', 2], 'https://a.example/v1/a/2#f'],
    ['https://a.example', ['a', ''], 'https://a.example/a/'],
    ['/a', [], '/a'],
    ['', ['a:b'], 'a%3Ab'],
    ['/', ['', 'evil.example'], '/.//evil.example'],
    ['', ['', 'a'], './/a'],
    ['/', ['%2e%2e'], '/%252e%252e'],
  ])('joinPath(%j, ...%j) is %s', (reference, segments, expected) => {
    expect(joinPath(reference, ...segments)).toBe(expected);
  });

  test.each([
    ['/a', '..'],
    ['/a', '.'],
    ['/a', null],
    ['/a', undefined],
    ['https:', 'evil.example'],
    ['//', 'evil.example'],
    ['\\', 'evil.example'],
  ])('joinPath(%j, %j) throws', (reference, added) =>
    expect(() => joinPath(reference, added)).toThrow(TypeError),
  );

  test.each([
    ['/caf%C3%A9/a%2Fb', ['café', 'a/b']],
    ['s://h/%2541/%EA/?a/b', ['%41', '%EA', '']],
    ['a//b', ['a', '', 'b']],
    ['/', ['']],
    ['s://h', []],
  ])('splitPath(%j) is %j', (reference, segments) => {
    expect(splitPath(reference)).toEqual(segments);
  });

  test('what is joined splits back', () => {
    check(
      fc.property(fc.array(segment, { maxLength: 4 }), (segments) => {
        expect(splitPath(joinPath('https://a.example/v1?q', ...segments))).toEqual([
          'v1',
          ...segments,
        ]);
      }),
    );
  });
});
