// The rules that read the source. In `silent` mode, markdown-it only looks for the end of a label.

import type { StateInline } from 'markdown-it';
import { autolinkAnchor } from '../markdown/anchor.js';
import { MARKS, marksInAddresses } from '../markdown/bare-addresses.js';
import type { MarkdownOptions } from '../markdown/options.js';
import { fillLink } from './linkify.js';

// CommonMark §6.5.
const ABSOLUTE_URI = String.raw`[a-z][a-z\d+.-]{1,31}:[^<>\0- ]*`;
const DOMAIN_LABEL = String.raw`[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?`;
const MAILBOX = String.raw`[\w.!#$%&'*+/=?^\x60{|}~-]+@${DOMAIN_LABEL}(?:\.${DOMAIN_LABEL}){0,127}`;
const AUTOLINK = new RegExp(`<(${ABSOLUTE_URI}|${MAILBOX})>`, 'iy');

const STARTS_SYNTAX = `${MARKS}[`;

const marksByState = new WeakMap<StateInline, Uint8Array>();

/** Takes a mark as text if it is inside an address, before another rule can take it as syntax. */
export function keepMarkOfAddress(state: StateInline, silent: boolean): boolean {
  const character = state.src.charAt(state.pos);
  // A raw `<a>` raises `linkLevel` alone, and may never be closed.
  const isInLink = state.linkLevel > 0 && state.level > 0;
  if (silent || isInLink || !STARTS_SYNTAX.includes(character)) return false;
  const marks = marksByState.get(state) ?? marksInAddresses(state.src);
  marksByState.set(state, marks);
  if (!marks[state.pos]) return false;
  state.pending += character;
  state.pos++;
  return true;
}

/** Reads `<https://a.com>`. markdown-it's own rule does not keep what was typed. */
export function readAutolink(
  state: StateInline,
  silent: boolean,
  options: MarkdownOptions,
): boolean {
  AUTOLINK.lastIndex = state.pos;
  const typed = AUTOLINK.exec(state.src)?.[1];
  const end = AUTOLINK.lastIndex;
  if (typed === undefined || end > state.posMax) return false;
  const anchor = autolinkAnchor(typed, options, (address) => state.md.normalizeLink(address));
  if (!anchor || !state.md.validateLink(anchor.target)) return false;
  if (!silent) {
    const open = state.push('link_open', 'a', 1);
    const text = state.push('text', '', 0);
    fillLink([open, text, state.push('link_close', 'a', -1)], anchor, 'autolink');
  }
  state.pos = end;
  return true;
}
