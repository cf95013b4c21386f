// What the URL parser makes of a piece of a component, in its readable spelling.
// https://urlpattern.spec.whatwg.org/#canon-encoding-callbacks

import { isASCII } from '../base/ascii.js';
import { Failure } from '../base/errors.js';
import { isStableDomain } from '../host/domain.js';
import {
  C0_CONTROL_SET,
  FRAGMENT_SET,
  SPECIAL_QUERY_SET,
  USERINFO_SET,
} from '../percent/encode-sets.js';
import { escapeNonASCII, percentEncode } from '../percent/encode.js';
import { HTTPS, specialScheme } from '../syntax/schemes.js';
import { findAuthorityEnd, findHostEnd, removeTabsAndNewlines, skipDigits } from '../url/input.js';
import { parseHostOf, serializePort } from '../url/parser/authority.js';
import { parseURL } from '../url/parser/parse.js';
import { parseNewPath } from '../url/parser/path.js';
import { protocolOf, type URLRecord } from '../url/record.js';
import { readableHostname, readableText } from './readable.js';

/** It is never given the empty string, which is canonical in every component. */
export type Canonicalize = (value: string) => string | Failure;

const AFTER_DUMMY_SCHEME = '://dummy.invalid/';
const DUMMY_URL = parseURL(`https${AFTER_DUMMY_SCHEME}`) as URLRecord;

export const canonicalizeProtocol: Canonicalize = (value) => {
  const url = parseURL(value + AFTER_DUMMY_SCHEME);
  if (url instanceof Failure) return new Failure(url.reason, 'the text is not a valid scheme');
  return protocolOf(url).slice(0, -':'.length);
};

export const canonicalizeCredential: Canonicalize = (value) =>
  readableText(percentEncode(value, USERINFO_SET));

export const canonicalizeHostname: Canonicalize = (value) => {
  // Beside a group a piece has a dot at its edge, for which the parser would need IDNA.
  if (isStableDomain(value.replace(/^\.|\.$/g, ''))) return value;
  const input = removeTabsAndNewlines(value);
  const end = findAuthorityEnd(input, 0, HTTPS);
  if (findHostEnd(input, 0, end) < end)
    return new Failure('host-invalid-code-point', 'the host has a colon: give the port apart');
  const host = parseHostOf(HTTPS, input.slice(0, end), false);
  return host instanceof Failure ? host : readableHostname(host);
};

/** Nothing, and a letter of each direction, neither of which composes with a mark. */
const LABEL_FILLERS = ['', '\u4E00', '\u05D0'];

/**
 * For text beside a group. IDNA has rules for how a label starts and ends, which a piece of a valid
 * label may break, so a letter stands in for the group.
 */
export const canonicalizeHostnamePiece: Canonicalize = (value) => {
  const alone = canonicalizeHostname(value);
  if (!(alone instanceof Failure) || isASCII(readableText(value))) return alone;
  for (const before of LABEL_FILLERS) {
    for (const after of LABEL_FILLERS) {
      const host = canonicalizeHostname(before + value + after);
      if (!(host instanceof Failure) && host.startsWith(before) && host.endsWith(after))
        return host.slice(before.length, host.length - after.length);
    }
  }
  return alone;
};

export const canonicalizeIPv6Hostname: Canonicalize = (value) =>
  /[^\da-fA-F[\]:]/.test(value) ? new Failure('IPv6-invalid-code-point') : value.toLowerCase();

/** The default port of `protocol` gives the empty string. */
export function canonicalizePort(value: string, protocol?: string): string | Failure {
  const input = removeTabsAndNewlines(value);
  const end = skipDigits(input, 0);
  if (end === 0) return new Failure('port-invalid');
  const port = serializePort(input, 0, end, specialScheme(protocol));
  return port instanceof Failure ? port : port.slice(':'.length);
}

export const canonicalizePathname: Canonicalize = (value) => {
  // The parser would add a slash, and take a dot after it for a dot segment.
  const lead = value.startsWith('/') ? '' : '/-';
  const path = parseNewPath(lead + value, DUMMY_URL) as string;
  // After `..` the cut may fall in a character, and must do so alike in every spelling.
  return readableText(escapeNonASCII(path).slice(lead.length));
};

export const canonicalizeOpaquePathname: Canonicalize = (value) => {
  const path = removeTabsAndNewlines(value).replace(/( ?)[?#].*/s, (_, space) => space && '%20');
  return readableText(percentEncode(path, C0_CONTROL_SET));
};

export const canonicalizeSearch: Canonicalize = (value) =>
  readableText(percentEncode(removeTabsAndNewlines(value), SPECIAL_QUERY_SET));

export const canonicalizeHash: Canonicalize = (value) =>
  readableText(percentEncode(removeTabsAndNewlines(value), FRAGMENT_SET));
