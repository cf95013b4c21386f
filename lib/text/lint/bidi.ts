// The two rules of RFC 3987 §4.2, for each component that it suggests.

import { WIDE_DOTS } from '../../base/characters.js';
import { RIGHT_TO_LEFT, RTL_BLOCKS } from '../characters/direction.js';
import type { ComponentSpans } from '../component-spans.js';
import { between, characterAfter, characterBefore, matchedPieces, type Piece } from '../span.js';
import { warning, type Finding } from './finding.js';

// Modifier letters and styled digits that have no direction.
const WEAK_ELSEWHERE =
  '\\u02B9\\u02BA\\u02C6-\\u02CF\\u02EC\\u0374\\u2E2F\\uA67F\\uA717-\\uA71F\\uA788\\uFF10-\\uFF19' +
  '\\u{1CCF0}-\\u{1CCF9}\\u{1D7CE}-\\u{1D7FF}\\u{1FBF0}-\\u{1FBF9}';

/** The letters, spacing marks and digits of class L. */
export const LEFT_TO_RIGHT = new RegExp(
  `(?![\\d${RTL_BLOCKS}${WEAK_ELSEWHERE}])[\\p{L}\\p{Mc}\\p{Nd}]`,
  'u',
);

const LABELS = new RegExp(`[^.${WIDE_DOTS}]+`, 'g');
const EXTENSIONS = /(?:\.[a-z\d]{1,8}){1,2}$/i;

// These take the direction of the letter before them.
const DIRECTIONLESS = /[\p{Mn}\p{Me}\p{Default_Ignorable_Code_Point}]/gu;

function withoutExtension(segment: Piece): Piece {
  const text = segment.text.replace(EXTENSIONS, '');
  return { index: segment.index, length: text.length, text };
}

function brokenRule(component: string): string | undefined {
  const text = component.replace(DIRECTIONLESS, '');
  if (!RIGHT_TO_LEFT.test(text)) return undefined;
  if (LEFT_TO_RIGHT.test(text)) return 'has both right-to-left and left-to-right characters';
  const ends = [characterAfter(text, 0), characterBefore(text, text.length)];
  return ends.every((end) => RIGHT_TO_LEFT.test(end))
    ? undefined
    : 'has right-to-left characters, but does not start and end with them';
}

export function lintBidi(text: string, spans: ComponentSpans): Finding[] {
  if (!RIGHT_TO_LEFT.test(text)) return [];
  const absent = between(0, 0);
  const { userinfo = absent, host = absent, path, query, fragment, special } = spans;
  return [
    matchedPieces(text, /[^:]+/g, userinfo),
    matchedPieces(text, LABELS, host),
    matchedPieces(text, special ? /[^/\\]+/g : /[^/]+/g, path).map(withoutExtension),
    matchedPieces(text, /[^&;=]+/g, query),
    matchedPieces(text, /.+/gs, fragment),
  ]
    .flat()
    .flatMap((component) => {
      const rule = brokenRule(component.text);
      return rule ? warning('bidi', component, `This part ${rule}, so its order may mislead.`) : [];
    });
}
