// From the components of a URI to the parts that are shown. Some may be empty.

import { Failure } from '../../base/errors.js';
import { indexOrEnd, type Components } from '../../syntax/components.js';
import { isSpecial } from '../../syntax/schemes.js';
import { locateInput } from '../../url/input.js';
import { asciiMailDomain, isRecipientField, mailDomains } from '../hosts/mail.js';
import { endOf, textAt } from '../span.js';
import { showDomain, showOpaqueHost } from './host.js';
import { part, type DisplayPart, type DisplayPartKind } from './part.js';
import { decodeSafeToRead } from './safe-to-read.js';
import type { ScriptFilter } from './script-filter.js';
import { parseComponents } from './uri-components.js';

// A reader looks past spaces, escapes and further layers of `blob:`.
const BEFORE_INNER_SCHEME = /^(?:blob:|%[\da-f]{2}|[^a-z/])*/i;

export function partsOf(components: Components, filter: ScriptFilter): DisplayPart[] {
  const { scheme, host, port, path, query, fragment } = components;
  const showHost = isSpecial(scheme ?? 'https') ? showDomain : showOpaqueHost;
  const isMail = scheme === 'mailto';
  const showPath = scheme === 'blob' ? blobParts : isMail ? recipientParts : pathParts;
  return [
    scheme === undefined ? [] : [part('scheme', scheme), part('delimiter', ':')],
    after('//', 'host', host && showHost(host, filter)),
    after(':', 'port', port),
    showPath(path, filter),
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
    const ascii = asciiMailDomain(given);
    start = endOf(domain);
    // What is no domain cannot be judged, so it is not decoded.
    return [...before, part('host', ascii === undefined ? given : showDomain(ascii, filter))];
  });
  return [...recipients, ...upTo(list.length)];
}

/** The path of a `blob:` address names its origin, so it has a host and credentials of its own. */
function blobParts(path: string, filter: ScriptFilter): DisplayPart[] {
  const lead = BEFORE_INNER_SCHEME.exec(path)?.[0] ?? '';
  const inner = path.slice(lead.length);
  const { authorityStart, hostStart, hostEnd } = locateInput(inner);
  if (authorityStart === undefined) return pathParts(path, filter);
  const components = parseComponents(inner);
  if (!(components instanceof Failure)) return [...segments(lead), ...partsOf(components, filter)];
  // A host that does not parse cannot be judged, so nothing is decoded.
  return [
    ...segments(lead + inner.slice(0, authorityStart)),
    part('host', inner.slice(hostStart, hostEnd)),
    ...segments(inner.slice(hostEnd)),
  ];
}
