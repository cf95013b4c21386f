// What `fromInput` takes off the two ends of the text.

import { between, type Span } from '../span.js';
import type { Change } from './change.js';

const SPACE = /\p{White_Space}/u;
const QUOTES = new Set(
  '<> "" \'\' `` “” ‘’ „“ „” ‚‘ ”” «» »« ‹› ›‹ 「」 『』 〈〉 《》 ⟨⟩ ＜＞ ＂＂ ＇＇'.split(' '),
);
const BRACKETS = ['()', '[]', '（）', '【】'];
const IPV6_ADDRESS = /^\[[\da-f]*:[\da-f]*:[\da-f:.]*\]/i;

function removal(code: Change['code'], span: Span): Change {
  return { code, ...span, replacement: '' };
}

/** Where each opening bracket is closed. Addresses hold brackets too, so the ends may be no pair. */
function closingBrackets(text: string): Map<number | undefined, number> {
  const closing = new Map<number | undefined, number>();
  for (const [opener, closer] of BRACKETS) {
    const open: number[] = [];
    for (let index = 0; index < text.length; index++) {
      if (text[index] === opener) open.push(index);
      else if (text[index] === closer) closing.set(open.pop(), index);
    }
  }
  return closing;
}

/** Takes off white space and wrappers, in any number of layers. */
export function edgeEdits(text: string): Change[] {
  const closing = closingBrackets(text);
  const isWrapped = (start: number, end: number): boolean =>
    QUOTES.has(text.charAt(start) + text.charAt(end - 1)) ||
    (closing.get(start) === end - 1 && !IPV6_ADDRESS.test(text.slice(start, end)));
  const front: Change[] = [];
  const back: Change[] = [];
  for (let start = 0, end = text.length; ;) {
    const [outerStart, outerEnd] = [start, end];
    while (start < end && SPACE.test(text.charAt(start))) start++;
    while (start < end && SPACE.test(text.charAt(end - 1))) end--;
    if (start > outerStart) front.push(removal('trim', between(outerStart, start)));
    if (end < outerEnd) back.push(removal('trim', between(end, outerEnd)));

    if (end - start < 2 || !isWrapped(start, end)) break;
    front.push(removal('unwrap', { index: start++, length: 1 }));
    back.push(removal('unwrap', { index: --end, length: 1 }));
  }
  return front.concat(back.reverse());
}
