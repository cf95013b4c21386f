// The rules that make links in the parsed tokens, before the typographer reads them.

import type { StateCore, Token } from 'markdown-it';
import type { Anchor } from '../markdown/anchor.js';
import { bareAnchors } from '../markdown/bare-addresses.js';
import { isolatingAttributes } from '../markdown/direction.js';
import type { MarkdownOptions } from '../markdown/options.js';
import { outsideRawElements } from '../markdown/raw-html.js';

type LinkTokens = [open: Token, text: Token, close: Token];

/** An escape or an entity. The typographer passes over it, and a later rule makes it `text`. */
const VERBATIM = 'text_special';

export function linkifyTokens(state: StateCore, options: MarkdownOptions): void {
  const linkable = new Set(outsideRawElements(outsideLinks(state.tokens), rawHTMLOf));
  for (const block of state.tokens) {
    if (block.type !== 'inline' || !block.children) continue;
    keepQuotesOfAutolinks(block.children);
    const pieces: Token[][] = [];
    let run: Token[] = [];
    for (const token of block.children) {
      if (linkable.has(token) && (token.type === 'text' || token.type === VERBATIM)) {
        run.push(token);
      } else {
        pieces.push(linkifyRun(run, state, options), [token]);
        run = [];
      }
    }
    block.children = [...pieces, linkifyRun(run, state, options)].flat();
  }
}

/** The label that an author wrote keeps the direction of its language. */
export function isolateLinks(state: StateCore): void {
  for (const block of state.tokens) {
    const links = block.children?.filter(
      ({ type, info }) => type === 'link_open' && info === 'auto',
    );
    if (!links?.length) continue;
    for (const [name, value] of Object.entries(isolatingAttributes(textWithin(block))))
      for (const link of links) link.attrSet(name, value);
  }
}

function textWithin({ content, children }: Token): string {
  return children ? children.map(textWithin).join('') : content;
}

/** Marks the tokens as markdown-it does its own, which other plugins go by. */
export function fillLink([open, text, close]: LinkTokens, anchor: Anchor, markup: string): void {
  open.attrs = [['href', anchor.target]];
  text.content = anchor.text;
  open.markup = close.markup = markup;
  open.info = close.info = 'auto';
}

function* outsideLinks(blocks: Token[]): Generator<Token> {
  for (const block of blocks) {
    let depth = 0;
    for (const token of block.children ?? [block]) {
      if (token.type === 'link_open') depth++;
      else if (token.type === 'link_close') depth--;
      else if (depth === 0) yield token;
    }
  }
}

function rawHTMLOf({ type, content }: Token): string | undefined {
  return type === 'html_inline' || type === 'html_block' ? content : undefined;
}

function keepQuotesOfAutolinks(tokens: Token[]): void {
  tokens.forEach((token, index) => {
    const before = tokens[index - 1];
    if (before?.type === 'link_open' && before.markup === 'autolink') token.type = VERBATIM;
  });
}

/** Text, escapes and entities in a row are one text, so that a link can reach across them. */
function linkifyRun(run: Token[], state: StateCore, options: MarkdownOptions): Token[] {
  const [first] = run;
  if (!first) return run;
  const text = run.map(({ content }) => content).join('');
  const verbatim = verbatimUnits(run, text.length);
  const anchors = bareAnchors(text, (index) => verbatim[index] === 1, options).filter(
    ({ target }) => state.md.validateLink(target),
  );
  if (anchors.length === 0) return run;

  const tokens: Token[] = [];
  const add = (type: string, content: string, nesting: -1 | 0 | 1 = 0, depth = 0) => {
    const token = new state.Token(type, nesting ? 'a' : '', nesting);
    tokens.push(Object.assign(token, { content, level: first.level + depth }));
    return token;
  };
  const addText = (start: number, end: number) => {
    for (let index = start + 1; index <= end; index++) {
      if (index < end && verbatim[index] === verbatim[start]) continue;
      add(verbatim[start] ? VERBATIM : 'text', text.slice(start, index));
      start = index;
    }
  };

  let end = 0;
  for (const anchor of anchors) {
    addText(end, anchor.start);
    const open = add('link_open', '', 1);
    fillLink([open, add(VERBATIM, '', 0, 1), add('link_close', '', -1)], anchor, 'linkify');
    end = anchor.end;
  }
  addText(end, text.length);
  return tokens;
}

function verbatimUnits(run: Token[], length: number): Uint8Array {
  const verbatim = new Uint8Array(length);
  let start = 0;
  for (const { type, content } of run) {
    if (type === VERBATIM) verbatim.fill(1, start, start + content.length);
    start += content.length;
  }
  return verbatim;
}
