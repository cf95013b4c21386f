// Apart from direction.ts, as only `lint` needs it.

import { RTL_BLOCKS } from './direction.js';

// Modifier letters and styled digits that have no direction.
const WEAK_ELSEWHERE =
  '\\u02B9\\u02BA\\u02C6-\\u02CF\\u02EC\\u0374\\u2E2F\\uA67F\\uA717-\\uA71F\\uA788\\uFF10-\\uFF19' +
  '\\u{1CCF0}-\\u{1CCF9}\\u{1D7CE}-\\u{1D7FF}\\u{1FBF0}-\\u{1FBF9}';

/** The letters, spacing marks and digits of class L. */
export const LEFT_TO_RIGHT = new RegExp(
  `(?![\\d${RTL_BLOCKS}${WEAK_ELSEWHERE}])[\\p{L}\\p{Mc}\\p{Nd}]`,
  'u',
);
