// What ends in a top-level domain and is no domain: a file, a name in code, or two sentences.

import { BACKSLASH, SLASH } from '../base/ascii.js';
import { isAt, sliceOf } from '../base/units.js';

const SURELY_A_DOMAIN = /^www\.|\.(?:com|org|net)$|(?:^|\.)(?:com?|org|net|gov|edu|ac)\.\w\w$/i;

/** Top-level domains that more often end the name of a file. */
const EXTENSION = /\.(?:md|sh|py|rs|tf|zip|mov|java|map|pid|properties)$/i;
/** Those that as often end a domain, after the names that files have. */
const KNOWN_FILE =
  /^(?:(?:main|index|test|script|utils?|makefile|configure)\.(?:pl|pm|cc|ml|mk|am|in|ac)|lib.+\.so)$/i;

const MEMBER = /^(?:this|self)\.|^user\.\w+$/;
/** A bracket with other letters holds a remark, as in `naver.me(네이버)`. */
const ARGUMENTS = /^\((?!https?:)[\0-\x7F]/;
const REST_OF_IDENTIFIER = /^_[a-z\d]/i;

/** The one capital starts a sentence or a name, as in `home.It` and `г.Москва`. */
const MISSING_SPACE = /^\p{Ll}+\.\p{Lu}\p{Ll}+$/u;

/** Judges a name that has no scheme and ends in a top-level domain. */
export function isRatherNoDomain(text: string, start: number, end: number): boolean {
  if (isInFilePath(text, start)) return true;
  if (isAt(text, end, SLASH)) return false;
  const name = sliceOf(text, start, end);
  if (SURELY_A_DOMAIN.test(name)) return false;
  const after = sliceOf(text, end, end + '(https:'.length);
  const isCode = MEMBER.test(name) || ARGUMENTS.test(after) || REST_OF_IDENTIFIER.test(after);
  return isCode || isFileName(name) || MISSING_SPACE.test(name);
}

export function isFileName(name: string): boolean {
  return (EXTENSION.test(name) || KNOWN_FILE.test(name)) && !SURELY_A_DOMAIN.test(name);
}

/** Whether a name is the last of a path, as in `src/main.rs`. A slash may also part two words. */
function isInFilePath(text: string, start: number): boolean {
  if (!isAt(text, start - 1, SLASH) && !isAt(text, start - 1, BACKSLASH)) return false;
  const around = sliceOf(text, Math.max(start - 2, 0), start + 'www.'.length);
  return !/^(?:\/\/|[^\0-\x7F]\/)|\/www\.$/i.test(around);
}
