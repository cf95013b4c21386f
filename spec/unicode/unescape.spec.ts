import fc from 'fast-check';
import { scanNonASCIIEscapes } from '../../lib/unicode/scan-escapes.js';
import { unescapeNonASCII } from '../../lib/unicode/unescape.js';
import { check, soup } from '../support/property.js';

const escape = (byte) => `%${byte.toString(16)}`;

test('both decoders take just the sequences that decodeURI takes', () => {
  for (let lead = 0x80; lead <= 0xff; lead++) {
    for (let second = 0x7f; second <= 0xc0; second++) {
      const text =
        escape(lead) + escape(second) + '%80'.repeat(lead < 0xe0 ? 0 : lead < 0xf0 ? 1 : 2);
      let expected = text;
      try {
        expected = decodeURI(text);
      } catch {
        // Not UTF-8, so it stays.
      }
      expect([unescapeNonASCII(text), scanNonASCIIEscapes(text)]).toEqual([expected, expected]);
    }
  }
});

test('both decoders agree on any text', () => {
  const pieces = ['%', '%4', '%41', '%C3', '%a9', '%E6', '%9d', '%F0', '%80', '%Cg', 'é', 'a', '/'];
  check(fc.property(soup(pieces), (text) => unescapeNonASCII(text) === scanNonASCIIEscapes(text)));
});
