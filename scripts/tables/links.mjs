// The tables of iri-url/links: the properties of UTS #58, and the top-level domains.

import { createRequire } from 'node:module';
import { readRanges } from '../unicode-data.mjs';

/** In the order of their values in lib/links/characters.ts. */
const TERMS = ['Hard', 'Include', 'Soft', 'Open', 'Close'];
const EMAIL = 8;

function packProperties() {
  const values = new Uint8Array(0x110000);
  for (const { first, last, fields } of readRanges('LinkTerm.txt')) {
    values.fill(TERMS.indexOf(fields[0] ?? 'Hard'), first, last + 1);
  }
  for (const { first, last } of readRanges('LinkEmail.txt')) {
    values.set(
      values.subarray(first, last + 1).map((term) => term | EMAIL),
      first,
    );
  }

  let packed = '';
  let start = 0;
  values.forEach((value, codePoint) => {
    if (value === values[codePoint + 1]) return;
    const length = codePoint + 1 - start;
    packed += String.fromCharCode(0x41 + value) + (length > 1 ? length.toString(36) : '');
    start += length;
  });
  return packed;
}

function distantOpeners() {
  return readRanges('LinkBracket.txt')
    .map(({ first, fields }) => ({ closer: first, opener: parseInt(fields[0] ?? '', 16) }))
    .filter(({ closer, opener }) => opener !== closer - 1)
    .map(({ closer, opener }) => `0x${closer.toString(16)}: 0x${opener.toString(16)}`);
}

/** @param {string[]} names */
function packNames(names) {
  const packed = names.toSorted().map((name, index, sorted) => {
    let shared = 0;
    while (shared < 9 && name[shared] === sorted[index - 1]?.[shared]) shared++;
    return shared + name.slice(shared);
  });
  return packed
    .join('')
    .replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export default function generate() {
  /** @type {string[]} */
  const names = createRequire(import.meta.url)('tlds');
  if (names.some((name) => /\d/.test(name))) throw new Error('A digit in a name cannot be packed');
  return {
    'lib/links/generated/properties.ts': `
      /**
       * Link_Term and Link_Email, as runs of code points. Each is a capital for the value (A is 0),
       * and then the length in base 36, unless that is 1.
       */
      export const PROPERTY_RUNS = '${packProperties()}';

      /** Link_Bracket, where that is not the code point before. */
      export const DISTANT_OPENERS: Record<number, number> = { ${distantOpeners().join(', ')} };`,
    'lib/links/generated/top-level-domains.ts': `
      /**
       * IANA's list, from the package \`tlds\`. Each name is a digit, for the units that it shares
       * with the name before, and then its other units.
       */
      export const PACKED_NAMES = '${packNames(names)}';`,
  };
}
