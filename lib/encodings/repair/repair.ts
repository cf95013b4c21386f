import { uncheckedTextOf, type Reference } from '../../base/arguments.js';
import { withinMediumLimit } from '../../base/limits.js';
import { outputOf, splice, splicerOf } from '../../base/splicer.js';
import { browserAuthorityEnd } from '../../mapping/pinning.js';
import { decodeReadable } from '../../mapping/to-iri.js';
import { indexOrEnd, locate } from '../../syntax/components.js';
import { cleanInput } from '../../url/input.js';
import { doubleEscapeAt, extraLayersOf } from './double-escape.js';
import type { Mend, RepairCode } from './mend.js';
import { mojibakeAt } from './mojibake.js';
import { percentUAt } from './percent-u.js';

export interface Repair {
  code: RepairCode;
  /** Where the damage starts in the input, in UTF-16 units. */
  index: number;
  length: number;
}

export interface RepairResult {
  reference: string;
  /** In the order of the input. They never overlap. */
  repairs: Repair[];
}

/** A part of the input that was escaped as one: a segment, or a pair of a query. */
type Piece = [text: string, start: number];

/** A segment that holds an escaped `/` or `?` is an address, and so is a value with one, raw too. */
const NESTED_ADDRESS = /[/?]|%2F|%3F|%3D|mailto(?::|%3A)/i;

const DOT_SEGMENT = /^(?:\.|%2e|%u002e){1,2}$/i;

/** Text can be misread again after it is misread. Each time at least doubles its length. */
const MAX_MISREADINGS = 4;

/**
 * Undoes what other software does to links: `%u` escapes, UTF-8 that is escaped twice, and UTF-8
 * that was read as windows-1252. The result is a guess that names another URI, for a second try
 * after a 404 or for a search. The authority never changes, and no delimiter is added.
 *
 * @example
 * repair('/caf%C3%83%C2%A9').reference; // '/café'
 * repair('/%u6771').repairs; // [{ code: 'percent-u', index: 1, length: 6 }]
 */
export function repair(reference: Reference): RepairResult {
  const input = withinMediumLimit(uncheckedTextOf(reference));
  const splicer = splicerOf(input);
  const repairs: Repair[] = [];
  for (const [piece, start] of segmentsAndPairsOf(input)) {
    if (DOT_SEGMENT.test(cleanInput(piece))) continue;
    const layers = NESTED_ADDRESS.test(piece) ? 0 : extraLayersOf(piece);
    const mendAt = (text: string, index: number): Mend | undefined =>
      percentUAt(text, index) ?? doubleEscapeAt(text, index, layers) ?? mojibakeAt(text, index);

    for (const [index, { code, end, meant }] of mendsOf(piece, mendAt)) {
      splice(splicer, start + index, start + end, decodeReadable(withoutMojibake(meant)));
      repairs.push({ code, index: start + index, length: end - index });
    }
  }
  return { reference: outputOf(splicer), repairs };
}

function* mendsOf(
  text: string,
  mendAt: (text: string, index: number) => Mend | undefined,
): Generator<[index: number, mend: Mend]> {
  const mayStartDamage = /[%\xC2-\xF4]/g;
  for (let match; (match = mayStartDamage.exec(text));) {
    const mend = mendAt(text, match.index);
    if (!mend) continue;
    yield [match.index, mend];
    mayStartDamage.lastIndex = mend.end;
  }
}

/** What a repair uncovers may be mojibake in its turn. */
function withoutMojibake(text: string): string {
  for (let round = 0; round < MAX_MISREADINGS; round++) {
    const splicer = splicerOf(text);
    for (const [index, { end, meant }] of mendsOf(text, mojibakeAt)) {
      splice(splicer, index, end, meant);
    }
    const mended = outputOf(splicer);
    if (mended === text) break;
    text = mended;
  }
  return text;
}

function* segmentsAndPairsOf(input: string): Generator<Piece> {
  const { pathEnd, queryEnd } = locate(input);
  // A fragment is often a route with a query of its own, or a query alone.
  const routeEnd = Math.min(indexOrEnd(input, '?', queryEnd), indexOrEnd(input, '=', queryEnd));
  const stretches: [piece: RegExp, start: number, end: number][] = [
    [/[^/\\]+/g, authorityEnd(input), pathEnd],
    [/[^&]+/g, pathEnd + 1, queryEnd],
    [/[^/\\]+/g, queryEnd + 1, routeEnd],
    [/[^&]+/g, routeEnd + 1, input.length],
  ];
  for (const [piece, start, end] of stretches) {
    for (const match of input.slice(start, end).matchAll(piece)) {
      yield [match[0], start + match.index];
    }
  }
}

/** Where the authority ends, both for the generic syntax and for a browser. */
function authorityEnd(input: string): number {
  return Math.max(browserAuthorityEnd(input) ?? 0, locate(input).pathStart);
}
