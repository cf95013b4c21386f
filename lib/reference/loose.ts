// What a key for finding duplicates merges, though a server may tell it apart.

import { isASCII } from '../base/ascii.js';
import { MAX_DOMAIN_LENGTH, MAX_LENGTH, tooLong } from '../base/limits.js';
import { normalizeText, type NormalizationForm } from '../base/nfc.js';
import { replaceEach } from '../base/splicer.js';
import { characterOf } from '../base/units.js';
import { settleHost } from '../mapping/spelling.js';
import { percentDecode } from '../percent/decode.js';
import type { Components } from '../syntax/components.js';
import { isSpecial } from '../syntax/schemes.js';
import { rewriteFragment } from './directive.js';

/** The reserved characters that one encoder escapes and the next does not. */
const PUNCTUATION = "!$'()*,;:@[]";

const PLUS_SIGNS = /\++/g;

/** A mark must not compose with the last digit of an escape, nor U+0338 with an `=`. */
const ESCAPE_OR_TEXT = /(?:%..){1,64}|[^%=]+/g;

/** Takes components whose spelling is settled, and gives such. */
export function loosen(parts: Components): Components {
  const { scheme, userinfo, host, port, path, query, fragment } = parts;
  const loose = {
    scheme,
    userinfo: userinfo && normalizeAroundEscapes(userinfo),
    // IDNA applies NFC to a domain.
    host: host && !isSpecial(scheme) ? loosenHost(host) : host,
    port,
    path: loosenText(path),
    query: query && loosenText(isWeb(scheme) ? withSpaces(query) : query),
    fragment: fragment && rewriteFragment(fragment, loosenText, normalizeAroundEscapes),
  };
  // NFC can triple a text, whose escapes would then fit in no string.
  if (lengthOfAll(loose) > Math.max(MAX_LENGTH, lengthOfAll(parts))) throw tooLong();
  return loose;
}

/** Only a form writes a space as `+`. In `mailto:?cc=a+b@c.example` it is part of the mailbox. */
function isWeb(scheme: string | undefined): boolean {
  return scheme === undefined || /^(?:http|ws)s?$/.test(scheme);
}

function withSpaces(query: string): string {
  return replaceEach(query, PLUS_SIGNS, (signs) => ' '.repeat(signs.length));
}

function loosenText(text: string): string {
  const keepsASCII = (byte: number): boolean => !PUNCTUATION.includes(characterOf(byte));
  return normalizeAroundEscapes(percentDecode(text, 'keep', keepsASCII));
}

/** A host loses the case of its ASCII letters, so `\xC9` must lose it as `E\u0301` does. */
function loosenHost(host: string): string {
  if (host[0] === '[' || host.length > MAX_DOMAIN_LENGTH || isASCII(host)) return host;
  return normalizeAroundEscapes(settleHost(normalizeAroundEscapes(host, 'NFD')));
}

function normalizeAroundEscapes(text: string, form: NormalizationForm = 'NFC'): string {
  if (isASCII(text)) return text;
  return replaceEach(text, ESCAPE_OR_TEXT, (piece) =>
    isASCII(piece) ? piece : normalizeText(piece, form),
  );
}

function lengthOfAll(parts: Components): number {
  return Object.values(parts).reduce((sum, part) => sum + (part?.length ?? 0), 0);
}
