import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { IRI } from '../../lib/index.js';
import { isInEscapedSet } from '../support/escaped-set.js';

describe('as typed', () => {
  test('every component keeps its text, and has a URI form', () => {
    expect(new IRI('https://ü:ö@例え.jp:8/Dürst?q=東京#é')).toMatchObject({
      username: 'ü',
      uriUsername: '%C3%BC',
      password: 'ö',
      uriPassword: '%C3%B6',
      host: '例え.jp:8',
      uriHost: 'xn--r8jz45g.jp:8',
      hostname: '例え.jp',
      uriHostname: 'xn--r8jz45g.jp',
      pathname: '/Dürst',
      uriPathname: '/D%C3%BCrst',
      search: '?q=東京',
      uriSearch: '?q=%E6%9D%B1%E4%BA%AC',
      hash: '#é',
      uriHash: '#%C3%A9',
      origin: 'https://xn--r8jz45g.jp:8',
    });
  });

  test('exactly the escaped set is escaped', () => {
    const wrong = [];
    for (let code = 0x80; code <= 0x10ffff; code++) {
      const character = String.fromCodePoint(code);
      const isEscaped = isInEscapedSet(character);
      // Above the first two planes, only the edges of each run of 4,096 can differ.
      if (code > 0x1ffff && (code + 3) % 0x1000 > 5) continue;
      const expected = isEscaped ? encodeURIComponent(character.toWellFormed()) : character;
      if (new IRI(`https://a.example/${character}`).pathname !== `/${expected}`) wrong.push(code);
    }
    expect(wrong).toEqual([]);
  });

  test.each([
    ['an escape, in its own case', 'https://a.example/%c3%a9é', 'https://a.example/%c3%a9é'],
    ['decomposed text', 'https://a.example/e\u0301', 'https://a.example/e\u0301'],
    ['halves of a pair split by a tab', 'a:\uD83D\t\uDE00', 'a:%EF%BF%BD%EF%BF%BD'],
    ['a mapped domain', 'https://BÜCHER.example', 'https://bücher.example/'],
    ['a domain typed in Punycode', 'https://xn--grn-ioa.example', 'https://xn--grn-ioa.example/'],
    ['a domain typed in escapes', 'https://gr%C3%BCn.example', 'https://xn--grn-ioa.example/'],
    ['a domain typed both ways', 'https://xn--grn-ioa.例え', 'https://grün.例え/'],
    ['a domain that maps to ASCII', 'https://ａ。example', 'https://a.example/'],
    ['a domain that maps to an address', 'https://０x７f.1', 'https://127.0.0.1/'],
    ['a "<" that composes', 'https://a<\u0338.example', 'https://a\u226E.example/'],
    ['an opaque host', 'foo://É\u200B/', 'foo://É%E2%80%8B/'],
  ])('%s', (_, input, href) => {
    expect(new IRI(input).href).toBe(href);
  });
});

describe('the URI form', () => {
  test('follows every change', () => {
    const iri = new IRI('https://a.example/é');
    expect(iri.uriHref).toBe('https://a.example/%C3%A9');
    iri.hash = 'ü';
    expect(iri.uriHref).toBe('https://a.example/%C3%A9#%C3%BC');
    iri.searchParams.set('q', 'ö');
    expect(iri.uriHref).toBe('https://a.example/%C3%A9?q=%C3%B6#%C3%BC');
  });

  test('is decoded when it is set', () => {
    const iri = new IRI('https://a.example/');
    const params = iri.searchParams;
    iri.uriHref = 'https://xn--grn-ioa.example/%c3%a9%2f?q=%C3%BC';
    expect(iri.href).toBe('https://grün.example/é%2f?q=ü');
    expect(iri.uriHref).toBe('https://xn--grn-ioa.example/%C3%A9%2f?q=%C3%BC');
    expect(params.get('q')).toBe('ü');
  });

  test('fromURI decodes the host and the path', () => {
    expect(IRI.fromURI('https://xn--grn-ioa.example/%E6%9D%B1').href).toBe(
      'https://grün.example/東',
    );
    expect(IRI.fromURI('/%E6%9D%B1', new URL('https://a.example')).pathname).toBe('/東');
  });

  test('toURL gives a fresh URL', () => {
    const iri = new IRI('https://a.example/é');
    expect(iri.toURL()).toBeInstanceOf(URL);
    expect(iri.toURL().href).toBe(iri.uriHref);
    expect(iri.toURL()).not.toBe(iri.toURL());
  });
});

describe('errors', () => {
  test.each([
    ['/a', 'missing-scheme-non-relative-URL', /no scheme/],
    ['https://', 'host-missing', /host is missing/],
    ['https://a b/', 'domain-to-ASCII', /host/],
    ['https://é b/', 'domain-to-ASCII', /host/],
    ['foo://a b/', 'host-invalid-code-point', /host/],
    ['https://例え.1/', 'IPv4-non-numeric-part', /ends in a number/],
    ['https://[::1/', 'IPv6-unclosed', /IP address: unclosed/],
    ['https://a:99999/', 'port-out-of-range', /65535/],
  ])('%s is %s', (input, reason, message) => {
    const error = {
      name: 'TypeError',
      code: 'ERR_INVALID_URL',
      input,
      reason,
      message: expect.stringMatching(message),
    };
    expect(() => new IRI(input)).toThrow(expect.objectContaining(error));
    expect(() => IRI.fromURI(input)).toThrow(expect.objectContaining(error));
  });

  test('a bad base is named, even where it is not needed', () => {
    const error = { base: 'b', message: expect.stringContaining('in the base') };
    expect(() => new IRI('https://a.example/', 'b')).toThrow(expect.objectContaining(error));
  });

  test.each([
    'https://u:secret@',
    'https://u:secret/x@a.example',
    'u secret@a',
    'https://u:a@secret x/@a',
  ])('the message for %s holds no password', (input) => {
    expect(() => new IRI(input)).toThrow(
      expect.objectContaining({ message: expect.not.stringContaining('secret') }),
    );
  });

  test.each(['href', 'uriHref'])('setting a bad %s changes nothing', (name) => {
    const iri = new IRI('https://a.example/é?a=1');
    iri.searchParams.append('b', '2');
    expect(() => (iri[name] = 'https://')).toThrow(TypeError);
    expect(iri.href).toBe('https://a.example/é?a=1&b=2');
  });

  test.each([() => new IRI(), () => new IRI(Symbol())])(
    'a missing argument or a symbol is a TypeError, as in URL (%#)',
    (call) => expect(call).toThrow(TypeError),
  );

  test('canParse does not change its mind once it is optimized', () => {
    let accepted = 0;
    for (let i = 0; i < 100_000; i++) if (IRI.canParse('https://grün.example/')) accepted++;
    expect(accepted).toBe(100_000);
  });
});

describe('as an object', () => {
  test('turns its arguments into strings', () => {
    const iri = new IRI({ toString: () => 'é' }, new IRI('https://例え.jp/'));
    iri.port = 8080;
    iri.hash = null;
    expect(JSON.stringify([iri, `${iri}`])).toBe(
      '["https://xn--r8jz45g.jp:8080/%C3%A9#null","https://xn--r8jz45g.jp:8080/%C3%A9#null"]',
    );
  });

  test('has every member of URL, and is not one', () => {
    const iri = new IRI('https://a.example/');
    expect(Object.getOwnPropertyNames(URL.prototype).filter((name) => !(name in iri))).toEqual([]);
    expect(iri).not.toBeInstanceOf(URL);
    expect(Object.prototype.toString.call(iri)).toBe('[object IRI]');
  });

  test('can be extended', () => {
    class Link extends IRI {
      label = 'a';
      get depth() {
        return this.pathname.split('/').length - 1;
      }
    }
    const link = new Link('https://a.example/é/b');
    link.searchParams.set('a', 'ü');
    expect([link.depth, link.search]).toEqual([2, '?a=ü']);
    expect(inspect(link)).toMatch(/^Link \{/);
  });

  test('what a subclass overrides changes no other member', () => {
    class Masked extends IRI {}
    const masked = ['href', 'username', 'password', 'hostname', 'pathname', 'search', 'hash'];
    for (const name of masked) Object.defineProperty(Masked.prototype, name, { set() {} });
    const [iri, plain] = [Masked, IRI].map((Class) => new Class('https://ü:ö@例え.jp/é?a=1#é'));
    const read = (target) => {
      target.searchParams.set('b', '2');
      const names = Object.getOwnPropertyNames(IRI.prototype).filter((name) =>
        name.startsWith('uri'),
      );
      return [`${target}`, target.origin, ...names.map((name) => target[name])];
    };
    expect(read(iri)).toEqual(read(plain));
  });

  test('can be read once it is frozen', () => {
    const iri = new IRI('https://a.example/é');
    iri.searchParams.set('q', '1');
    expect(Object.freeze(iri).uriHref).toBe('https://a.example/%C3%A9?q=1');
  });

  test('its static methods work apart from the class', () => {
    const { parse, canParse, fromURI } = IRI;
    expect([parse('a:é').href, canParse('a'), fromURI('a:%C3%A9').href]).toEqual([
      'a:é',
      false,
      'a:é',
    ]);
  });

  test('console.log shows the components', () => {
    expect(inspect(new IRI('https://a.example/é'))).toMatch(
      /^IRI \{\n {2}href: 'https:\/\/a.example\/é',[^]*pathname: '\/é'/,
    );
  });

  test('is deeply equal by href alone', () => {
    const read = new IRI('https://a.example/é?a=1');
    inspect(read);
    const changed = new IRI('https://a.example/');
    changed.searchParams.append('a', '1');
    changed.pathname = 'é';
    for (const iri of [read, changed]) {
      const [same, other] = [
        new IRI('https://a.example/é?a=1'),
        new IRI('https://a.example/é?a=2'),
      ];
      deepStrictEqual(iri, same);
      notDeepStrictEqual(iri, other);
      expect(iri).toStrictEqual(same);
      expect(iri).not.toEqual(other);
    }
  });

  test('equals ignores the degree of escaping, but not the fragment or NFC', () => {
    const iri = new IRI('https://例え.jp/é~');
    expect(iri.equals('HTTPS://xn--r8jz45g.jp:443/%c3%a9%7E')).toBe(true);
    expect(iri.equals(iri.toURL())).toBe(true);
    expect(iri.equals('https://例え.jp/é~#')).toBe(false);
    expect(iri.equals('https://例え.jp/e\u0301~')).toBe(false);
  });
});
