// Addresses that stand in Markdown with no syntax round them. They are looked for twice: in the
// source, so that the parser leaves their marks alone, and then in the text that it gives.

import { MAX_MEDIUM_LENGTH, MAX_SHORT_LENGTH } from '../base/limits.js';
import { findLinks } from '../links/find-links.js';
import type { Link } from '../links/link.js';
import { applyEdits } from '../text/edited-text.js';
import { anchorOf, type Anchor } from './anchor.js';
import type { MarkdownOptions } from './options.js';

/** An anchor, and the part of a text that it replaces. */
export interface PlacedAnchor extends Anchor {
  start: number;
  end: number;
}

/** markdown-it's own linkifier takes `ftp` too. */
const SCHEMES = { schemes: ['http', 'https', 'mailto', 'ftp'] };

/** What Markdown or a common extension reads as syntax, and an address may hold. */
export const MARKS = '*_~^$=+:@#{}';

const BRACKETED = String.raw`\[[^[\]]*\]`;
const LABEL = String.raw`${BRACKETED}(?=\(|${BRACKETED}(?![=[]))`;
const FOOTNOTE_CALL = String.raw`\[\^`;
const RAW_ANCHOR = String.raw`<a[\s>][^<]*(?=</a)`;
const SPACE_OR_QUOTE = '&(?:nbsp|lt|gt|quot);';

/** Syntax that no address runs into. */
const STRUCTURE = new RegExp(
  [LABEL, FOOTNOTE_CALL, RAW_ANCHOR, SPACE_OR_QUOTE, '[`<>|]'].join('|'),
  'gi',
);

/** A run of one mark, or the brackets of a name in a query, as in `?ids[1]=2`. */
const SYNTAX_IN_ADDRESS = new RegExp(String.raw`([${MARKS}])\1*|${BRACKETED}(?=[=[])`, 'g');
const SYNTAX_IN_MAILBOX = /[_+]+/g;

const CLOSER = /^(?:\*|~~)/;
const GOES_ON_AS_ADDRESS = /[\w/.%&=-]/;

const UP_TO_END_OF_HOST = /^(?:[a-z]+:\/\/)?[^/?#]*/i;
const CLUES = /[:/.@]/g;

/**
 * Has a 1 at each index of `source` where a mark is part of an address, as are those of
 * `a.com/__main__.html`. Marks at either end are Markdown's to pair. If it finds no partner, they
 * stay in the text, and so in the link.
 */
export function marksInAddresses(source: string): Uint8Array {
  const marks = new Uint8Array(source.length);
  const prose = source.replace(STRUCTURE, (syntax) => ' '.repeat(syntax.length));
  for (const { index, text, kind } of linksByLine(prose)) {
    const inner = withoutFinalMarks(text);
    for (const run of inner.matchAll(kind === 'url' ? SYNTAX_IN_ADDRESS : SYNTAX_IN_MAILBOX)) {
      const end = run.index + run[0].length;
      // The opener may be words away, as in `**see a.com/b**です`.
      if (CLOSER.test(run[0]) && !GOES_ON_AS_ADDRESS.test(inner.charAt(end))) break;
      if (run.index > 0) marks.fill(1, index + run.index, index + end);
    }
  }
  return marks;
}

/**
 * The links of parsed text. An author keeps an address from being one by escaping a sign before
 * its path, as in `example\.com`.
 *
 * @param wasEscaped Whether the unit at an index came from a backslash escape or an entity.
 */
export function bareAnchors(
  text: string,
  wasEscaped: (index: number) => boolean,
  options: MarkdownOptions,
): PlacedAnchor[] {
  const anchors: PlacedAnchor[] = [];
  for (const { index, length, text: typed, iri } of linksByLine(text)) {
    const [head = ''] = UP_TO_END_OF_HOST.exec(typed) ?? [];
    if ([...head.matchAll(CLUES)].some((clue) => wasEscaped(index + clue.index))) continue;
    const anchor = anchorOf(typed, iri, options);
    if (anchor) anchors.push({ ...anchor, start: index, end: index + length });
  }
  return anchors;
}

/** Markdown text, with a backslash in each address that keeps it from being a link. */
export function withAddressesEscaped(markdown: string): string {
  const backslashes = [...linksByLine(markdown)].flatMap(({ index, text }) => {
    const clue = text.search(CLUES);
    return clue < 0 ? [] : { index: index + clue, length: 0, replacement: '\\' };
  });
  return applyEdits(markdown, backslashes);
}

/** A line at a time, so that a document can be of any length. */
function* linksByLine(text: string): Generator<Link> {
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    if (line.length > MAX_MEDIUM_LENGTH) continue;
    for (const link of findLinks(line, SCHEMES)) {
      if (link.length <= MAX_SHORT_LENGTH) yield { ...link, index: index + link.index };
    }
  }
}

/** Also without the backslash of a hard break. */
function withoutFinalMarks(address: string): string {
  let end = address.length;
  while (end > 0 && `${MARKS}\\`.includes(address.charAt(end - 1))) end--;
  return address.slice(0, end);
}
