// With `exact`, what is hidden after the host is part of a name, and is escaped.

import { DISALLOWED_IN_URI } from '../../percent/encode-sets.js';
import { percentEncode } from '../../percent/encode.js';
import { EditedText } from '../edited-text.js';
import { between, contains, textAt, type Span } from '../span.js';
import type { Change } from './change.js';
import { edgeEdits } from './edge-edits.js';
import { pathStartOf, widthEdits } from './edits.js';

/** An isolate or an embedding round the whole text, as `display` writes, is a wrapper. */
const BIDI_WRAPPED = /^[\u2066-\u2068].*\u2069$|^[\u202A\u202B].*\u202C$/s;

/** The same edits, but that those after the host escape their characters. */
export function escapingAfterHost(
  text: string,
  removals: Change[],
  baseScheme: string | undefined,
): Change[] {
  const tail = findTail(text, removals, baseScheme);
  return removals.map((removal) => {
    if (!contains(tail, removal.index)) return removal;
    const replacement = percentEncode(textAt(text, removal), DISALLOWED_IN_URI);
    return { ...removal, replacement };
  });
}

/** The path, query and fragment. Hidden characters can hide where they start, so a copy is cleaned. */
function findTail(text: string, removals: Change[], baseScheme?: string): Span | undefined {
  const cleaned = new EditedText(text);
  cleaned.apply(removals);
  const edges = edgeEdits(cleaned.text);
  const outside = edges.map((edge) => cleaned.traceBack(edge));
  cleaned.apply(edges);
  cleaned.apply(widthEdits(cleaned.text, baseScheme));

  const pathStart = pathStartOf(cleaned.text, baseScheme);
  if (pathStart === cleaned.text.length) return undefined;
  const start = cleaned.traceBack(between(pathStart, pathStart)).index;
  const closer = outside.find(({ index }) => index > start);
  return between(start, closer?.index ?? text.length - (BIDI_WRAPPED.test(text) ? 1 : 0));
}
