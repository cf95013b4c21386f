// Ignoring letter case. It is the `i` flag, but that flag takes two non-ASCII letters for ASCII ones.

import { replaceEach } from '../base/splicer.js';
import type { Captures } from './regexp.js';

/**
 * The long s and the Kelvin sign. In the text that is matched, each is replaced by a control
 * character, which has no case and is never raw in input.
 */
const TWINS = [
  { letter: '\u017F', ascii: 's', standIn: '\x1A' },
  { letter: '\u212A', ascii: 'k', standIn: '\x1B' },
];

const HAS_TWIN = new RegExp(`[${TWINS.map(({ letter }) => letter).join('')}]`);

/** The pieces of a regular expression, as far as is needed to find those that match a character. */
const PIECE = new RegExp(
  [
    /\(\?<[^=!][^>]*>|\\k<[^>]*>/, // The name of a group.
    /\\[pPu]\{[^}]*\}|\\u[\da-fA-F]{4}/,
    /\\?[^]/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** A class, a property, or one of the letters by itself. */
const MAY_MATCH_TWIN = /^(?:\[|\\[pP]|\u017F|\u212A|\\u\{?0*(?:17[fF]|212[aA])\}?$)/;

/** The `exec` of a valid regular expression that ignores case: by its flag `i`, or by `(?i:…)`. */
export function caselessExec(source: string, flags: string): (text: string) => Captures | null {
  const regexp = new RegExp(withTwinsApart(source, flags.includes('v') ? 'v' : 'u'), flags);
  return (text) => {
    if (!HAS_TWIN.test(text)) return regexp.exec(text);
    const groups = regexp.exec(swapTwins(text, 'letter', 'standIn'));
    return groups?.map((group) => group && swapTwins(group, 'standIn', 'letter')) ?? null;
  };
}

function swapTwins(text: string, from: 'letter' | 'standIn', to: 'letter' | 'standIn'): string {
  return TWINS.reduce((swapped, twin) => swapped.replaceAll(twin[from], twin[to]), text);
}

function withTwinsApart(source: string, flag: string): string {
  let output = '';
  let atom = '';
  let classDepth = 0;
  for (const piece of source.match(PIECE) ?? []) {
    atom += piece;
    if (piece === '[' && (classDepth === 0 || flag === 'v')) classDepth++;
    if (piece === ']') classDepth--;
    if (classDepth > 0) continue;
    output += MAY_MATCH_TWIN.test(atom) ? mendedAtom(atom, flag) : atom;
    atom = '';
  }
  return output;
}

/** Makes an atom match a stand-in where it holds the letter, and an ASCII twin on its own merit. */
function mendedAtom(atom: string, flag: string): string {
  const exact = new RegExp(`^${atom}$`, flag);
  const caseless = new RegExp(`^${atom}$`, `${flag}i`);
  let missing = '';
  let unwanted = '';
  const mend = (character: string, isWanted: boolean): void => {
    if (caseless.test(character) === isWanted) return;
    if (isWanted) missing += character;
    else unwanted += character;
  };
  for (const { letter, ascii, standIn } of TWINS) {
    mend(standIn, exact.test(letter));
    const [holdsSmall, holdsCapital] = [exact.test(ascii), exact.test(ascii.toUpperCase())];
    // If it holds just one of the two, that one decides for the engine too.
    if (holdsSmall === holdsCapital) mend(ascii, holdsSmall);
  }
  if (!missing && !unwanted) return atom;
  return `(?:${unwanted && `(?![${unwanted}])`}${atom}${missing && `|[${missing}]`})`;
}

/** The same for all texts that differ only in case, and for a few more: `ß` gives `SS`. */
export function caselessKey(text: string): string {
  return text.toLowerCase().toUpperCase();
}

/** For each key, the first non-ASCII letter that was seen with it. */
const firstWithKey = new Map<string, string>();

/** Gives one text for exactly those that `caselessExec` takes alike, and moves no character. */
export function foldInPlace(text: string): string {
  return replaceEach(text, /[A-Z]+|(?![a-z])\p{Changes_When_Casemapped}/gu, (letters) => {
    if (letters < '\x80') return letters.toLowerCase();
    const key = caselessKey(letters);
    if (!firstWithKey.has(key)) firstWithKey.set(key, letters);
    return firstWithKey.get(key) as string;
  });
}
