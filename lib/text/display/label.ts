// The text of a link is read and not copied, so it can leave out more and escape less.

import { percentDecode } from '../../percent/decode.js';
import { punctuationTestFor } from '../characters/punctuation.js';
import { part, type DisplayPart } from './part.js';
import type { ScriptFilter } from './script-filter.js';

const SINGLE_SPACE = /(?<!%20|%E3%80%80)(?:%20|%E3%80%80)(?!%20|%E3%80%80)/gi;
const ESCAPED_CHARACTER = /%[C-F][\dA-F](?:%[89AB][\dA-F])+/gi;

/** `www.com` is a site of its own, and `com` would name none. */
const NEEDLESS_WWW = /^www\.(?=[^.]+\.[^.])/i;

/** Takes the parts that `display` shows, none of them empty. */
export function labelParts(displayed: DisplayPart[], filter: ScriptFilter): DisplayPart[] {
  const parts = withoutWebTrimmings(displayed);
  const lastHost = parts.map(({ kind }) => kind).lastIndexOf('host');
  return parts.map(({ kind, text }, position) => {
    if (position <= lastHost || kind === 'port') return part(kind, text);
    let shown = showSingleSpaces(showPunctuation(text, filter), filter);
    // At either end, a space could not be seen.
    if (position === 0) shown = shown.replace(/^\s/, encodeURI);
    if (position === parts.length - 1) shown = shown.replace(/\s$/, encodeURI);
    return part(kind, shown);
  });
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
