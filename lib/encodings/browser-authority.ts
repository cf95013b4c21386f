// A browser repairs slashes and drops white space, and so can find an authority in what the
// generic syntax takes for a path: `https:/a.example`, `\\a.example`, ` //a.example`.

import { isSpecial, schemeEnd } from '../syntax/schemes.js';

const IGNORED = /^[\0- ]+|[\t\n\r]/g;

const AFTER_FILE = /^[/\\]{2}[^/\\?#]*/;
const AFTER_SPECIAL = /^[/\\]*[^/\\?#]*/;
const AFTER_OTHER = /^\/\/[^/?#]*/;
// The base is unknown, so this takes in what either kind of scheme would.
const AFTER_NO_SCHEME = /^[/\\]{2}[/\\]*[^/?#]*/;

/** The text that a browser may take for the authority of `reference`, with its slashes. */
export function browserAuthority(reference: string): string | undefined {
  const text = reference.replace(IGNORED, '');
  const colon = schemeEnd(text);
  const pattern = colon < 0 ? AFTER_NO_SCHEME : patternAfter(text.slice(0, colon).toLowerCase());
  return pattern.exec(text.slice(colon + 1))?.[0];
}

function patternAfter(scheme: string): RegExp {
  if (scheme === 'file') return AFTER_FILE;
  return isSpecial(scheme) ? AFTER_SPECIAL : AFTER_OTHER;
}
