// The characters that a label may hold at all, and those that it may hold only in their place.

import { hasOverlongMarks } from '../../base/nfc.js';
import { codePointAt } from '../../base/units.js';
import { JOINER } from '../characters/invisible.js';
import { asciiLookOf } from '../characters/look-alikes.js';
import { unpack } from '../characters/packed.js';
import { ALLOWED_BOUNDS } from '../generated/identifier-status.js';
import type { Rules } from './label.js';

/** What Chromium takes out of the allowed characters: hyphens and quotes, and rare letters. */
const BLOCKED =
  /[\u02BB\u02BC\u058A\u2010\u2019\u2027\u30A0\u01CD-\u01DC\u1E00-\u1E9B\u1F00-\u1FFF\uA720-\uA7FF]/;

/** Letters of African alphabets that UTS #39 allows, and that read as y, i, u and v. */
const PHONETIC = /[ɣɨɩʉʋ]/;

const SIGNS = /[^\p{L}\p{M}\p{Nd}]|(?=\p{scx=Common})[\p{L}\p{M}]/gu;
const STRAY_GERESH = /(?<!\p{sc=Hebr})[\u05F3\u05F4]/u;
const STRAY_TSHEG = /(?<!\p{sc=Tibt})\u0F0B/u;

let allowed: Uint8Array | undefined;

function unpackAllowed(): Uint8Array {
  const bounds = unpack(ALLOWED_BOUNDS);
  const table = new Uint8Array(bounds.at(-1) ?? 0);
  for (let index = 0; index < bounds.length; index += 2)
    table.fill(1, bounds[index], bounds[index + 1]);
  return table;
}

/** Whether a character is in everyday use, by UTS #39 §3.1. */
export function isAllowedInIdentifiers(character: string): boolean {
  return (allowed ??= unpackAllowed())[codePointAt(character, 0)] === 1;
}

function isForbiddenLookAlike(sign: string): boolean {
  return asciiLookOf(sign) !== undefined && (!isAllowedInIdentifiers(sign) || BLOCKED.test(sign));
}

export const REPERTOIRE_RULES: Rules = {
  // Joiners have a rule of their own.
  notAllowed: ({ text }) =>
    [...text].some((one) => !isAllowedInIdentifiers(one) && !JOINER.test(one)),
  blocked: ({ text }) => BLOCKED.test(text),
  phonetic: ({ text }) => PHONETIC.test(text),
  overlongMarks: ({ text }) => hasOverlongMarks(text),
};

export const PLACEMENT_RULES: Rules = {
  // The repertoire refuses these too, but could only call them symbols.
  signForASCII: ({ text }) => text.match(SIGNS)?.some(isForbiddenLookAlike) ?? false,
  thornOrEth: ({ text, topLevel }) => /[þð]/.test(text) && topLevel !== 'is' && topLevel !== 'fo',
  schwa: ({ text, topLevel }) => text.includes('ə') && topLevel !== 'az',
  middleDot: ({ text, topLevel }) => (topLevel === 'cat' ? /(?<!l)·|·(?!l)/ : /·/).test(text),
  strayGeresh: ({ text }) => STRAY_GERESH.test(text),
  strayTsheg: ({ text }) => STRAY_TSHEG.test(text),
};
