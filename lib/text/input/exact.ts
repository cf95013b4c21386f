// What is hidden within a pasted link, after its host, may be part of a name, and is escaped.

import { DISALLOWED_IN_URI } from '../../percent/encode-sets.js';
import { percentEncode } from '../../percent/encode.js';
import { EditedText } from '../edited-text.js';
import { between, covers, matchedPieces, textAt, type Span } from '../span.js';
import type { Change } from './change.js';
import { edgeEdits } from './edge-edits.js';
import { pathStartOf, widthEdits } from './edits.js';

/** Mail programs and terminals wrap long links, and browsers drop these. */
const LINE_BREAK_OR_TAB = /[\t\n\r\u2028\u2029]/;

/** The flag of a region, such as Scotland, is spelled in tags that cannot be seen. */
const FLAGS = /\u{1F3F4}[\u{E0061}-\u{E007A}\u{E0030}-\u{E0039}]{3,7}\u{E007F}/gu;

/** The same edits, but that those within the path, query and fragment escape their characters. */
export function escapingAfterHost(
  text: string,
  removals: Change[],
  baseScheme: string | undefined,
): Change[] {
  const ofFlags = flagUnits(text);
  const tail = findTail(
    text,
    removals.filter(({ index }) => !ofFlags.has(index)),
    baseScheme,
  );
  return removals.map((removal) => {
    const hidden = textAt(text, removal);
    if (!covers(tail, removal.index) || LINE_BREAK_OR_TAB.test(hidden)) return removal;
    return { ...removal, replacement: percentEncode(hidden, DISALLOWED_IN_URI) };
  });
}

/** Where the flags of regions stand. */
export function flagUnits(text: string): Set<number> {
  return new Set(
    matchedPieces(text, FLAGS).flatMap(({ index, length }) =>
      Array.from({ length }, (_, offset) => index + offset),
    ),
  );
}

/**
 * From the path to the last character that stays. Hidden characters can hide where those are, so
 * a copy is cleaned.
 */
function findTail(text: string, removals: Change[], baseScheme?: string): Span {
  const cleaned = new EditedText(text);
  cleaned.apply(removals);
  cleaned.apply(edgeEdits(cleaned.text));
  cleaned.apply(widthEdits(cleaned.text, baseScheme));
  return cleaned.traceBack(between(pathStartOf(cleaned.text, baseScheme), cleaned.text.length));
}
