// The class where the platform's `URL` and `URLSearchParams` are missing, or are shims.

import fc from 'fast-check';
import { inspect } from 'node:util';
import { URL as StandardURL } from 'whatwg-url';
import { text } from '../laws/generators.js';
import { check } from '../support/property.js';
import { loadInRealm } from '../support/realm.js';

class ShimURL {
  constructor(href) {
    this.href = href;
    this.hostname = href.split('/')[2];
  }
}

class ShimParams {
  toString() {
    return '';
  }
}

/** The platform's list as it was until 2023, with no `size`, and no value in `has` and `delete`. */
class OlderParams extends URLSearchParams {
  get size() {
    return undefined;
  }
  has(...args) {
    return super.has(...args.slice(0, 1));
  }
  delete(...args) {
    return super.delete(...args.slice(0, 1));
  }
}

const withCode = (code) => expect.objectContaining({ code });

describe.each([
  ['none', {}],
  ['shims', { URL: ShimURL, URLSearchParams: ShimParams }],
  ['an older list', { URLSearchParams: OlderParams }],
])('with %s', (_, globals) => {
  const { IRI, toURI, toIRI } = loadInRealm({ ...globals });

  test('ASCII hosts and stable domains work, Punycode included', () => {
    expect(new IRI('HTTP://A.example/\uD800').href).toBe('http://a.example/%EF%BF%BD');
    expect(new IRI('https://例え.jp/é').uriHref).toBe('https://xn--r8jz45g.jp/%C3%A9');
    expect(IRI.fromURI('https://xn--r8jz45g.jp/').hostname).toBe('例え.jp');
    expect(toIRI(toURI('https://łódź.pl/'))).toBe('https://łódź.pl/');
  });

  test.each(['BÜCHER.example', '\u05D0.example', '%C3%9C.example', '\uFFFF'])(
    '%s is neither taken nor refused',
    (host) => {
      const iri = new IRI('https://a.example/');
      const input = `https://${host}/`;
      const calls = [
        () => new IRI(input),
        () => IRI.parse('/', input),
        () => IRI.canParse(input),
        () => (iri.hostname = host),
      ];
      const error = { code: 'ERR_NO_IDNA', message: expect.stringContaining("'iri-url/idna'") };
      for (const call of calls) expect(call).toThrow(expect.objectContaining(error));
      expect(iri.href).toBe('https://a.example/');
    },
  );

  test("searchParams agrees with whatwg-url's over any calls", () => {
    const name = fc.oneof(fc.constantFrom('a', 'b', 'é', '\uD800', '', 1, null, undefined), text);
    const methods = 'append set delete get getAll has sort toString keys values entries search';
    const call = fc.tuple(fc.constantFrom(...methods.split(' ')), fc.array(name, { maxLength: 3 }));
    const outcome = (url, [method, args]) => {
      if (method === 'search') return void (url.search = args.join('&'));
      try {
        const result = url.searchParams[method](...args);
        return JSON.stringify(result?.next ? [...result] : result);
      } catch (error) {
        return error.name;
      }
    };
    check(
      fc.property(text, fc.array(call, { maxLength: 12, size: 'max' }), (query, calls) => {
        const [iri, url] = [IRI, StandardURL].map((Class) => new Class(`https://a/?a=1&${query}`));
        for (const step of calls) expect(outcome(iri, step)).toBe(outcome(url, step));
        expect([iri.uriHref, iri.searchParams.size]).toEqual([url.href, url.searchParams.size]);
      }),
      1000,
    );
  }, 3_600_000);

  test('its iteration is live, and it has the lengths and the tag of the Standard', () => {
    const [ours, standard] = [IRI, StandardURL].map((Class) => {
      const params = new Class('a:?a=1&b=2&c=3').searchParams;
      const seen = [];
      params.forEach(function (value, name, list) {
        this.push(name + value, list === params);
        if (name === 'a') params.delete('b');
      }, seen);
      const names = Object.getOwnPropertyNames(
        Object.getPrototypeOf(new StandardURL('a:').searchParams),
      );
      const lengths = names.filter((key) => key !== 'constructor').map((key) => params[key].length);
      return { seen, lengths, tag: Object.prototype.toString.call(params) };
    });
    expect(ours).toEqual(standard);
    expect(() => new IRI('a:').searchParams.forEach()).toThrow(withCode('ERR_INVALID_ARG_TYPE'));
  });

  test.each(['keys', 'values', 'entries'])('%s() goes on after a part is taken', (method) => {
    const iterator = new IRI('a:?a=a&b=b&c=c').searchParams[method]();
    const [first] = iterator;
    expect([first, ...iterator].map((item) => item[0])).toEqual(['a', 'b', 'c']);
  });

  test.each([
    ['?a=1&b=é'],
    [
      [
        ['a', 1],
        ['b', 'é'],
      ],
    ],
    [{ a: 1, b: 'é' }],
  ])('the constructor of searchParams takes %j', (init) =>
    expect(`${new new IRI('a:').searchParams.constructor(init)}`).toBe('a=1&b=%C3%A9'),
  );
});

test('an older list is still the one that is extended, as fetch knows a form by it', () => {
  const { searchParams } = new (loadInRealm({ URLSearchParams: OlderParams }).IRI)('a:?b=é');
  expect(URLSearchParams.prototype.toString.call(searchParams)).toBe('b=%C3%A9');
  expect(new Response(searchParams).headers.get('content-type')).toMatch(/x-www-form-urlencoded/);
});

test("our own list is logged, though it inherits the inspect method of the platform's", () => {
  class UnsoundParams extends URLSearchParams {
    sort() {}
  }
  const { IRI } = loadInRealm({ URLSearchParams: UnsoundParams });
  expect(inspect(new IRI('a:?b=é'))).toContain("searchParams: URLSearchParams [ [ 'b', 'é' ] ]");
});

test('toURL says that there is no URL', () => {
  expect(() => new (loadInRealm().IRI)('a:b').toURL()).toThrow(withCode('ERR_NO_URL'));
});

test("a shim's fetch knows searchParams for a form body", () => {
  const { IRI } = loadInRealm({ URLSearchParams: ShimParams });
  expect(new IRI('a:?b').searchParams).toBeInstanceOf(ShimParams);
});

test('the platform is judged on first need, so a polyfill may come after the import', () => {
  const { IRI, realm } = loadInRealm();
  Object.assign(realm, { URL, URLSearchParams });
  const iri = new IRI('https://BÜCHER.example/?a=1');
  expect(URLSearchParams.prototype.get.call(iri.searchParams, 'a')).toBe('1');
});

test('imported tables replace those of the engine, for a remembered base too', () => {
  const { IRI, realm } = loadInRealm({ URL });
  const hosts = () =>
    ['https://\uFF41.example/', 'https://faß.de/'].map((base) => new IRI('a', base).uriHostname);
  expect(hosts()).toEqual(['a.example', 'xn--fa-hia.de']);
  realm[Symbol.for('iri-url.idna')] = () => 'mapped.example';
  expect(new IRI('a', 'https://faß.de/').uriHostname).toBe('mapped.example');
  expect(hosts()).toEqual(['mapped.example', 'mapped.example']);
});

test('searchParams keeps working when the global class is replaced later', () => {
  const { IRI, realm } = loadInRealm({ URL, URLSearchParams });
  const iri = new IRI('a:?a=1');
  const { searchParams } = iri;
  realm.URLSearchParams = ShimParams;
  iri.search = 'b=2';
  expect(`${searchParams}`).toBe('b=2');
});
