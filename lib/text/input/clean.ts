// The rounds of repair that `fromInput` makes before it parses.

import { componentSpans } from '../component-spans.js';
import { EditedText } from '../edited-text.js';
import type { Finding } from '../lint/finding.js';
import { between, byIndex, covers, endOf } from '../span.js';
import type { Change } from './change.js';
import { edgeEdits } from './edge-edits.js';
import {
  invisibleEdits,
  normalizationEdits,
  pathStartOf,
  schemeEdits,
  widthEdits,
} from './edits.js';
import { escapingAfterHost, flagUnits } from './exact.js';
import { reportHidden, warnOfNormalizing } from './guesses.js';
import type { Settings } from './options.js';

/** `changes` and `guesses` have their positions in the given text. */
export interface Cleaned {
  edited: EditedText;
  changes: Change[];
  guesses: Finding[];
}

export function clean(given: string, settings: Settings, baseScheme: string | undefined): Cleaned {
  const { nfc, exact, defaultScheme } = settings;
  const edited = new EditedText(given);
  const rounds: Change[][] = [];
  const apply = (edits: Change[]): void => {
    rounds.push(edits.map((edit) => edited.traceBack(edit)));
    edited.apply(edits);
  };

  apply(edgeEdits(edited.text));
  const removals = invisibleEdits(edited.text);
  apply(exact ? escapingAfterHost(edited.text, removals, baseScheme) : removals);
  // An invisible character may have hidden more space, or a wrapper.
  apply(edgeEdits(edited.text));
  const address = edited.traceBack(between(0, edited.text.length));
  apply(widthEdits(edited.text, baseScheme));

  const pathStart = pathStartOf(edited.text, baseScheme);
  const tail = edited.traceBack(between(pathStart, edited.text.length));
  if (nfc) apply(normalizationEdits(exact ? edited.text.slice(0, pathStart) : edited.text));
  apply(schemeEdits(edited.text, defaultScheme, baseScheme !== undefined));

  // What is inserted at an index goes before what is replaced there.
  const changes = rounds.flat().sort((a, b) => byIndex(a, b) || a.length - b.length);
  const { userinfo } = componentSpans(edited.text, baseScheme);
  // Up to the `@`, and from the start, as a removal may stand at either end of the credentials.
  const credentials = userinfo && edited.traceBack(between(0, endOf(userinfo) + '@'.length));
  const ofFlags = flagUnits(given);
  const guesses = changes.flatMap((change) => {
    if (change.code === 'nfc' && covers(tail, change.index)) return warnOfNormalizing(change);
    const isWithin = change.code === 'remove-invisible' && covers(address, change.index);
    const isKeptForAFlag = change.replacement !== '' && ofFlags.has(change.index);
    return isWithin && !isKeptForAFlag ? reportHidden(given, change, credentials) : [];
  });
  return { edited, changes, guesses };
}
