import { TextDecoder } from '@exodus/bytes/encoding.js';
import { legacyDecoder } from '../../lib/encodings/index.js';
import { escapesOf, MULTI_BYTE, range, sampleOfSequences } from './bytes.js';

test.each([
  ['big5', '%9D%EF', '嘅', '%FB%48'],
  ['big5', '%88%62', '\xCA\u0304', undefined],
  ['shift_jis', '%EE%E0', '髙', '%FB%FC'],
  ['euc-jp', '%8F%AB%B1', 'é', undefined],
  ['gbk', '%95%32%82%36', '𠀀', undefined],
  ['gbk', '%A2%E3', '€', '%80'],
  ['gb18030', '%80', '€', '%A2%E3'],
  ['gb18030', '%84%31%A4%37', '\uFFFD', '%84%31%A4%37'],
])('%s reads %s, and writes exactly', (encoding, segment, name, written) => {
  const { decode, encode, spellings } = legacyDecoder(encoding);
  expect(decode(segment)).toBe(name);
  expect(encode(name)).toBe(written);
  expect(spellings(name)).toContain(segment);
});

test.each([
  ['shift_jis', '%83A%2541%', 'ア%41%'],
  ['shift_jis', 'é%93%FA', 'é日'],
  ['shift_jis', '', ''],
  ['shift_jis', '%93', undefined],
  ['shift_jis', '%83日A', undefined],
  ['gbk', '%81%30', undefined],
  ['utf-8', '%EF%BB%BF%EF%BF%BD', '\uFEFF\uFFFD'],
  ['utf-8', '%E9', undefined],
])('%s reads %j as %j', (encoding, segment, name) => {
  expect(legacyDecoder(encoding).decode(segment)).toBe(name);
});

const HIGH = range(0x80, 0xff);
const DIGIT = range(0x30, 0x39);
const LONGER = {
  'euc-jp': [[[0x8f], HIGH, HIGH]],
  gbk: [[range(0x81, 0x84), DIGIT, HIGH, DIGIT]],
};

test.each(MULTI_BYTE)(
  '%s reads all that the Standard does, and knows each spelling',
  (encoding) => {
    const standard = new TextDecoder(encoding);
    const { decode, spellings } = legacyDecoder(encoding);
    const shapes = [[HIGH], [HIGH, range(0x40, 0xff)], ...(LONGER[encoding] ?? [])];
    const faults = shapes.flatMap(sampleOfSequences).filter((bytes) => {
      const text = standard.decode(Uint8Array.from(bytes));
      const segment = escapesOf(bytes);
      if (text.includes('\uFFFD'))
        return decode(segment) !== undefined && segment !== '%84%31%A4%37';
      const isOneCode = !/[\0-\x7F]/.test(text);
      return decode(segment) !== text || (isOneCode && !spellings(text).includes(segment));
    });
    expect(faults).toEqual([]);
  },
);

test('spellings are mixed, up to a bound', () => {
  const { spellings } = legacyDecoder('shift_jis');
  expect(spellings('髙%髙')).toHaveLength(4);
  expect(spellings('髙'.repeat(2000))).toEqual(
    expect.arrayContaining(['%EE%E0'.repeat(2000), '%FB%FC'.repeat(2000)]),
  );
  expect(spellings('髙'.repeat(2000) + 'é')).toEqual([]);
});

test.each(['decode', 'encode', 'spellings'])('%s takes only a string', (method) => {
  expect(() => legacyDecoder('gbk')[method](1)).toThrow(/Expected a string/);
});
