// The text of a link is read and not copied, so it can leave out more and escape less.

import { percentDecode } from '../../percent/decode.js';
import { isPunctuationOfNeighbour } from '../characters/punctuation.js';
import { part, type DisplayPart } from './part.js';
import type { ScriptFilter } from './script-filter.js';

const SPACE = '(?:%20|%E3%80%80)';
const SINGLE_SPACE = new RegExp(`(?<!${SPACE})${SPACE}(?!${SPACE})`, 'gi');
const ESCAPED_NON_ASCII = /(?:%[89A-F][\dA-F])+/gi;

/** `www.com` is a site of its own, and `com` would name none. */
const NEEDLESS_WWW = /^www\.(?=[^.]+\.[^.])/i;

/** Takes the parts that `display` shows, none of them empty. */
export function labelParts(shown: DisplayPart[], filter: ScriptFilter): DisplayPart[] {
  const parts = withoutWebTrimmings(shown);
  const host = parts.findIndex(({ kind }) => kind === 'host');
  return parts.map(({ kind, text }, position) => {
    if (position <= host || kind === 'host' || kind === 'port') return part(kind, text);
    const isLast = position === parts.length - 1;
    return part(kind, showSpaces(showPunctuation(text, filter), isLast, filter));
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

/** A run of spaces could push the host out of sight, and a final one cannot be seen. */
function showSpaces(text: string, isLast: boolean, filter: ScriptFilter): string {
  return text.replace(SINGLE_SPACE, (escapes: string, index: number) =>
    isLast && index + escapes.length === text.length
      ? escapes
      : filter(percentDecode(escapes, 'keep')),
  );
}

function showPunctuation(text: string, filter: ScriptFilter): string {
  return text.replace(ESCAPED_NON_ASCII, (escapes: string, index: number) => {
    const marks = percentDecode(escapes, 'keep');
    return isPunctuationOfNeighbour(marks, text, { index, length: escapes.length })
      ? filter(marks)
      : escapes;
  });
}
