// Warnings of the places where `fromInput` chose a reading, and may have chosen wrong.

import { describeCharacter } from '../../base/characters.js';
import type { IRI } from '../../index.js';
import type { ComponentSpans } from '../component-spans.js';
import { error, warning, type Finding } from '../lint/finding.js';
import { covers, endOf, textAt, type Span } from '../span.js';
import type { Change } from './change.js';

const COMPLETE_HOST = /\.|^\[|^localhost$/i;

const BARE_WORD = 'This has no scheme, dot or port, so it may not be an address at all.';
const NORMALIZED = 'This was put in Normalization Form C, so a pasted link names another resource.';

/** For text that was given its scheme. `iri` is what it parsed to. */
export function warnOfBareWord({ host, path }: ComponentSpans, iri: IRI): Finding[] {
  if (!host?.length) return [];
  const hasPort = path.index > endOf(host) + ':'.length;
  const isBareWord = !hasPort && !COMPLETE_HOST.test(iri.hostname);
  return isBareWord ? [warning('unlikely-host', host, BARE_WORD)] : [];
}

export function warnOfNormalizing(edit: Span): Finding {
  return warning('normalized', edit, NORMALIZED);
}

/** Messages get logged, so none names a character within `credentials`. */
export function reportHidden(text: string, change: Change, credentials: Span | undefined): Finding {
  const character = textAt(text, change);
  const name = covers(credentials, change.index)
    ? 'A character in the credentials'
    : describeCharacter(character);
  const isKept = change.replacement !== '';
  if (isKept && /\p{Bidi_Control}/u.test(character))
    return error('bidi-control', change, `${name} reorders the text around it: remove it.`);
  const outcome = isKept
    ? 'is kept as an escape: check that it belongs'
    : 'is taken out: check what is left';
  return warning('hidden-character', change, `${name} was hidden in the address and ${outcome}.`);
}
