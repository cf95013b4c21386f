// Unicode's files, read apart from the generators so that the tests can judge those.

import { readLines } from '../support/data.js';

export function readUnicodeFields(name) {
  return readLines(`unicode/${name}`)
    .filter((line) => /^[\dA-F]{4}/.test(line))
    .map((line) => line.split(/\s*[;#]\s*/));
}

export function readConfusables() {
  const textOf = (field) =>
    String.fromCodePoint(...field.split(' ').map((hex) => parseInt(hex, 16)));
  return Object.fromEntries(
    readUnicodeFields('confusables.txt').map(([from, to]) => [textOf(from), textOf(to)]),
  );
}
