// Which escapes may be shown as characters (draft §2.4, step 3).

import { hasEscapedSetCharacter, JOINERS_AND_SELECTORS } from '../unicode/characters.js';
import { hasOverlongMarks, MAX_MARKS, normalizeBounded } from '../unicode/normalization.js';
import { escapedCodePointAt, escapedLength, unescapeFrom } from '../unicode/unescape.js';

const MARK = /\p{M}/u;
const UNATTACHED_JOINER = new RegExp(`(?:^|[\\0-\\x7F])[${JOINERS_AND_SELECTORS}]`);

// The raw text that can combine with what stands before it: marks, or one character (a jamo, say).
const COMBINING_TEXT = /\p{M}{1,30}|[^\0-\x7F]/uy;

/** Decodes the non-ASCII escapes whose characters can be seen, and leave the text in NFC. */
export function decodeReadable(text: string): string {
  const decoded = unescapeFrom(0x80, text);
  if (decoded.length === text.length) return text;
  const isAllReadable =
    !hasEscapedSetCharacter(decoded) &&
    !UNATTACHED_JOINER.test(decoded) &&
    !hasOverlongMarks(decoded) &&
    isNFC(decoded);
  return isAllReadable ? decoded : decodeOneByOne(text);
}

function isNFC(text: string): boolean {
  return normalizeBounded(text, 'NFC') === text;
}

/** The character at `index`, raw or escaped, and the text that spells it. */
function characterAt(text: string, index: number): [character: string, spelling: string] {
  const escaped = escapedCodePointAt(text, index);
  const character = String.fromCodePoint(escaped < 0x80 ? (text.codePointAt(index) ?? 0) : escaped);
  return [
    character,
    escaped < 0x80 ? character : text.slice(index, index + escapedLength(escaped)),
  ];
}

/** Where the run of marks at `start` ends, and how many marks it has. */
function measureMarks(text: string, start: number): [end: number, count: number] {
  for (let end = start, count = 0; ; count++) {
    const [character, spelling] = characterAt(text, end);
    if (!MARK.test(character)) return [end, count];
    end += spelling.length;
  }
}

function decodeOneByOne(text: string): string {
  let result = '';
  let copied = 0;
  // The end of the result, from its last character that is no mark. That may be a hex digit of
  // an escape that stays, as a mark composes with an `A` wherever it comes from.
  let cluster = '';
  let marksEnd = 0;

  for (let index = 0; index < text.length;) {
    const [character, spelling] = characterAt(text, index);
    const isMark = MARK.test(character);
    if (isMark && index >= marksEnd) {
      const [end, count] = measureMarks(text, index);
      marksEnd = end;
      if (count > MAX_MARKS) {
        index = end;
        cluster = text.charAt(end - 1);
        continue;
      }
    }

    const end = index + spelling.length;
    if (spelling !== character) {
      COMBINING_TEXT.lastIndex = end;
      const after = COMBINING_TEXT.exec(text)?.[0] ?? '';
      // Only a mark reaches back past the character before it.
      const before = isMark ? cluster : ([...cluster].pop() ?? '');
      if (!isReadable(before, character, after)) {
        index = end;
        cluster = spelling.slice(-1);
        continue;
      }
      result += text.slice(copied, index) + character;
      copied = end;
    }
    index = end;
    cluster = isMark ? cluster + character : character;
  }
  return result + text.slice(copied);
}

function isReadable(before: string, character: string, after: string): boolean {
  // Raw text on either side may be out of NFC already, which is not this character's doing.
  const nfc = (part: string): string => normalizeBounded(part, 'NFC');
  return (
    !hasEscapedSetCharacter(character) &&
    !(UNATTACHED_JOINER.test(character) && before.slice(-1) < '\x80') &&
    nfc(before + character + after) === nfc(before) + character + nfc(after)
  );
}
