// A mistyped or doubled scheme, or one with text before it, is read as a host.

import { isSpecial } from '../../syntax/schemes.js';
import { endOf, textAt, type Span } from '../span.js';

const SLASHES_AND_DOTTED_NAME = /^\/\/[^/?#.]+\./;

export const STRAY_SCHEME =
  'A scheme stands where the host should be: start with "https://" once, with nothing before it.';

/** Whether the host is what was meant for a scheme, as in `https://https://a.example`. */
export function isStrayScheme(text: string, host: Span): boolean {
  const name = textAt(text, host).toLowerCase();
  const rest = text.slice(endOf(host)).replaceAll('\\', '/');
  if (name === '' || name === 'localhost' || name.startsWith('[')) return false;
  return (
    rest.startsWith('://') ||
    (isSpecial(name) && /^:?\//.test(rest)) ||
    (/https?$/.test(name) && /^[:/]\//.test(rest)) ||
    (!name.includes('.') && SLASHES_AND_DOTTED_NAME.test(rest))
  );
}
