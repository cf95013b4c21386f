// The text of a link is read and not copied, so it can leave out more and escape less.

import { percentDecode } from '../../percent/decode.js';
import { punctuationTestFor } from '../characters/punctuation.js';
import { holdsAddress } from '../hosts/bare.js';
import { joinParts, part, type DisplayPart } from './part.js';
import type { ScriptFilter } from './script-filter.js';

const SINGLE_SPACE = /(?<!%20|%E3%80%80)(?:%20|%E3%80%80)(?!%20|%E3%80%80)/gi;
const ESCAPED_CHARACTER = /%[C-F][\dA-F](?:%[89AB][\dA-F])+/gi;

/** `www.com` is a site of its own, and `com` would name none. */
const NEEDLESS_WWW = /^www\.(?=[^.]+\.[^.])/i;

/** Takes the parts that `display` shows, none of them empty. */
export function labelParts(displayed: DisplayPart[], filter: ScriptFilter): DisplayPart[] {
  const parts = withoutWebTrimmings(displayed);
  const headCount =
    parts.map(({ kind }) => kind === 'host' || kind === 'port').lastIndexOf(true) + 1;
  const rest = parts
    .slice(headCount)
    .map(({ kind, text }) => part(kind, showPunctuation(text, filter)));
  const spaced = rest.map(({ kind, text }, position) => {
    let shown = showSingleSpaces(text, filter);
    // At either end, a space could not be seen.
    if (headCount + position === 0) shown = shown.replace(/^\s/, encodeURI);
    if (position === rest.length - 1) shown = shown.replace(/\s$/, encodeURI);
    return part(kind, shown);
  });
  // `evil.example/ or bank.example` would read as two links.
  const [, afterSpace = ''] = /\s(.*)/s.exec(joinParts(spaced)) ?? [];
  return parts.slice(0, headCount).concat(holdsAddress(afterSpace) ? rest : spaced);
}

function withoutWebTrimmings(parts: DisplayPart[]): DisplayPart[] {
  const isWeb = parts[0]?.kind === 'scheme' && /^https?$/.test(parts[0].text);
  const [host, ...rest] = isWeb ? parts.slice(['https', ':', '//'].length) : parts;
  if (host?.kind !== 'host') return parts;
  const afterPort = rest.slice(rest.findIndex(({ kind }) => kind === 'port') + 1);
  if (afterPort.length === 1 && afterPort[0]?.text === '/') rest.pop();
  return [part('host', host.text.replace(NEEDLESS_WWW, '')), ...rest];
}

/** A run of spaces could push the host out of sight. */
function showSingleSpaces(text: string, filter: ScriptFilter): string {
  return text.replace(SINGLE_SPACE, (escapes) => filter(percentDecode(escapes, 'keep')));
}

function showPunctuation(text: string, filter: ScriptFilter): string {
  if (!text.includes('%')) return text;
  const isOwnPunctuation = punctuationTestFor(text);
  return text.replace(ESCAPED_CHARACTER, (escapes) => {
    const character = percentDecode(escapes, 'keep');
    return isOwnPunctuation(character) ? filter(character) : escapes;
  });
}
