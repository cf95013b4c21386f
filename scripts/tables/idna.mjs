// The tables of `iri-url/idna`. lib/idna/tables.ts unpacks them, and says how they are laid out.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readRanges, textOfField } from '../unicode-data.mjs';
import { DATA_FOLDER } from '../data-folder.mjs';

/** The bidi classes that RFC 5893 tells apart. It allows no other in a bidi domain. */
const BIDI_GROUPS = {
  L: ['L'],
  R: ['R', 'AL'],
  EN: ['EN'],
  AN: ['AN'],
  NSM: ['NSM'],
  neutral: ['ES', 'CS', 'ET', 'ON', 'BN'],
};

const VIRAMA = '9';

/**
 * The fields of a file, by code point.
 * @param {string} name
 */
function byCodePoint(name) {
  /** @type {string[][]} */
  const table = new Array(0x110000);
  for (const { first, last, fields } of readRanges(name)) table.fill(fields, first, last + 1);
  return table;
}

/** The file of bidi classes lists all that is assigned, with its General_Category in a comment. */
function readMarks() {
  const text = readFileSync(join(DATA_FOLDER, 'unicode', 'DerivedBidiClass.txt'), 'utf8');
  const isMark = new Uint8Array(0x110000);
  for (const [, first = '', last = first] of text.matchAll(/^(\w+)(?:\.\.(\w+))? *;.*?# M/gm)) {
    isMark.fill(1, parseInt(first, 16), parseInt(last, 16) + 1);
  }
  return isMark;
}

/**
 * Each number is in base 45, low digit first. Its last digit is written from `#` on, and the
 * others from `P` on.
 * @param {number[]} numbers
 */
function pack(numbers) {
  const codes = numbers.flatMap((number) => {
    const digits = [];
    for (; number >= 45; number = Math.floor(number / 45)) digits.push(0x50 + (number % 45));
    return [...digits, 0x23 + number];
  });
  return JSON.stringify(String.fromCharCode(...codes));
}

/**
 * Makes 0, -1, 1, -2 into 0, 1, 2, 3.
 * @param {number} delta
 */
const unsigned = (delta) => (delta < 0 ? -2 * delta - 1 : 2 * delta);

/** @param {string[][]} statuses */
function packMappings(statuses) {
  /** @type {Record<'gaps' | 'lengths' | 'deltas', number[]>} */
  const { gaps, lengths, deltas } = { gaps: [], lengths: [], deltas: [] };
  /** @type {number[]} */
  const previous = [];
  let source = 0;
  statuses.forEach(([status, field = ''], codePoint) => {
    if (status !== 'mapped' && status !== 'ignored') return;
    const mapping = Array.from(textOfField(field), (character) => character.codePointAt(0) ?? 0);
    gaps.push(codePoint - source);
    source = codePoint;
    lengths.push(mapping.length);
    mapping.forEach((target, place) => {
      deltas.push(unsigned(target - (previous[place] ?? 0)));
      previous[place] = target;
    });
  });
  return `export const MAPPING_GAPS: string = ${pack(gaps)};

    export const MAPPING_LENGTHS: string = ${pack(lengths)};

    export const MAPPING_DELTAS: string = ${pack(deltas)};`;
}

/** @param {string[][]} statuses */
function packKinds(statuses) {
  const bidiClasses = byCodePoint('DerivedBidiClass.txt');
  const combiningClasses = byCodePoint('DerivedCombiningClass.txt');
  const joiningTypes = byCodePoint('DerivedJoiningType.txt');
  const isMark = readMarks();

  /** @param {number} codePoint */
  function kindOf(codePoint) {
    const [bidiClass = ''] = bidiClasses[codePoint] ?? [];
    const [joining = 'U'] = joiningTypes[codePoint] ?? [];
    return JSON.stringify({
      bidi: Object.entries(BIDI_GROUPS).find(([, all]) => all.includes(bidiClass))?.[0] ?? 'other',
      joining,
      isMark: isMark[codePoint] === 1,
      isVirama: combiningClasses[codePoint]?.[0] === VIRAMA,
    });
  }

  const kinds = ['undefined'];
  /** @type {{ kind: number, length: number }[]} */
  const runs = [];
  statuses.forEach(([status], codePoint) => {
    const run = runs.at(-1);
    // What is mapped has no kind, so it may lengthen any run.
    if (run && (status === 'mapped' || status === 'ignored')) return void run.length++;
    const source = status === 'disallowed' ? 'undefined' : kindOf(codePoint);
    if (!kinds.includes(source)) kinds.push(source);
    const kind = kinds.indexOf(source);
    if (run?.kind === kind) run.length++;
    else runs.push({ kind, length: 1 });
  });
  // All that is past the table is disallowed.
  runs.pop();

  return `export const KINDS: (Kind | undefined)[] = [${kinds.join(',')}];

    export const RUN_KINDS: string = ${pack(runs.map(({ kind }) => kind))};

    export const RUN_LENGTHS: string = ${pack(runs.map(({ length }) => length))};`;
}

export default function generate() {
  const statuses = byCodePoint('IdnaMappingTable.txt');
  return {
    'lib/idna/generated/kinds.ts': `import type { Kind } from '../kind.js';\n\n${packKinds(statuses)}`,
    'lib/idna/generated/mappings.ts': packMappings(statuses),
  };
}
