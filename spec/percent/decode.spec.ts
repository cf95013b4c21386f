import fc from 'fast-check';
import { decodeNonASCII, percentDecode } from '../../lib/percent/decode.js';
import { check, soup } from '../support/property.js';

const escape = (byte) => `%${byte.toString(16)}`;

test('the decoder takes just the sequences that decodeURI takes', () => {
  for (let lead = 0x80; lead <= 0xff; lead++) {
    for (let second = 0x7f; second <= 0xc0; second++) {
      const text =
        escape(lead) + escape(second) + '%80'.repeat(lead < 0xe0 ? 0 : lead < 0xf0 ? 1 : 2);
      let expected;
      try {
        expected = decodeURI(text);
      } catch {
        // Not UTF-8.
      }
      expect([decodeNonASCII(text), percentDecode(text, 'refuse')]).toEqual([
        expected ?? text,
        expected,
      ]);
    }
  }
});

test('it replaces what is not UTF-8 as TextDecoder does', () => {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const pieces = '% %4 %41 %25 %C1 %C3 %a9 %E0 %E6 %ED %9d %F0 %F4 %F5 %80 %90 %Cg a'.split(' ');
  check(
    fc.property(soup(pieces), (text) => {
      const latin1 = text.replace(/%([\da-f]{2})/gi, (_, hex) =>
        String.fromCharCode(parseInt(hex, 16)),
      );
      expect(percentDecode(text, 'replace')).toBe(decoder.decode(Buffer.from(latin1, 'latin1')));
    }),
  );
});
