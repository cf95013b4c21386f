import { join, split } from '../syntax/components.js';
import { isSpecial } from '../syntax/schemes.js';
import { isASCII } from '../unicode/characters.js';
import { domainToUnicode, MAX_DOMAIN_LENGTH } from './idna.js';

/** Decodes the Punycode host of a special scheme, where that converts back to itself. */
export function withUnicodeHost(text: string): string {
  if (!/xn--/i.test(text)) return text;
  const parts = split(text);
  const { scheme = '', host = '' } = parts;
  if (!isSpecial(scheme.toLowerCase()) || host.length > MAX_DOMAIN_LENGTH || !isASCII(host))
    return text;
  const unicode = domainToUnicode(host.toLowerCase());
  return isASCII(unicode) ? text : join({ ...parts, host: unicode });
}
