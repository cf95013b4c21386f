import { runInNewContext } from 'node:vm';
import { fromBytes } from '../../lib/encodings/index.js';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');

test.each([
  ['composes', '2F 56 69 EA F2 74', 'windows-1258', '/Vi\u1EC7t'],
  ['replaces a compatibility ideograph', '2F CB D0', 'euc-kr', '/\u8C48'],
  ['composes in GB18030', '65 81 30 BC 37', 'gb18030', '\xE9'],
  ['reads a trail byte that looks like a backslash', '2F 95 5C', 'shift_jis', '/表'],
  ['reads the upper half of windows-1252', '2F 80', 'latin1', '/€'],
  ['reads ISO-2022-JP', '2F 1B 24 42 46 7C 1B 28 42', 'iso-2022-jp', '/日'],
  ['leaves escapes', '25 45 39 E9', 'windows-1252', '%E9é'],
  ['does not normalize UTF-8', '65 CC 81', 'utf-8', 'e\u0301'],
  ['does not normalize UTF-16', '00 65 03 01', 'utf-16be', 'e\u0301'],
  ['drops a byte order mark', 'EF BB BF 2F', 'utf-8', '/'],
  ['follows the byte order mark of UTF-16', 'FE FF 00 2F', 'utf-16', '/'],
  ['lets the mark of UTF-8 override the label', 'EF BB BF 2F C3 A9', 'windows-1252', '/é'],
  ['lets the mark of UTF-16 override the label', 'FF FE 2F 00 E9 00', 'shift_jis', '/é'],
  ['lets a mark override UTF-8', 'FE FF 00 2F', 'utf-8', '/'],
  ['lets a mark override UTF-16', 'EF BB BF 2F', 'utf-16', '/'],
  ['does not normalize what a mark makes UTF-8', 'EF BB BF 65 CC 81', 'cp1258', 'e\u0301'],
  ['drops only one mark', 'EF BB BF EF BB BF', 'latin1', '\uFEFF'],
  ['keeps a U+FFFD that was written', 'EF BF BD', 'utf-8', '\uFFFD'],
  ['leaves an overlong run of marks', `61${'EC'.repeat(31)}`, 'cp1258', `a${'\u0301'.repeat(31)}`],
])('fromBytes %s', (_, bytes, encoding, expected) => {
  expect(fromBytes(hex(bytes), encoding)).toBe(expected);
});

test.each([
  ['2F EA 74', 'utf-8'],
  ['2F C0 AF', 'utf-8'],
  ['2F 93', 'shift_jis'],
  ['2F 93 2F', 'shift_jis'],
  ['2F AA', 'windows-1253'],
  ['2F 00 00 D8', 'utf-16le'],
  ['2F 00 41', 'utf-16le'],
  ['2F 80', 'iso-2022-jp'],
])('%s is malformed in %s', (bytes, encoding) => {
  expect(() => fromBytes(hex(bytes), encoding)).toThrow(`not valid ${encoding}, from index 1`);
});

test.each([
  ['utf-8', 3, 'EF BF BD 61 61 FF'],
  ['utf-8', 1, 'EF BB BF EF BF BD E6 97'],
  ['utf-8', 5000, `${'EF BF BD'.repeat(5000)} E6 61 61`],
  ['utf-8', 4095, `${'61'.repeat(4095)} E6 61 61`],
  ['utf-16le', 3, 'FD FF 3D D8 00 DE 00 D8 61 00'],
  ['utf-16be', 2, 'FF FD 00 61 DC 00'],
  ['gb18030', 2, '84 31 A4 37 61 FF 61'],
])('a written U+FFFD is no fault in %s, which is at index %d', (encoding, index, bytes) => {
  expect(() => fromBytes(hex(bytes), encoding)).toThrow(`from index ${index} of`);
});

test('takes a part of a buffer, a whole one, and those of another realm', () => {
  expect(fromBytes(Uint8Array.of(1, 0xe9, 2).subarray(1, 2), 'latin1')).toBe('é');
  expect(fromBytes(runInNewContext('Uint8Array.of(0xe9)'), 'latin1')).toBe('é');
  expect(fromBytes(runInNewContext('Uint8Array.of(0xe9).buffer'), 'latin1')).toBe('é');
});

test.each([['/a'], [[0x2f]], [undefined], [5]])('refuses %j as bytes', (bytes) => {
  expect(() => fromBytes(bytes, 'utf-8')).toThrow(/Expected bytes/);
});

test.each([2 ** 21 + 1, 2 ** 23 + 1])('refuses %d bytes of ASCII', (length) => {
  expect(() => fromBytes(new Uint8Array(length), 'latin1')).toThrow(/limit of 2 Mi/);
});
