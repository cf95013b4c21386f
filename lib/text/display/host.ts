// A host, with each label in Unicode only where it cannot mislead.

import { isASCII } from '../../base/ascii.js';
import { normalizeText } from '../../base/nfc.js';
import { asciiDomain, isStableDomain, unicodeDomain } from '../../host/domain.js';
import { escapeNonASCII } from '../../percent/encode.js';
import { holdsForgery, nameAsRead } from '../hosts/bare.js';
import { judgeLabels } from '../hosts/labels.js';
import { decodeSafeToRead } from './safe-to-read.js';
import type { ScriptFilter } from './script-filter.js';

/** A host that this engine cannot map is one more host that cannot be judged. */
export function unlessIDNAIsMissing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (thrown) {
    if ((thrown as { code?: string }).code === 'ERR_NO_IDNA') return undefined;
    throw thrown;
  }
}

export function showDomain(ascii: string, filter: ScriptFilter): string {
  return unlessIDNAIsMissing(() => decodeSafeLabels(ascii, filter)) ?? ascii;
}

function decodeSafeLabels(ascii: string, filter: ScriptFilter): string {
  const punycode = ascii.split('.');
  const unicode = unicodeDomain(ascii);
  const shown = judgeLabels(unicode)
    .map(({ text, fault }, position) =>
      fault || normalizeText(filter(text), 'NFC') !== text ? punycode[position] : text,
    )
    .join('.');
  // IDNA has the last word on whether a mix of both forms is the same host.
  const isSameHost = isASCII(shown) || isStableDomain(unicode) || asciiDomain(shown) === ascii;
  return isSameHost ? shown : ascii;
}

export function showOpaqueHost(escaped: string, filter: ScriptFilter): string {
  // A label that is only part decoded could not be judged, so each is all or nothing.
  return judgeLabels(decodeSafeToRead(escaped, filter))
    .map(({ text, fault }) => (fault || text.includes('%') ? escapeNonASCII(text) : text))
    .join('.');
}

/** A forged one stays escaped, and is not put in Punycode, so that it is still the same path. */
export function showBareDomain(escaped: string, filter: ScriptFilter): string {
  return holdsForgery(nameAsRead(escaped)) ? escaped : decodeSafeToRead(escaped, filter);
}
