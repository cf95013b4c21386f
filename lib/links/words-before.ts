// Where a bare domain or mail address starts, when words touch it from before.

import { BACKSLASH, isASCIIBetween, SLASH } from '../base/ascii.js';
import { isAt, sliceOf } from '../base/units.js';
import { AFFIXING, UNSPACED } from './scripts.js';

const FOREIGN = `${UNSPACED}${AFFIXING}`;

/**
 * All up to the last foreign letter. Only a script with no spaces may follow Latin letters: in any
 * other, the mix is one forged word, and its end would be another host.
 */
const WORDS = new RegExp(`^(?:.*[${UNSPACED}]|[${AFFIXING}\\u200C]+)[\\u200C-]?`, 'u');
const WORDS_BEFORE_WWW = new RegExp(`^.*?[${FOREIGN}]-?(?=www\\.)`, 'iu');
const HAS_FOREIGN = new RegExp(`[${FOREIGN}]`, 'u');

/** One or two digits end a name, as in `窗花88.com`. More are a name, as in `163.com`. */
const DOMAIN = /^(?![.-]|\d\d?\.[^.]*$)[^.]+\./;

/** Takes labels that may start with words, as `访问www.a.com` does. */
export function startOfDomain(text: string, start: number, end: number): number {
  if (isASCIIBetween(text, start, end)) return start;
  const name = sliceOf(text, start, end);
  if (/^www\./i.test(name)) return start;
  const beforeWWW = WORDS_BEFORE_WWW.exec(name)?.[0];
  if (beforeWWW) return start + beforeWWW.length;
  // A name under a top-level domain of its own script, as `成都api.在线` is, may well mix scripts.
  const words = WORDS.exec(name)?.[0] ?? '';
  const rest = sliceOf(name, words.length);
  return DOMAIN.test(rest) && !HAS_FOREIGN.test(rest) ? start + words.length : start;
}

/** Quotes and markup, which a local part may hold but hardly starts with, as in `to='ann`. */
const OPENING_MARKS = /^(?:\w+=(?='))?['*`|~\u200C\u200D\uFE0F]*/;
/** These start some real ones, so they count only where the closer follows the domain. */
const OPENERS: Record<string, RegExp | undefined> = { _: /^_+['*`|~]*/, '}': /^\{+/ };

/** Takes the characters before an `@` that a local part may hold, and the end of its domain. */
export function startOfMailbox(text: string, start: number, atSign: number, end: number): number {
  const local = sliceOf(text, start, atSign);
  const words = WORDS.exec(local)?.[0] ?? '';
  const rest = sliceOf(local, words.length);
  const unmarked = withoutOpeners(rest, text.charAt(end));
  // `张三`, `田中_taro` and `张三88` are each one name.
  const isOwnName = /^(?:$|[._+]|\d\d?$)/.test(unmarked) || HAS_FOREIGN.test(unmarked);
  return atSign - (isOwnName ? withoutOpeners(local, text.charAt(end)) : unmarked).length;
}

function withoutOpeners(local: string, afterDomain: string): string {
  return local.replace(OPENING_MARKS, '').replace(OPENERS[afterDomain] ?? /^/, '');
}

/** Whether a name is the last of a path, as in `src/main.rs`. A slash may also part two words. */
export function isInFilePath(text: string, start: number): boolean {
  if (!isAt(text, start - 1, SLASH) && !isAt(text, start - 1, BACKSLASH)) return false;
  const around = sliceOf(text, Math.max(start - 2, 0), start + 'www.'.length);
  return !/^(?:\/\/|[^\0-\x7F]\/)|\/www\.$/i.test(around);
}
