// NFC and NFD, from the engine where it has them, and else from `iri-url/unorm`.

import { codedError } from '../checks/errors.js';
import { MAX_MARKS } from '../checks/sizes.js';
import { outputOf, splice, splicerOf } from './splicer.js';

export type NormalizationForm = 'NFC' | 'NFD';
export type Normalizer = (text: string, form: NormalizationForm) => string;

/** The key on `globalThis` under which `iri-url/unorm` leaves its `Normalizer` for all bundles. */
export const FALLBACK_KEY = Symbol.for('iri-url.normalize');

export { MAX_MARKS };

const OVERLONG_MARKS = /\p{M}{31}/u;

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
  const run = /\p{M}{31}/gu;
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
