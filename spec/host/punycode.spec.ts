import fc from 'fast-check';
import punycode from 'punycode/punycode.js';
import { decodeLabels, encodeLabels } from '../../lib/host/punycode.js';
import { check, soup } from '../support/property.js';

test.each([
  // RFC 3492 §7.1, samples B and R.
  ['他们为什么不说中文', 'xn--ihqwcrb4cv8a8dqg056pqjye'],
  ['そのスピードで', 'xn--d9juau41awczczp'],
  ['bücher.example', 'xn--bcher-kva.example'],
])('%s is %s', (unicode, ascii) => {
  expect([encodeLabels(unicode), decodeLabels(ascii)]).toEqual([ascii, unicode]);
});

test('any label is written as by the punycode package, and read back', () => {
  check(
    fc.property(soup([...'ab-1éя東한😀\x80\u{10FFFF}'], 30), (rest) => {
      const ascii = `xn--${punycode.encode(`${rest}ü`)}`;
      expect([encodeLabels(`${rest}ü`), decodeLabels(ascii)]).toEqual([ascii, `${rest}ü`]);
    }),
  );
});

test('malformed Punycode is refused where that package refuses it', () => {
  check(
    fc.property(soup([...'abz09-_', '9'.repeat(300)], 8), (label) => {
      let expected;
      try {
        expected = punycode.decode(label);
      } catch {
        // Malformed.
      }
      expect(decodeLabels(`xn--${label}`)).toBe(expected);
    }),
  );
});
