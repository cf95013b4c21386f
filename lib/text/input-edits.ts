// The repairs that `fromInput` makes. Each function gives the edits of one round.

import { schemeEnd } from '../syntax/schemes.js';
import type { Change } from './change.js';
import { needlessInvisibles } from './invisible.js';
import { locate } from './locate.js';
import { nfcEdits } from './nfc.js';
import { between, endOf, piecesOf, textAt, type Span } from './span.js';
import { fromFullWidth, WIDE_DOTS } from './width.js';

const SPACE = /\p{White_Space}/u;
const WRAPPERS = new Set(
  '<> "" \'\' `` “” ‘’ „“ „” ‚‘ ”” «» »« ‹› ›‹ 「」 『』 〈〉 《》 ⟨⟩ ＜＞ ＂＂ ＇＇'.split(' '),
);

const WIDE_DOT = new RegExp(`[${WIDE_DOTS}]`, 'g');
const NAME_AND_PORT = /^(\[[\da-f:.]+\]|[^/\\?#:@]+):\d+(?:$|[/\\?#])/i;

function removal(code: Change['code'], { index, length }: Span): Change {
  return { code, index, length, replacement: '' };
}

/** Takes off white space and wrappers, in any number of layers. */
export function edgeEdits(text: string): Change[] {
  const front: Change[] = [];
  const back: Change[] = [];
  for (let start = 0, end = text.length; ;) {
    const [outerStart, outerEnd] = [start, end];
    while (start < end && SPACE.test(text.charAt(start))) start++;
    while (start < end && SPACE.test(text.charAt(end - 1))) end--;
    if (start > outerStart) front.push(removal('trim', between(outerStart, start)));
    if (end < outerEnd) back.push(removal('trim', between(end, outerEnd)));

    if (end - start < 2 || !WRAPPERS.has(text.charAt(start) + text.charAt(end - 1))) break;
    front.push(removal('unwrap', { index: start++, length: 1 }));
    back.push(removal('unwrap', { index: --end, length: 1 }));
  }
  return front.concat(back.reverse());
}

export function invisibleEdits(text: string): Change[] {
  // What follows half a surrogate pair stays, or its removal could make a character of two halves.
  const followsHalf = ({ index }: Span): boolean => /[\uD800-\uDBFF]/.test(text.charAt(index - 1));
  return needlessInvisibles(text)
    .filter((piece) => !followsHalf(piece))
    .map((piece) => removal('remove-invisible', piece));
}

/** Whether what looks like a scheme is really a host, as in `example.com:8080`. */
function startsWithHostAndPort(text: string): boolean {
  const name = NAME_AND_PORT.exec(text)?.[1] ?? '';
  return /^localhost$|^\[|[^.]\./i.test(name);
}

/** The slashes, if any, that must go between a default scheme and text that lacks one. */
function missingSlashes(text: string, hasBase: boolean): string | undefined {
  if (startsWithHostAndPort(text)) return '//';
  if (hasBase || schemeEnd(text) >= 0) return undefined;
  if (/^[/\\]{2}/.test(text)) return '';
  // A path, a query or a fragment alone names no host.
  return /^(?:$|[/\\?#]|\.\.?(?:$|[/\\?#]))/.test(text) ? undefined : '//';
}

/** Narrows what an input method made full-width, up to the delimiter that ends the host. */
export function widthEdits(text: string, baseScheme: string | undefined): Change[] {
  // Credentials that the class can read as they are keep their characters, and so their host.
  const { userinfo } = locate(text, baseScheme);
  const start = userinfo ? endOf(userinfo) : 0;
  const narrow = text.slice(0, start) + fromFullWidth(text.slice(start)).replace(WIDE_DOT, '.');
  if (narrow === text) return [];

  const slashes = missingSlashes(narrow, baseScheme !== undefined);
  const prefix = slashes === undefined ? '' : `https:${slashes}`;
  const { host, path } = locate(prefix + narrow, baseScheme);
  const end = Math.min(path.index - prefix.length + (host ? 1 : 0), text.length);
  return piecesOf(text, /[\uFF01-\uFF5E\u3002\uFF61]+/g, between(start, Math.max(start, end))).map(
    ({ index, length }) => {
      const replacement = textAt(narrow, { index, length });
      return { code: 'full-width', index, length, replacement };
    },
  );
}

/** NFC, but that no mark may swallow the `=` of a query or a digit of an escape. */
export function normalizationEdits(text: string): Change[] {
  const masked = text.replace(/%[\da-f]{2}|=/gi, (syntax) => '%'.repeat(syntax.length));
  return nfcEdits(masked).map(({ index, length, replacement }) => ({
    code: 'nfc',
    index,
    length,
    replacement: masked[index] === '%' ? text.charAt(index) + replacement.slice(1) : replacement,
  }));
}

export function schemeEdits(text: string, scheme: string, hasBase: boolean): Change[] {
  const slashes = missingSlashes(text, hasBase);
  if (slashes === undefined) return [];
  return [{ code: 'add-scheme', index: 0, length: 0, replacement: `${scheme}:${slashes}` }];
}
