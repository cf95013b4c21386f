import { SLASH } from '../base/ascii.js';
import { outputOf, splice, splicerOf, takeBack } from '../base/splicer.js';

const ANY_DOT_SEGMENT = /(?:^|\/)\.\.?(?![^/])/;
const LEADING_DOT_SEGMENT = /\.\.?(?:\/|$)/y;
const INNER_DOT_SEGMENT = /\/\.\.?(?![^/])/g;

/** `remove_dot_segments` of RFC 3986 §5.2.4. */
export function removeDotSegments(path: string): string {
  if (!ANY_DOT_SEGMENT.test(path)) return path;

  let start = (LEADING_DOT_SEGMENT.lastIndex = 0);
  while (LEADING_DOT_SEGMENT.test(path)) start = LEADING_DOT_SEGMENT.lastIndex;
  const splicer = splicerOf(path);
  splice(splicer, 0, start, '');

  INNER_DOT_SEGMENT.lastIndex = start;
  while (INNER_DOT_SEGMENT.test(path)) {
    const end = INNER_DOT_SEGMENT.lastIndex;
    const climbs = path[end - 2] === '.';
    splice(splicer, end - (climbs ? '/..' : '/.').length, end, '');
    if (climbs) takeBack(splicer, SLASH);
    if (end === path.length) splice(splicer, end, end, '/');
  }
  return outputOf(splicer);
}
