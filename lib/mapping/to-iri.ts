// From a URI to an IRI, and which characters may stand raw in one that we write (draft §2.4).

import { textOf, type Reference } from '../base/arguments.js';
import { isASCII, LAST_ASCII, SPACE } from '../base/ascii.js';
import { isInEscapedSet, JOINERS_AND_SELECTORS } from '../base/characters.js';
import { MAX_MARKS } from '../base/limits.js';
import {
  ClusterWalk,
  isMark,
  isStable,
  normalizeBounded,
  replaceRunsOfMarks,
  writeInNFC,
} from '../base/nfc.js';
import { outputOf, splice, splicerOf } from '../base/splicer.js';
import {
  characterOf,
  codePointAt,
  lengthOf,
  skip,
  sliceOf,
  unitAt,
  unitsOf,
} from '../base/units.js';
import { unicodeDomain } from '../host/domain.js';
import { decodeNonASCII, escapedCodePointAt, escapedLength } from '../percent/decode.js';
import { NON_ASCII_SET } from '../percent/encode-sets.js';
import { escapeCodePoint, escapeNonASCII } from '../percent/encode.js';
import { locate } from '../syntax/components.js';
import { hostnameOf, recordOf, type URLRecord } from '../url/record.js';
import { withUnicodeHost } from './domain.js';

export interface ToIRIOptions {
  /** Whether the Punycode host of a special scheme is decoded. Default: true. */
  idna?: boolean | undefined;
}

/**
 * Converts a URI reference to an IRI reference for the same resource (draft §2.4).
 * Escapes stay where they stand for ASCII, for bytes that are not UTF-8, or for a character
 * that could not be seen or would not survive NFC.
 *
 * @example
 * toIRI('/th%C3%A9%20vert'); // '/thé%20vert'
 * toIRI('https://xn--r8jz45g.jp/'); // 'https://例え.jp/'
 */
export function toIRI(reference: Reference, options?: ToIRIOptions): string {
  const text = textOf(reference);
  return decodeReadable(options?.idna === false ? text : withUnicodeHost(text));
}

/** Most addresses have no escape beyond ASCII, and no Punycode. */
const MAY_DECODE = /%[89a-fA-F]|xn--/;

/**
 * The same address, decoded as by `toIRI`. No delimiter is decoded, so it is not parsed again.
 * @internal
 */
export function decodedRecord(url: URLRecord): URLRecord {
  const { href, special } = url;
  if (!MAY_DECODE.test(href)) return url;
  const hostname = hostnameOf(url);
  const host =
    special && hostname.includes('xn--') && isASCII(hostname) ? unicodeDomain(hostname) : hostname;
  const decoded = decodeReadable(
    host === hostname ? href : sliceOf(href, 0, url.hostStart) + host + sliceOf(href, url.hostEnd),
  );
  return decoded === href ? url : recordOf(decoded, special, locate(decoded));
}

const JOINER = new RegExp(`[${JOINERS_AND_SELECTORS}]`);

/** The raw text that may combine with what is before it: marks, or one character, such as a jamo. */
const MAY_COMBINE = /* @__PURE__ */ new RegExp(`\\p{M}{1,${MAX_MARKS + 1}}|[^\\0-\\x7F]?`, 'uy');

/** Decodes the non-ASCII escapes whose characters can be seen, and leave the text in NFC. */
export function decodeReadable(text: string): string {
  const decoded = decodeNonASCII(text);
  return decoded === text || isAllReadable(decoded) ? decoded : decodeOneByOne(text);
}

/** Whether a character can be seen, or is a joiner with something to join. */
function canBeSeen(codePoint: number, previous: number): boolean {
  return (
    !isInEscapedSet(codePoint) && !(previous <= LAST_ASCII && JOINER.test(characterOf(codePoint)))
  );
}

/** The units that have been found readable wherever they stand. */
const isAlwaysReadable = /* @__PURE__ */ new Uint8Array(0x10000);

/** Judges a text as a whole, which asks the engine for NFC once at most. */
function isAllReadable(text: string): boolean {
  let isKnownNFC = true;
  let marks = 0;
  let previous = 0;
  const length = lengthOf(text);
  for (let index = NON_ASCII_SET.skipASCII(text, 0); index < length; index++) {
    let codePoint = unitAt(text, index);
    if (codePoint <= LAST_ASCII || isAlwaysReadable[codePoint] === 1) {
      marks = 0;
    } else {
      codePoint = codePointAt(text, index);
      index += unitsOf(codePoint) - 1;
      marks = isMark(codePoint) ? marks + 1 : 0;
      if (marks > MAX_MARKS || !canBeSeen(codePoint, previous)) return false;
      if (!isStable(codePoint)) isKnownNFC = false;
      else if (codePoint <= 0xffff && canBeSeen(codePoint, SPACE)) isAlwaysReadable[codePoint] = 1;
    }
    previous = codePoint;
  }
  return isKnownNFC || normalizeBounded(text, 'NFC') === text;
}

/** As `decodeReadable`, character by character. */
function decodeOneByOne(text: string): string {
  const splicer = splicerOf(text);
  const walk = new ClusterWalk();
  let marksEnd = 0;
  let markCount = 0;
  for (let index = 0; index < lengthOf(text);) {
    const [codePoint, end, isEscaped] = spelledAt(text, index);
    if (index >= marksEnd) [marksEnd, markCount] = marksAt(text, index);
    const after = sliceOf(text, end, isEscaped ? skip(MAY_COMBINE, text, end) : end);
    const isDecoded =
      isEscaped &&
      markCount <= MAX_MARKS &&
      [...after].length <= MAX_MARKS &&
      canBeSeen(codePoint, walk.last) &&
      walk.admits(codePoint, after);
    if (isDecoded) splice(splicer, index, end, characterOf(codePoint));
    walk.add(isEscaped && !isDecoded ? unitAt(text, end - 1) : codePoint);
    index = end;
  }
  return outputOf(splicer);
}

/** The run of marks, raw or escaped, that starts at `index`. It may be empty. */
function marksAt(text: string, index: number): [end: number, count: number] {
  let count = 0;
  for (; index < lengthOf(text); count++) {
    const [codePoint, end] = spelledAt(text, index);
    if (!isMark(codePoint)) break;
    index = end;
  }
  return [index, count];
}

/** The character at `index`, which if it is not ASCII may be escaped. */
function spelledAt(
  text: string,
  index: number,
): [codePoint: number, end: number, isEscaped: boolean] {
  const escaped = escapedCodePointAt(text, index);
  const isEscaped = escaped !== undefined && escaped > LAST_ASCII;
  const codePoint = isEscaped ? escaped : codePointAt(text, index);
  return [codePoint, index + (isEscaped ? escapedLength : unitsOf)(codePoint), isEscaped];
}

/** For text with no escape to decode: escapes what `decodeReadable` would have left escaped. */
export function escapeUnreadable(text: string): string {
  if (isASCII(text) || isAllReadable(text)) return text;
  const bounded = replaceRunsOfMarks(text, (rest) => rest, escapeNonASCII);
  const canStay = (codePoint: number, walk: ClusterWalk): boolean =>
    canBeSeen(codePoint, walk.last);
  return writeInNFC(bounded, escapeCodePoint, canStay);
}
