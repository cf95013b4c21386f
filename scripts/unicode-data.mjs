// Reads Unicode's data files, for the generators in tables/.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DATA_FOLDER } from './data-folder.mjs';

/**
 * The lines of a file that hold data, each cut into its fields.
 * @param {string} name
 */
export function readFields(name) {
  return readFileSync(join(DATA_FOLDER, 'unicode', name), 'utf8')
    .split(/\r?\n/)
    .map((line) => line.replace(/#.*/s, '').trim())
    .filter(Boolean)
    .map((line) => line.split(';').map((field) => field.trim()));
}

/**
 * The same, for a file whose first field is a code point, or a range such as `0041..005A`.
 * @param {string} name
 */
export function readRanges(name) {
  return readFields(name).map(([range = '', ...fields]) => {
    const [first = 0, last = first] = range.split('..').map((hex) => parseInt(hex, 16));
    return { first, last, fields };
  });
}

/**
 * The text that a field such as `0065 0301` spells.
 * @param {string} field
 */
export function textOfField(field) {
  const codePoints = field.split(' ').filter(Boolean);
  return String.fromCodePoint(...codePoints.map((hex) => parseInt(hex, 16)));
}
