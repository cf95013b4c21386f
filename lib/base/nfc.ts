// NFC and NFD, from the engine where it has them, and else from `iri-url/unorm`.

import { LAST_ASCII } from './ascii.js';
import { codedError } from './errors.js';
import { MAX_MARKS } from './limits.js';
import { detached, outputOf, splice, splicerOf } from './splicer.js';
import { characterOf, codePointAt, unitsOf } from './units.js';

export type NormalizationForm = 'NFC' | 'NFD';
export type Normalizer = (text: string, form: NormalizationForm) => string;

/** The key on `globalThis` under which `iri-url/unorm` leaves its `Normalizer` for all bundles. */
export const FALLBACK_KEY = Symbol.for('iri-url.normalize');

const OVERLONG_MARKS = /* @__PURE__ */ new RegExp(`\\p{M}{${MAX_MARKS + 1}}`, 'u');

let engineNormalizes: boolean | undefined;

/** Normalizes text that is known to have no overlong run of marks. */
export function normalizeBounded(text: string, form: NormalizationForm): string {
  if ((engineNormalizes ??= 'e\u0301'.normalize?.() === '\xE9')) return text.normalize(form);
  const fallback = (globalThis as { [FALLBACK_KEY]?: Normalizer })[FALLBACK_KEY];
  if (fallback) return fallback(text, form);
  throw codedError(
    Error,
    'ERR_NO_NORMALIZE',
    "This engine cannot normalize Unicode: import 'iri-url/unorm'",
  );
}

export function hasOverlongMarks(text: string): boolean {
  return OVERLONG_MARKS.test(text);
}

/** Normalizes any text in linear time, by leaving each overlong run of marks as it is. */
export function normalizeText(text: string, form: NormalizationForm): string {
  const normalize = (bounded: string): string => normalizeBounded(bounded, form);
  return replaceRunsOfMarks(text, normalize, (marks) => marks);
}

/** Cuts `text` round its overlong runs of marks, and writes each piece anew. */
export function replaceRunsOfMarks(
  text: string,
  writeRest: (rest: string) => string,
  writeRun: (marks: string) => string,
): string {
  if (!hasOverlongMarks(text)) return writeRest(text);

  // A run is read in pieces, as a loop under the `u` flag takes stack for every character.
  const run = new RegExp(OVERLONG_MARKS, 'gu');
  const restOfRun = /\p{M}{1,4096}/uy;
  const splicer = splicerOf(text);
  let end = 0;
  for (let match; (match = run.exec(text)); run.lastIndex = end) {
    splice(splicer, end, match.index, writeRest(text.slice(end, match.index)));
    restOfRun.lastIndex = end = run.lastIndex;
    while (restOfRun.test(text)) end = restOfRun.lastIndex;
    splice(splicer, match.index, end, writeRun(text.slice(match.index, end)));
  }
  splice(splicer, end, text.length, writeRest(text.slice(end)));
  return outputOf(splicer);
}

// NFC works within a cluster: a character, and those after it that can combine with it.

/** What NFC makes of a character. A `stable` one starts a cluster, and by itself stays. */
type Role = 'stable' | 'unstable' | 'mark' | 'combining';

// Asking the engine takes as long as a parse, so the answers are kept, in rows of 256.
const roles: Role[][] = [];

function roleOf(codePoint: number): Role {
  return ((roles[codePoint >> 8] ??= [])[codePoint & 0xff] ??= findRole(characterOf(codePoint)));
}

function findRole(character: string): Role {
  if (/\p{M}/u.test(character)) return 'mark';
  // Besides marks, only Hangul vowels and finals and two Kirat Rai vowels compose backwards.
  const combiningLetter = /[\u1161-\u1175\u11A8-\u11C2\u{16D67}\u{16D68}]/u;
  if (combiningLetter.test(character)) return 'combining';
  return nfc(character) === character ? 'stable' : 'unstable';
}

/** Text has few distinct clusters, and the engine is slow to answer for each. */
const knownNFC = new Map<string, string>();
const MAX_KNOWN = 4096;

function nfc(cluster: string): string {
  let normalized = knownNFC.get(cluster);
  if (normalized === undefined) {
    if (knownNFC.size === MAX_KNOWN) knownNFC.clear();
    // A copy, as the cluster may be cut from a large text.
    const copy = detached(cluster);
    knownNFC.set(copy, (normalized = normalizeBounded(copy, 'NFC')));
  }
  return normalized;
}

export function isMark(codePoint: number): boolean {
  return roleOf(codePoint) === 'mark';
}

/** Whether no text that is made of such characters is changed by NFC. */
export function isStable(codePoint: number): boolean {
  return roleOf(codePoint) === 'stable';
}

function continuesCluster(codePoint: number): boolean {
  const role = roleOf(codePoint);
  return role === 'mark' || role === 'combining';
}

/** Where each cluster of `text` starts and ends. */
export function* clustersOf(text: string): Generator<[start: number, end: number], void> {
  for (let start = 0, end = 0; start < text.length; start = end) {
    do end += unitsOf(codePointAt(text, end));
    while (end < text.length && continuesCluster(codePointAt(text, end)));
    yield [start, end];
  }
}

/** Follows a text as it is written, and knows the cluster that is open at its end. */
export class ClusterWalk {
  /** The number of marks at the end. */
  marks = 0;
  /** The last code point. */
  last = 0;
  /** From the last character that is no mark. That may be a hex digit, as any `A` composes. */
  #cluster = '';

  /** Notes a character that was written, or the last unit of an escape. */
  add(codePoint: number): void {
    this.last = codePoint;
    this.marks = codePoint > LAST_ASCII && isMark(codePoint) ? this.marks + 1 : 0;
    // An overlong run is never normalized, so only its end need be known.
    const isKept = this.marks > 0 && this.marks <= MAX_MARKS;
    this.#cluster = isKept ? this.#cluster + characterOf(codePoint) : characterOf(codePoint);
  }

  /**
   * Whether NFC would leave a character as it is, if it came next and `after` followed. The two
   * sides may be out of NFC already, which is not this character's doing.
   */
  admits(codePoint: number, after = ''): boolean {
    if (after === '' && !continuesCluster(codePoint)) return isStable(codePoint);
    // Only a mark reaches back past the character before it.
    const before = isMark(codePoint) ? this.#cluster : this.#cluster.slice(-2);
    const character = characterOf(codePoint);
    const whole = before + character + after;
    const normalized = nfc(whole);
    return normalized === whole || normalized === nfc(before) + character + (after && nfc(after));
  }
}

/**
 * Replaces each character that NFC would change, move or merge, or that `canStay` refuses, with
 * the ASCII from `write`. So goes each mark past the thirtieth in a row.
 */
export function writeInNFC(
  text: string,
  write: (codePoint: number) => string,
  canStay?: (codePoint: number, walk: ClusterWalk) => boolean,
): string {
  const splicer = splicerOf(text);
  const walk = new ClusterWalk();
  for (let index = 0, end; index < text.length; index = end) {
    const codePoint = codePointAt(text, index);
    end = index + unitsOf(codePoint);
    const isBounded = walk.marks < MAX_MARKS || !isMark(codePoint);
    if (
      codePoint <= LAST_ASCII ||
      (isBounded && canStay?.(codePoint, walk) !== false && walk.admits(codePoint))
    ) {
      walk.add(codePoint);
    } else {
      const written = write(codePoint);
      splice(splicer, index, end, written);
      walk.add(written.charCodeAt(written.length - 1));
    }
  }
  return outputOf(splicer);
}
