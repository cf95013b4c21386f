// Warnings of the places where `fromInput` chose a reading, and may have chosen wrong.

import { describeCharacter } from '../../base/characters.js';
import type { IRI } from '../../index.js';
import type { ComponentSpans } from '../component-spans.js';
import { warning, type Finding } from '../lint/finding.js';
import { contains, endOf, textAt, type Span } from '../span.js';

const IPV4_ADDRESS = /^\d+\.\d+\.\d+\.\d+$/;
const COMPLETE_HOST = /\.|^\[|^localhost$/i;

const BARE_WORD = 'This has no scheme, dot or port, so it may not be an address at all.';
const NORMALIZED = 'This was put in Normalization Form C, so a pasted link names another resource.';

/** `iri` is what `text` parsed to. */
export function warnOfHost(
  text: string,
  { host, path }: ComponentSpans,
  iri: IRI,
  isSchemeAdded: boolean,
): Finding[] {
  if (!host?.length) return [];
  const { hostname } = iri;
  if (IPV4_ADDRESS.test(hostname) && textAt(text, host).replace(/\.$/, '') !== hostname)
    return [warning('unlikely-host', host, `This is read as the IP address ${hostname}.`)];
  const hasPort = path.index > endOf(host) + ':'.length;
  const isBareWord = isSchemeAdded && !hasPort && !COMPLETE_HOST.test(hostname);
  return isBareWord ? [warning('unlikely-host', host, BARE_WORD)] : [];
}

export function warnOfNormalizing(edit: Span): Finding {
  return warning('normalized', edit, NORMALIZED);
}

/** Messages get logged, so none names a character within `credentials`. */
export function warnOfHidden(text: string, removal: Span, credentials: Span | undefined): Finding {
  const name = contains(credentials, removal.index)
    ? 'A character in the credentials'
    : describeCharacter(textAt(text, removal));
  const message = `${name} was hidden in the address and is taken out: check what is left.`;
  return warning('hidden-character', removal, message);
}
