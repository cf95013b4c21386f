// After `:~:` in a fragment comes a directive for the browser, which gives escapes a meaning.

import { replaceEach } from '../base/splicer.js';
import { indexOrEnd } from '../syntax/components.js';

const DELIMITER = ':~:';
const START_OF_DELIMITER = /:~(?=:)/g;

/** Rewrites each side of the delimiter by its own rule. Decoding never makes an earlier one. */
export function rewriteFragment(
  fragment: string,
  rewriteName: (name: string) => string,
  rewriteDirective: (directive: string) => string = (directive) => directive,
): string {
  const end = indexOrEnd(fragment, DELIMITER);
  const name = rewriteName(fragment.slice(0, end));
  return replaceEach(
    name + rewriteDirective(fragment.slice(end)),
    START_OF_DELIMITER,
    (start, index) => (index < name.length ? ':%7E' : start),
  );
}
