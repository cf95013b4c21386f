// Where a bare domain or mail address starts, when words touch it from before.

import { isASCIIBetween } from '../base/ascii.js';
import { sliceOf } from '../base/units.js';
import { AFFIXING, FOREIGN, FOREIGN_LETTER, UNSPACED } from './scripts.js';

/**
 * All up to the last foreign letter. Only a script with no spaces may follow Latin letters: in any
 * other, the mix is one forged word, and its end would be another host.
 */
const WORDS = new RegExp(`^(?:.*[${UNSPACED}]|[${AFFIXING}\\u200C]+)[\\u200C-]?`, 'u');
const WORDS_BEFORE_WWW = new RegExp(`[${FOREIGN}]-?(?=www\\.)`, 'iu');

/** One or two digits end a name, as in `窗花88.com`. More are a name, as in `163.com`. */
const END_OF_NAME = /^(?:[.-]|\d\d?\.[^.]*$)/;

/** Takes labels that may start with words, as `访问www.a.com` does. */
export function startOfDomain(text: string, start: number, end: number): number {
  if (isASCIIBetween(text, start, end)) return start;
  const name = sliceOf(text, start, end);
  if (/^www\./i.test(name)) return start;
  const beforeWWW = WORDS_BEFORE_WWW.exec(name);
  if (beforeWWW) return start + beforeWWW.index + beforeWWW[0].length;
  // Under a top-level domain of its own script, as in `成都api.在线`, a name keeps its mix.
  const rest = name.replace(WORDS, '');
  const isDomain = rest.includes('.') && !END_OF_NAME.test(rest) && !FOREIGN_LETTER.test(rest);
  return isDomain ? end - rest.length : start;
}

const PLAIN_MAILBOX = /^[a-z\d][\w.+-]*$/i;

/** What is left of `张三`, `田中_taro` and `张三88`, each of which is one name. */
const END_OF_MAILBOX = /^(?:$|[._+]|\d\d?$)/;

/**
 * Takes the characters before an `@` that a local part may hold.
 *
 * @param next The character after the domain.
 * @param followsLink Whether another link ends where they start.
 */
export function mailboxIn(local: string, next: string, followsLink: boolean): string {
  if (PLAIN_MAILBOX.test(local)) return local;
  const rest = local.replace(WORDS, '');
  const isJoined = followsLink || rest !== local;
  const mailbox = withoutOpeners(isJoined ? rest.replace(/^[/&=?!#]+/, '') : rest, next);
  const isOneName = END_OF_MAILBOX.test(mailbox) || FOREIGN_LETTER.test(mailbox);
  return isOneName ? withoutOpeners(local, next) : mailbox;
}

/** The name of a setting, as in `email=ann` and `x='ann`. Any other `=` may be the mailbox's own. */
const KEY = /^(?:.*&)?[\w.-]*(?:(?:mail|\b(?:to|from|cc|user))=|=(?='))/i;

/** Quotes, markup and joiners, which a local part may hold but does not start with. */
const OPENING_MARKS = /^['*`|~\p{Cf}\p{Variation_Selector}]+/u;

/** `_` and `{` start some real ones, so they count only where their closer follows the domain. */
function withoutOpeners(local: string, next: string): string {
  const rest = local.replace(KEY, '').replace(OPENING_MARKS, '');
  if (next === '_') return rest.replace(/^_+['*`|~]*/, '');
  return next === '}' ? rest.replace(/^\{+/, '') : rest;
}
