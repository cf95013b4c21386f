import fc from 'fast-check';
import { IRI } from '../../lib/index.js';
import { display, displayDomain, displayParts, fromInput, lint } from '../../lib/text/index.js';
import { soup } from '../support/property.js';
import { HOSTILE_PIECES, HOSTS } from './hostile.js';
import { checkLaw } from './sample.js';

const FORGED = 'b\u0430nk.example';
const PUNYCODE = 'xn--bnk-6cd.example';

describe('displayParts', () => {
  test.each([
    [
      'https://u:p@www.xn--grn-ioa.example:81/%C3%A9//b?x=1=2&y&=#f/g',
      'scheme(https) : // host(www.grün.example) : port(81) / segment(é) / / segment(b) ' +
        '? name(x) = value(1=2) & name(y) & = # fragment(f/g)',
    ],
    ['http://[::1]?#', 'scheme(http) : // host([::1]) / ? #'],
    ['file:///a', 'scheme(file) : // / segment(a)'],
    ['../a', 'segment(..) / segment(a)'],
    ['urn:a:b', 'scheme(urn) : segment(a:b)'],
    ['mailto:é@grün.example', 'scheme(mailto) : segment(é) @ host(grün.example)'],
    [
      `blob:https://${FORGED}/1`,
      `scheme(blob) : scheme(https) : // host(${PUNYCODE}) / segment(1)`,
    ],
    [
      'mailto:?cc=é@grün.example&body=a@b',
      'scheme(mailto) : ? name(cc) = value(é) @ host(grün.example) & name(body) = value(a@b)',
    ],
    ['', ''],
  ])('of %j', (reference, expected) => {
    const parts = displayParts(reference).map(({ kind, text }) =>
      kind === 'delimiter' ? text : `${kind}(${text})`,
    );
    expect(parts.join(' ')).toBe(expected);
  });

  test('law: they join to what display gives, and hold the host once', () => {
    const maxLength = fc.option(fc.nat(60), { nil: undefined });
    checkLaw(
      fc.property(fc.constantFrom(...HOSTS), soup(HOSTILE_PIECES), maxLength, (host, rest, max) => {
        const text = `https://${host}/${rest}`;
        const options = { maxLength: max, isolate: true };
        const parts = displayParts(text, options);
        const shown = display(text, options).replace(/^\u2066(.*)\u2069$/s, '$1');
        expect(parts.map((part) => part.text).join('')).toBe(shown);
        expect(parts.filter(({ kind }) => kind === 'host')).toEqual([
          { kind: 'host', text: displayDomain(new IRI(text).hostname) },
        ]);
      }),
      1000,
    );
  });
});

describe('maxLength', () => {
  test.each([
    ['https://a.example/abcdef', 24, 'https://a.example/abcdef'],
    ['https://a.example/abcdef', 23, 'https://a.example/abcd…'],
    ['https://a.example/abcdef', 0, 'https://a.example…'],
    ['https://a.example/', 5, 'https://a.example/'],
    ['https://a.example:8080/abc', 21, 'https://a.example:…'],
    [`blob:https://${FORGED}/123`, 5, `blob:https://${PUNYCODE}…`],
    ['mailto:a@a.example,b@bank.example.test', 34, 'mailto:a@a.example,b@…'],
    ['mailto:?to=a@bank.example.test', 26, 'mailto:?to=a@…'],
    ['mailto:?body=abcdef&to=a@a.example', 16, 'mailto:?body=ab…'],
    ['data:,abcdef', 2, 'data:…'],
    ['/a/\u{1F3FD}bc', 5, '/a…'],
    ['/a\u0600/bc', 4, '/a…'],
    ['/a%20bc', 5, '/a…'],
    ['/a%E2%80%AEbc', 11, '/a…'],
    ['/ae%CC%81bc', 9, '/a…'],
  ])('shortens %s to %i', (reference, maxLength, shown) => {
    expect(display(reference, { maxLength })).toBe(shown);
  });

  test.each([-1, 1.5, NaN, '20', null])('refuses %p', (maxLength) => {
    expect(() => display('/', { maxLength })).toThrow('"maxLength"');
  });

  test('law: it fits, cuts no escape or cluster, and does not lead back', () => {
    const clusters = ['🇯🇵', '👩🏽\u200D🚀', 'क्षि', 'ทำ', 'ｶﾞ', '\u0600\u0661', '\u1112\u119E', '𠮷'];
    const segmenter = new Intl.Segmenter();
    const head = 'https://a.example';
    checkLaw(
      fc.property(soup([...HOSTILE_PIECES, ...clusters, ...clusters]), fc.nat(50), (rest, max) => {
        const iri = new IRI(`${head}/${rest}`);
        const [whole, short] = [display(iri), display(iri, { maxLength: max })];
        expect(short.length).toBeLessThanOrEqual(Math.max(max, head.length + 1));
        if (short === whole) return;
        const kept = short.slice(0, -1);
        expect(whole.length).toBeGreaterThan(max);
        expect([short.at(-1), whole.startsWith(kept)]).toEqual(['…', true]);
        expect([...segmenter.segment(whole)].map(({ index }) => index)).toContain(kept.length);
        const escapes = [...whole.matchAll(/%[c-f][\da-f](%[89ab][\da-f])+|%[\da-f]{2}/gi)];
        const isCut = ({ 0: text, index }) =>
          index < kept.length && kept.length < index + text.length;
        expect(escapes.filter(isCut)).toEqual([]);
        expect(fromInput(short).iri?.equals(iri) ?? false).toBe(false);
      }),
      2000,
    );
  });
});

describe('displayDomain', () => {
  test.each([
    ['XN--GRN-IOA.example', {}, 'grün.example'],
    [`grün.${FORGED}`, {}, `grün.${PUNYCODE}`],
    ['例え。ＪＰ', { maxLength: 2 }, '例え.jp'],
    ['例え.jp', { scripts: ['Latin'] }, 'xn--r8jz45g.jp'],
    ['xn--wgbh1c', { isolate: true }, '\u2066\u0645\u0635\u0631\u2069'],
    ['[0::1]', {}, '[::1]'],
  ])('shows %s with %j', (domain, options, shown) => {
    expect(displayDomain(domain, options)).toBe(shown);
  });

  test.each([
    ['', ''],
    ['1.2.3.999', '1.2.3.999'],
    ['é.example/b', '%C3%A9.example/b'],
    ['u:p@a.example', 'a.example'],
    ['a.example/@bank.example', '…@bank.example'],
    ['a.example:80', 'a.example:80'],
    ['a\u202Eb', 'a%E2%80%AEb'],
  ])('shows %j, which is no host, as %j', (text, shown) => {
    expect(displayDomain(text)).toBe(shown);
  });

  test('refuses what is no string', () => {
    expect(() => displayDomain(null)).toThrow('Expected a string');
  });
});

describe('the domain of a mailto: address', () => {
  test.each([
    [`a@${FORGED}`, `a@${PUNYCODE}`],
    ['a@xn--grn-ioa.EXAMPLE?subject=%C3%A9', 'a@grün.example?subject=é'],
    ['a@сор.com,b@сор.ru', 'a@xn--n1aeb.com,b@сор.ru'],
    ['a%40сор.com', 'a%40xn--n1aeb.com'],
    ['%22a@b%22@сор.com', '%22a@b%22@xn--n1aeb.com'],
    ['A%20%3Ca@сор.com%3E', 'A%20%3Ca@xn--n1aeb.com%3E'],
    ['?CC=a@сор.com&body=a@сор.com', '?CC=a@xn--n1aeb.com&body=a@сор.com'],
    ['?%74%4F=a@сор.com', '?%74%4F=a@xn--n1aeb.com'],
    ['a@сор.com，b', 'a@%D1%81%D0%BE%D1%80.com%EF%BC%8Cb'],
  ])('is shown as a host in %s', (given, shown) => {
    expect(display(`mailto:${given}`)).toBe(`mailto:${shown}`);
  });

  test.each(['mailto:a@', 'mailto:a@a.example,b@', 'mailto:?bcc=a@', 'mailto:?c%63=a@'])(
    'is judged after %s',
    (start) => {
      expect(lint(start + PUNYCODE)).toMatchObject([
        { code: 'mixed-script', index: start.length, length: 11 },
      ]);
    },
  );
});
