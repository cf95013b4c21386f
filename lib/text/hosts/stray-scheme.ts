// A mistyped or doubled scheme, or one with text before it, is read as a host.

import { isSpecial } from '../../syntax/schemes.js';
import { endOf, textAt, type Span } from '../span.js';

const SLASHES_AND_DOTTED_NAME = /^\/\/[^/?#.]+\./;

/** Enough for slashes and a label. A `mailto:` address can have thousands of hosts. */
const LOOK_AHEAD = 256;

export const STRAY_SCHEME =
  'A scheme stands where the host should be: start with "https://" once, with nothing before it.';

/** Whether the host is what was meant for a scheme, as in `https://https://a.example`. */
export function isStrayScheme(text: string, host: Span): boolean {
  const name = textAt(text, host).toLowerCase();
  const rest = text.slice(endOf(host), endOf(host) + LOOK_AHEAD).replaceAll('\\', '/');
  if (name === '' || name === 'localhost' || name.startsWith('[')) return false;
  return (
    rest.startsWith('://') ||
    (isSpecial(name) && /^:?\//.test(rest)) ||
    (/https?$/.test(name) && /^[:/]\//.test(rest)) ||
    (!name.includes('.') && SLASHES_AND_DOTTED_NAME.test(rest))
  );
}
