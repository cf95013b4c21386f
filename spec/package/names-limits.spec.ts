import { outcomeAtLimit } from '../support/heap.js';

const FEW = ['shift_jis', 'euc-jp', 'windows-1252'];
const MANY = [...FEW, 'gbk', 'gb18030', 'big5', 'euc-kr', 'windows-1251', 'koi8-r', 'iso-8859-2'];

/** Adds a name, looks for it and for a full segment of bytes, and deletes it. */
function outcomeOf(name, labels) {
  return outcomeAtLimit(
    'iri-url/names',
    `(() => {
      const encodings = ${JSON.stringify(labels)}.map(require('iri-url/encodings').legacyDecoder);
      const index = new NameIndex({ encodings, ignoreCase: true, ignoreAccents: true });
      const name = ${name};
      index.add(name, 1);
      const segments = [name, name.slice(1), new Uint8Array(65536).fill(0xff)];
      const statuses = segments.map((segment) => index.lookup(segment).status);
      return { statuses, isDeleted: index.delete(name) };
    })()`,
  );
}

test.each([
  ["'\\xE9'.repeat(65536)", FEW],
  ["'\\u1F82'.repeat(65536)", FEW],
  ["'東'.repeat(65536)", FEW],
  ["'각'.repeat(65536)", FEW],
  ["('a' + '\\u0301\\u0323'.repeat(15)).repeat(2114)", FEW],
  // Shift_JIS and EUC-JP each spell this kanji in two ways.
  ["'東'.repeat(1000) + '纊'.repeat(6)", FEW],
  ["'東'.repeat(100) + '纊'.repeat(6)", MANY],
])('takes the name %s', (name, labels) => {
  const statuses = ['found', 'missing', 'missing'];
  expect(outcomeOf(name, labels)).toEqual({ statuses, isDeleted: true });
});

test.each([
  ["'a'.repeat(65537)", []],
  ["'東'.repeat(65530) + '纊'.repeat(6)", FEW],
  ["'a'.repeat(65530) + '纊'.repeat(6)", MANY],
])('refuses the name %s', (name, labels) => {
  expect(outcomeOf(name, labels)).toBe('ERR_INPUT_TOO_LONG');
});
