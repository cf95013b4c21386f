// Which escapes may be shown as characters (draft §2.4, step 3).

import { hasEscapedSetCharacter, JOINERS_AND_SELECTORS } from '../unicode/characters.js';
import { hasOverlongMarks, MAX_MARKS, normalizeBounded } from '../unicode/normalization.js';
import { ESCAPED_CHARACTER, unescapeNonASCII } from '../unicode/unescape.js';

const MARK = /\p{M}/u;
// Runs of ASCII are taken whole, or a long `data:` URL would need an entry for each letter.
const CHARACTER = new RegExp(`${ESCAPED_CHARACTER}|%?[\0-$&-\x7F]+|[^]`, 'giu');
const UNATTACHED_JOINER = new RegExp(`[${JOINERS_AND_SELECTORS}](?<![^\\0-\\x7F].)`);

// The raw text that can combine with what stands before it: marks, or one character (a jamo, say).
const COMBINING_TEXT = /^(?:\p{M}+|[^\0-\x7F])/u;

/** Decodes the non-ASCII escapes whose characters can be seen, and leave the text in NFC. */
export function decodeReadable(text: string): string {
  const decoded = unescapeNonASCII(text);
  return decoded === text || isAllReadable(decoded) ? decoded : decodeOneByOne(text);
}

/** Whether every non-ASCII character of `text` may stand raw. */
export function isAllReadable(text: string): boolean {
  return (
    !hasEscapedSetCharacter(text) &&
    !UNATTACHED_JOINER.test(text) &&
    !hasOverlongMarks(text) &&
    nfc(text) === text
  );
}

function nfc(text: string): string {
  return normalizeBounded(text, 'NFC');
}

/** For text in which only some characters are readable. */
export function decodeOneByOne(text: string): string {
  const spellings = text.match(CHARACTER) ?? [];
  const characterAt = (index: number): string => unescapeNonASCII(spellings[index] ?? '');
  // The end of the result, from its last character that is no mark. That may be a hex digit of
  // an escape that stays, as a mark composes with an `A` wherever it comes from.
  let cluster = '';
  let marksStart = 0;
  let marksEnd = 0;

  return spellings
    .map((spelling, index) => {
      if (index >= marksEnd) {
        marksStart = marksEnd = index;
        while (MARK.test(characterAt(marksEnd))) marksEnd++;
      }
      const isBounded = marksEnd - marksStart <= MAX_MARKS;
      const extendsCluster = isBounded && index < marksEnd;
      const character = characterAt(index);
      const isDecoded =
        isBounded &&
        character !== spelling &&
        // Only a mark reaches back past the character before it.
        isReadable(
          extendsCluster ? cluster : cluster.slice(-2),
          character,
          spellings.slice(index + 1, index + 2 + MAX_MARKS).join(''),
        );
      const written = isDecoded ? character : spelling;
      cluster =
        written !== character ? written.slice(-1) : extendsCluster ? cluster + written : written;
      return written;
    })
    .join('');
}

function isReadable(before: string, character: string, rest: string): boolean {
  const after = COMBINING_TEXT.exec(rest)?.[0] ?? '';
  return (
    !hasEscapedSetCharacter(character) &&
    !hasOverlongMarks(after) &&
    !(UNATTACHED_JOINER.test(character) && before.slice(-1) < '\x80') &&
    // Raw text on either side may be out of NFC already, which is not this character's doing.
    nfc(before + character + after) === nfc(before) + character + nfc(after)
  );
}
