// To the parser, text with no scheme is a path. A reader takes `www.a.example/b` for an address.

import { WIDE_DOTS } from '../../base/characters.js';
import { percentDecode } from '../../percent/decode.js';
import { between, type Span } from '../span.js';

/** What ends a name: ASCII, raw or escaped, but for letters, digits, `_`, `-` and the dot. */
const NOT_OF_A_NAME = '%[0-7][\\dA-F]|(?![\\w.-]|%[\\dA-F]{2})[\\0-\\x7F]';
/** Quotes, brackets and the like may come first. */
const LEADING_NAME = new RegExp(`^((?:${NOT_OF_A_NAME})*)(.*?)(?:${NOT_OF_A_NAME}|$)`, 'is');

const WIDE_DOT = new RegExp(`[${WIDE_DOTS}]`, 'g');
const TWO_LABELS = /[^.]\.[^.]/;
const NUMBER = /^\d+(?:\.\d+){1,2}$/;
/** None of these is a top-level domain. */
const FILE_EXTENSION =
  /\.(?:x?html?|php|aspx?|css|m?js|json|xml|txt|csv|pdf|(?:doc|xls|ppt)x?|png|jpe?g|gif|svg|webp|mp[34])$/i;

/**
 * What reads as a domain in a path that has no host before it: after an `@` in the first segment,
 * as in `sip:ann@a.example`, or else at the start of text with no scheme.
 */
export function bareDomain(path: string, scheme: string | undefined): Span | undefined {
  const [segment = ''] = path.split(/[/\\]/, 1);
  const atSign = segment.lastIndexOf('@');
  const afterAtSign = atSign < 0 ? undefined : domainAt(segment, atSign + 1);
  return afterAtSign ?? (scheme === undefined ? domainAt(segment, 0) : undefined);
}

function domainAt(segment: string, index: number): Span | undefined {
  const [, opening = '', written = ''] = LEADING_NAME.exec(segment.slice(index)) ?? [];
  const name = nameAsRead(written);
  const isDomain = TWO_LABELS.test(name) && !FILE_EXTENSION.test(name) && !NUMBER.test(name);
  const start = index + opening.length;
  return isDomain ? between(start, start + written.length) : undefined;
}

/** Decoded, and with plain dots. */
export function nameAsRead(written: string): string {
  return percentDecode(written, 'keep').replace(WIDE_DOT, '.');
}
