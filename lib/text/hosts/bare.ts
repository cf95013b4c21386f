// To the parser, text with no scheme is a path. A reader takes `www.a.example/b` for an address.

import { between, type Span } from '../span.js';

const DOT = '\\.|[\\u3002\\uFF0E\\uFF61]|%E3%80%82|%EF%BC%8E|%EF%BD%A1';
const OF_A_NAME = '[\\w.-]|[^\\0-\\x7F]|%[89A-F][\\dA-F]';
/** Quotes and brackets, raw or escaped. */
const OPENING = `["'(<[]|%22|%3C`;

const LEADING_NAME = new RegExp(`^((?:${OPENING})*)((?:${OF_A_NAME})+)`, 'i');
const DOT_BETWEEN_LABELS = new RegExp(`^(?!\\.).+?(?:${DOT})[^.]`, 'is');

/** None of these is a top-level domain. */
const FILE_EXTENSION =
  /\.(?:x?html?|php|aspx?|css|m?js|json|xml|txt|csv|pdf|(?:doc|xls|ppt)x?|png|jpe?g|gif|svg|webp|mp[34])$/i;
const NUMBER = /^\d+(?:\.\d+){1,2}$/;

/** What reads as a domain at the start of a path, or after an `@` in its first segment. */
export function bareDomain(path: string): Span | undefined {
  const [segment = ''] = path.split(/[/\\]/, 1);
  return domainAt(segment, segment.lastIndexOf('@') + 1) ?? domainAt(segment, 0);
}

function domainAt(segment: string, index: number): Span | undefined {
  const [whole = '', opening = '', name = ''] = LEADING_NAME.exec(segment.slice(index)) ?? [];
  const isDomain =
    DOT_BETWEEN_LABELS.test(name) && !FILE_EXTENSION.test(name) && !NUMBER.test(name);
  return isDomain ? between(index + opening.length, index + whole.length) : undefined;
}
