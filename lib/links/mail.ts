// A mail address in running text, and its `mailto:` IRI.

import { isASCII } from '../base/ascii.js';
import { WIDE_DOTS } from '../base/characters.js';
import { replaceEach } from '../base/splicer.js';
import { skip, unitAt } from '../base/units.js';
import { IRI } from '../index.js';
import { escapeCodePoint } from '../percent/encode.js';

export const MAILTO = 'mailto:';

const BAD_LOCAL_PART = /^$|^\.|\.\.|\.$/;
const WIDE_DOT = new RegExp(`[${WIDE_DOTS}]`, 'g');

/** What a local part may hold, and a `mailto:` only escaped (RFC 6068 §2). */
const SYNTAX = /[#%&/=?^`{|}]/g;

/** Digits alone are a port, before which UTS #58 finds a mail address. */
const REMOTE_PATH_OR_NOTHING = /(?::(?!\d+\/)(?:~|[\w.-]*\/|[\w.-]+\.git\b))?/y;

/** Whether a path follows the domain, as in `git@a.com:b/c.git`, which is a login and no mailbox. */
export function isRemotePath(text: string, domainEnd: number): boolean {
  return skip(REMOTE_PATH_OR_NOTHING, text, domainEnd) > domainEnd;
}

/** The text of the IRI, or `undefined` if the address is not valid. */
export function mailtoOf(local: string, domain: string, hasScheme: boolean): string | undefined {
  if (BAD_LOCAL_PART.test(local)) return undefined;
  // The class does not judge the domain of a `mailto:`. Listed and in ASCII, it is valid.
  const isPlain = !hasScheme && isASCII(domain);
  if (!isPlain && !IRI.canParse(`https://${domain}`)) return undefined;
  const escaped = hasScheme
    ? local
    : replaceEach(local, SYNTAX, (sign) => escapeCodePoint(unitAt(sign, 0)));
  return `${MAILTO}${escaped}@${isPlain ? domain : domain.replace(WIDE_DOT, '.')}`;
}
