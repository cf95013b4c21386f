// The tables of iri-url/links: the properties of UTS #58, and the top-level domains.

import { createRequire } from 'node:module';
import { domainToASCII } from 'node:url';
import { readRanges } from '../unicode-data.mjs';

/** In the order of their values in lib/links/characters.ts. */
const TERMS = ['Hard', 'Include', 'Soft', 'Open', 'Close'];
const EMAIL = TERMS.length;

const SIGNS = '(),:};=?{.';
const LETTERS = 'etnrsoiaclufdhpmgbyvxwkjqzSERITCAOLN';

function packProperties() {
  const values = new Uint8Array(0x110000);
  for (const { first, last, fields } of readRanges('LinkTerm.txt')) {
    values.fill(TERMS.indexOf(fields[0] ?? 'Hard'), first, last + 1);
  }
  for (const { first, last } of readRanges('LinkEmail.txt')) {
    values.set(
      values.subarray(first, last + 1).map((term) => term + EMAIL),
      first,
    );
  }

  /** @type {number[]} */
  const runValues = [];
  let packed = '';
  let start = 0;
  values.forEach((value, codePoint) => {
    if (value === values[codePoint + 1]) return;
    const rounds = Math.floor((codePoint - start) / LETTERS.length);
    if (value !== runValues.at(-2)) packed += SIGNS.charAt(value);
    packed += (rounds || '') + LETTERS.charAt((codePoint - start) % LETTERS.length);
    runValues.push(value);
    start = codePoint + 1;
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
    while (shared < SIGNS.length - 1 && name[shared] === sorted[index - 1]?.[shared]) shared++;
    return SIGNS.charAt(shared) + name.slice(shared);
  });
  return packed.join('');
}

export default function generate() {
  /** @type {string[]} */
  const names = createRequire(import.meta.url)('tlds');
  const asciiNames = names.map((name) => domainToASCII(name).replace(/^xn--/, '-'));
  return {
    'lib/links/generated/properties.ts': `
      /** Each stands for its index. These are the commonest in minified code, so they gzip best. */
      export const SIGNS = '${SIGNS}';
      export const LETTERS = '${LETTERS}';

      /**
       * Link_Term and Link_Email, as runs of code points. A run starts with a sign for its value,
       * unless that is the value of the run before last. Then comes its length, less one: a number
       * of ${LETTERS.length}s, unless that is 0, and a letter for the rest.
       */
      export const PROPERTY_RUNS = '${packProperties()}';

      /** Link_Bracket, where that is not the code point before. */
      export const DISTANT_OPENERS: Record<number, number> = { ${distantOpeners().join(', ')} };`,
    'lib/links/generated/top-level-domains.ts': `
      /**
       * IANA's top-level domains, from the package \`tlds\`, with \`-\` for \`xn--\`. Each is one of
       * \`SIGNS\`, for the length that it shares with the one before, and then the rest.
       */
      export const PACKED_NAMES = '${packNames(asciiNames)}';`,
  };
}
