// What the tests know of bytes and encodings, apart from the library.

import { runsOf } from '../support/property.js';

export const MULTI_BYTE = ['big5', 'euc-jp', 'euc-kr', 'gb18030', 'gbk', 'shift_jis'];

export const SINGLE_BYTE = [
  ...[2, 3, 4, 5, 6, 7, 8, '8-i', 10, 13, 14, 15, 16].map((part) => `iso-8859-${part}`),
  ...[874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258].map((page) => `windows-${page}`),
  ...['ibm866', 'koi8-r', 'koi8-u', 'macintosh', 'x-mac-cyrillic', 'x-user-defined'],
];

/** The bytes that a URI spells, one to a character. */
export function bytesOf(uri) {
  return uri.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
}

/** All indexes below `length` in a full run, and else about `size` of them, an odd step apart. */
function sampledIndexes(length, size) {
  const step = runsOf(length) === length ? 1 : Math.floor(length / size) | 1;
  return Array.from({ length: Math.ceil(length / step) }, (_, index) => index * step);
}

export function sampleOf(list) {
  return sampledIndexes(list.length, 30).map((index) => list[index]);
}

/** Of the sequences that take one byte from each list. */
export function sampleOfSequences(lists) {
  const count = lists.reduce((product, list) => product * list.length, 1);
  return sampledIndexes(count, 150).map((number) =>
    lists.map((list) => {
      const byte = list[number % list.length];
      number = Math.floor(number / list.length);
      return byte;
    }),
  );
}

export function range(first, last) {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

export function escapeOf(byte) {
  return `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
}

export function escapesOf(bytes) {
  return bytes.map(escapeOf).join('');
}
