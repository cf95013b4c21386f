// Unicode's own test of UTS #46, under the Standard's flags.

import { readLines } from '../support/data.js';

/** The errors of VerifyDnsLength, CheckHyphens and UseSTD3ASCIIRules, and those of ToUnicode alone. */
const UNCHECKED = ['A4_1', 'A4_2', 'V2', 'V3', 'U1', 'X4_2'];

const textOf = (field) =>
  field
    .replace(/^""$/, '')
    .replace(/\\u(\w{4})|\\x\{(\w+)\}/g, (_, short, long) =>
      String.fromCodePoint(parseInt(short ?? long, 16)),
    );

export function readUnicodeFields(name) {
  return readLines(`unicode/${name}`)
    .map((line) => line.replace(/#.*/s, ''))
    .filter((line) => line.includes(';'))
    .map((line) => line.split(';').map((field) => field.replace(/^[ \t]+|[ \t\r]+$/g, '')));
}

/** Each has an `input`, its `unicode` form, and an `output` that is `null` for a failure. */
export function readUnicodeCases() {
  return readUnicodeFields('IdnaTestV2.txt').map(
    ([source, unicode, unicodeStatus, ascii, asciiStatus]) => {
      const errors = (asciiStatus || unicodeStatus).match(/\w+/g) ?? [];
      const fails = errors.some((error) => !UNCHECKED.includes(error));
      return {
        input: textOf(source),
        unicode: textOf(unicode || source),
        output: fails ? null : textOf(ascii || unicode || source),
      };
    },
  );
}

/** The code points that have a combining class other than 0. */
export function readNonStarters() {
  return readUnicodeFields('DerivedCombiningClass.txt')
    .filter(([, combiningClass]) => combiningClass !== '0')
    .flatMap(([range]) => codePointsOf(range));
}

export function codePointsOf(range) {
  const [first, last = first] = range.split('..').map((hex) => parseInt(hex, 16));
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
}
