// The repairs that `fromInput` makes. Each function gives the edits of one round.

import { WIDE_DOTS } from '../../base/characters.js';
import { startsWithScheme } from '../../syntax/schemes.js';
import { needlessInvisibles } from '../characters/invisible.js';
import { fromFullWidth } from '../characters/look-alikes.js';
import { nfcEdits } from '../characters/nfc.js';
import { componentSpans } from '../component-spans.js';
import { between, endOf, matchedPieces, type Span } from '../span.js';
import type { Change } from './change.js';

const WIDE_DOT = new RegExp(`[${WIDE_DOTS}]`, 'g');
// A full-width `@` is not narrowed: that would make a host of what follows it.
const NARROWABLE_RUNS = /[\uFF01-\uFF1F\uFF21-\uFF5E\u3002\uFF61]+/g;
export const NAME_AND_PORT = /^(\[[\da-f:.]+\]|[^/\\?#:@]+):\d+(?:$|[/\\?#])/i;

export function invisibleEdits(text: string): Change[] {
  // What follows half a surrogate pair stays, or its removal could make a character of two halves.
  const followsHalf = ({ index }: Span): boolean => /[\uD800-\uDBFF]/.test(text.charAt(index - 1));
  return needlessInvisibles(text)
    .filter((piece) => !followsHalf(piece))
    .map(({ index, length }) => ({ code: 'remove-invisible', index, length, replacement: '' }));
}

/** Whether what looks like a scheme is really a host, as in `example.com:8080`. */
function startsWithHostAndPort(text: string): boolean {
  const name = NAME_AND_PORT.exec(text)?.[1] ?? '';
  return /^localhost$|^\[|[^.]\./i.test(name);
}

/** The slashes, if any, that must go between a default scheme and text that lacks one. */
function missingSlashes(text: string, hasBase: boolean): string | undefined {
  if (startsWithHostAndPort(text)) return '//';
  if (hasBase || startsWithScheme(text)) return undefined;
  if (/^[/\\]{2}/.test(text)) return '';
  // A path, a query or a fragment alone names no host.
  return /^(?:$|[/\\?#]|\.\.?(?:$|[/\\?#]))/.test(text) ? undefined : '//';
}

/** What stands in for a missing scheme, so that the components of the text can be found. */
function missingPrefix(text: string, baseScheme: string | undefined): string {
  const slashes = missingSlashes(text, baseScheme !== undefined);
  return slashes === undefined ? '' : `https:${slashes}`;
}

/** Where the path starts, in text that may yet get a scheme. */
export function pathStartOf(text: string, baseScheme: string | undefined): number {
  const prefix = missingPrefix(text, baseScheme);
  return componentSpans(prefix + text, baseScheme).path.index - prefix.length;
}

function narrowed(text: string): string {
  return text.replace(NARROWABLE_RUNS, (wide) => fromFullWidth(wide).replace(WIDE_DOT, '.'));
}

/** The stretches of narrowed text that hold the scheme, and the host with the delimiter after it. */
function schemeAndHost(
  narrow: string,
  baseScheme: string | undefined,
): { stretches: Span[]; hasBadPort: boolean } {
  const prefix = missingPrefix(narrow, baseScheme);
  const whole = prefix + narrow;
  const { userinfo, host, path } = componentSpans(whole, baseScheme);
  const at = (index: number): number => Math.min(Math.max(0, index - prefix.length), narrow.length);
  if (!host) return { stretches: [between(0, at(path.index))], hasBadPort: false };
  const end = at(path.index + 1);
  return {
    stretches: userinfo
      ? [between(0, at(userinfo.index)), between(at(host.index), end)]
      : [between(0, end)],
    hasBadPort: /\D/.test(whole.slice(endOf(host) + 1, path.index)),
  };
}

/** Narrows what an input method made full-width, up to the delimiter that ends the host. */
export function widthEdits(text: string, baseScheme: string | undefined): Change[] {
  const narrow = narrowed(text);
  // What starts as a path stays one, though a full-width slash may come next.
  if (narrow === text || /^[/\\](?![/\\])/.test(text)) return [];

  let reading = schemeAndHost(narrow, baseScheme);
  // In `u:p／@host` the slash cannot end a host and port, so it is part of a password.
  const { userinfo } = componentSpans(text, baseScheme);
  if (reading.hasBadPort && userinfo) {
    const end = endOf(userinfo);
    reading = schemeAndHost(text.slice(0, end) + narrow.slice(end), baseScheme);
  }
  return reading.stretches
    .flatMap((stretch) => matchedPieces(text, NARROWABLE_RUNS, stretch))
    .map(({ index, length, text: wide }) => ({
      code: 'full-width',
      index,
      length,
      replacement: narrowed(wide),
    }));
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
