// The domains of the recipients in a `mailto:` address (RFC 6068).

import { asciiDomain } from '../../host/domain.js';
import { percentDecode } from '../../percent/decode.js';
import { between, endOf, matchedPieces, type Span } from '../span.js';

// Mail programs take these escaped too.
const SEPARATORS = /[@,;>]|%(?:40|2C|3B|3E)/gi;
const AT_SIGN = /@|%40/;

/** Whether a name in the query has more recipients as its value. Names may be escaped. */
export function isRecipientField(name: string): boolean {
  return /^(?:to|b?cc)$/i.test(percentDecode(name, 'keep'));
}

/** What follows the last `@` of each recipient in a list. */
export function mailDomains(text: string, list = between(0, text.length)): Span[] {
  return matchedPieces(text, SEPARATORS, list).flatMap((separator, position, separators) => {
    const next = separators[position + 1];
    const domain = between(endOf(separator), next?.index ?? endOf(list));
    const isLastAtSign = AT_SIGN.test(separator.text) && !AT_SIGN.test(next?.text ?? '');
    return isLastAtSign && domain.length > 0 ? domain : [];
  });
}

/** The ASCII form, if it is a plain name. IDNA can make a comma, and so another recipient. */
export function asciiMailDomain(given: string): string | undefined {
  const ascii = asciiDomain(percentDecode(given, 'keep'));
  return ascii?.match(/^[\w.-]+$/)?.[0];
}
