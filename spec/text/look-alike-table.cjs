// Writes lib/text/look-alike-table.ts: `node spec/text/look-alike-table.cjs`, then `npm run format`.

const { writeFileSync } = require('node:fs');
const { join } = require('node:path');
const confusables = require('unhomoglyph/data.json');

// The library knows full-width ASCII and the mathematical alphabets by their ranges.
const LEFT_OUT = /[\0-\x7F\uFF01-\uFF5E\u{1D400}-\u{1D7FF}]/u;
const PLAIN_SPELLINGS = { "''": '"', rn: 'm' };

/** The characters that look like ASCII, under the text that each looks like. */
function lookAlikeTable() {
  const table = {};
  for (let codePoint = 0; codePoint < 0x20000; codePoint++) {
    const character = String.fromCodePoint(codePoint);
    // The confusables lack the small and vertical forms of some delimiters.
    const ascii = [
      confusables[character]?.match(/^[!-~]+$/),
      character.normalize('NFKC').match(/^[!-/:-@[-`{-~]$/),
    ].find(Boolean)?.[0];
    if (!ascii || LEFT_OUT.test(character)) continue;
    const key = PLAIN_SPELLINGS[ascii] ?? ascii;
    table[key] = (table[key] ?? '') + character;
  }
  return table;
}

function escaped(character) {
  const hex = character.codePointAt(0).toString(16).toUpperCase();
  return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`;
}

if (require.main === module) {
  const rows = Object.entries(lookAlikeTable()).map(
    ([ascii, characters]) =>
      `${JSON.stringify(ascii)}: '${[...characters].map(escaped).join('')}',`,
  );
  writeFileSync(
    join(__dirname, '../../lib/text/look-alike-table.ts'),
    `// Written by spec/text/look-alike-table.cjs from Unicode's confusables data (UTS #39).
// Only the rows that lead to ASCII are here, so that only \`skeleton\` loads the whole table.

export const LOOK_ALIKE_TABLE: Record<string, string> = {\n${rows.join('\n')}\n};\n`,
  );
}

module.exports = { lookAlikeTable };
