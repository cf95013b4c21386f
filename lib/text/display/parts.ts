// From a reference to the parts that are shown. Some may be empty.

import { DISALLOWED_IN_URI } from '../../percent/encode-sets.js';
import { escapeNonASCII, percentEncode } from '../../percent/encode.js';
import { indexOrEnd, join, type Components } from '../../syntax/components.js';
import { isSpecial } from '../../syntax/schemes.js';
import { cleanInput } from '../../url/input.js';
import { bareDomain } from '../hosts/bare.js';
import { bareCredentials, innerAddressStart } from '../hosts/hidden-authority.js';
import { asciiMailDomain, isRecipientField, mailDomains } from '../hosts/mail.js';
import { endOf, textAt } from '../span.js';
import { showBareDomain, showDomain, showOpaqueHost, unlessIDNAIsMissing } from './host.js';
import { ELLIPSIS, part, type DisplayPart, type DisplayPartKind } from './part.js';
import { decodeSafeToRead } from './safe-to-read.js';
import type { ScriptFilter } from './script-filter.js';
import { uriComponents } from './uri-components.js';

export function readableParts(text: string, filter: ScriptFilter): DisplayPart[] {
  const components = uriComponents(text);
  const { scheme, host, port, isRefused } = components;
  const start = schemeParts(scheme);
  if (mayHoldPassword(components))
    return [...start, part('delimiter', '//'), ...segments(escapedAfterCredentials(text))];

  const hidden = host === undefined && hiddenAuthorityParts(text, components, filter);
  if (hidden) return hidden;

  const showHost = isSpecial(scheme ?? 'https') ? showDomain : showOpaqueHost;
  return [
    start,
    after('//', 'host', host && !isRefused ? showHost(host, filter) : host),
    after(':', 'port', port),
    // Where the host is missing, what comes next would pass for it.
    partsAfterAuthority(components, isRefused && !host ? escapeNonASCII : filter),
  ].flat();
}

/** A `/`, `?` or `#` in a password ends the authority early, and the password reads as a port. */
function mayHoldPassword({ port, path, query, fragment }: Components): boolean {
  const isBadPort = port !== undefined && (/\D/.test(port) || Number(port) > 0xffff);
  return isBadPort && [path, query, fragment].some((text) => text?.includes('@'));
}

/** For text in which no host can be found. All up to an `@` may be a password. */
export function escapedAfterCredentials(text: string): string {
  const atSign = text.lastIndexOf('@');
  const rest = percentEncode(text.slice(atSign + 1), DISALLOWED_IN_URI);
  // After one of these, the `@` may be part of a path, and what follows it no host.
  return /[/\\?#]/.test(text.slice(0, atSign + 1)) ? `${ELLIPSIS}@${rest}` : rest;
}

/** For text with no authority of its own, if it holds an address or a password. */
function hiddenAuthorityParts(
  text: string,
  components: Components,
  filter: ScriptFilter,
): DisplayPart[] | undefined {
  const { scheme, path } = components;
  const innerStart = innerAddressStart(path, scheme);
  if (innerStart !== undefined) {
    const inner = path.slice(innerStart) + join({ ...components, scheme: undefined, path: '' });
    const lead = pathAndDomainParts(path.slice(0, innerStart), scheme, filter);
    return [...schemeParts(scheme), ...lead, ...readableParts(inner, filter)];
  }
  const cleaned = cleanInput(text);
  const credentials = bareCredentials(cleaned, scheme);
  if (!credentials) return undefined;
  // What reads as a scheme may be the user name.
  const before = uriComponents(cleaned.slice(0, credentials.index));
  return [
    ...schemeParts(before.scheme),
    ...segments(before.path),
    part('delimiter', ELLIPSIS),
    ...partsAfterAuthority(uriComponents(cleaned.slice(endOf(credentials))), filter),
  ];
}

function schemeParts(scheme: string | undefined): DisplayPart[] {
  return scheme === undefined ? [] : [part('scheme', scheme), part('delimiter', ':')];
}

function partsAfterAuthority(components: Components, filter: ScriptFilter): DisplayPart[] {
  const { scheme, path, query, fragment } = components;
  const isMail = scheme === 'mailto';
  return [
    isMail ? recipientParts(path, filter) : pathAndDomainParts(path, scheme, filter),
    query === undefined ? [] : queryParts(query, isMail, filter),
    after('#', 'fragment', fragment && decodeSafeToRead(fragment, filter)),
  ].flat();
}

function after(delimiter: string, kind: DisplayPartKind, text: string | undefined): DisplayPart[] {
  return text === undefined ? [] : [part('delimiter', delimiter), part(kind, text)];
}

function segments(shown: string, delimiters = /(\/)/): DisplayPart[] {
  return shown
    .split(delimiters)
    .map((text, position) => part(position % 2 === 0 ? 'segment' : 'delimiter', text));
}

function pathParts(path: string, filter: ScriptFilter): DisplayPart[] {
  return segments(decodeSafeToRead(path, filter));
}

function pathAndDomainParts(
  path: string,
  scheme: string | undefined,
  filter: ScriptFilter,
): DisplayPart[] {
  const domain = bareDomain(path, scheme);
  if (!domain) return pathParts(path, filter);
  return [
    ...pathParts(path.slice(0, domain.index), filter),
    part('host', showBareDomain(textAt(path, domain), filter)),
    ...pathParts(path.slice(endOf(domain)), filter),
  ];
}

function queryParts(query: string, isMail: boolean, filter: ScriptFilter): DisplayPart[] {
  return query.split('&').flatMap((pair, position) => {
    const name = pair.slice(0, indexOrEnd(pair, '='));
    const value = pair.slice(name.length + '='.length);
    const valueParts =
      isMail && isRecipientField(name)
        ? recipientParts(value, filter).map(asInAValue)
        : [part('value', decodeSafeToRead(value, filter))];
    return [
      ...after(position === 0 ? '?' : '&', 'name', decodeSafeToRead(name, filter)),
      ...(name === pair ? [] : [part('delimiter', '='), ...valueParts]),
    ];
  });
}

function asInAValue({ kind, text }: DisplayPart): DisplayPart {
  return part(kind === 'segment' ? 'value' : kind, text);
}

function recipientParts(list: string, filter: ScriptFilter): DisplayPart[] {
  let start = 0;
  const upTo = (end: number): DisplayPart[] =>
    segments(decodeSafeToRead(list.slice(start, end), filter), /([@,])/);
  const recipients = mailDomains(list).flatMap((domain) => {
    const before = upTo(domain.index);
    const given = textAt(list, domain);
    const ascii = unlessIDNAIsMissing(() => asciiMailDomain(given));
    start = endOf(domain);
    // What is no domain cannot be judged, so it is not decoded.
    return [...before, part('host', ascii === undefined ? given : showDomain(ascii, filter))];
  });
  return [...recipients, ...upTo(list.length)];
}
