// To the parser, text with no scheme is a path. A reader takes `www.a.example/b` for an address.

import { WIDE_DOTS } from '../../base/characters.js';
import { percentDecode } from '../../percent/decode.js';
import { between, type Span } from '../span.js';
import { judgeLabels } from './labels.js';

/** What ends a name: ASCII, raw or escaped, but for letters, digits, `_`, `-` and the dot. */
const NOT_OF_A_NAME = '%[0-7][\\dA-F]|(?![\\w.-]|%[\\dA-F]{2})[\\0-\\x7F]';
/** Quotes, brackets and the like may come first. */
const LEADING_NAME = new RegExp(`^((?:${NOT_OF_A_NAME})*)(.*?)(?:${NOT_OF_A_NAME}|$)`, 'is');

const WIDE_DOT = new RegExp(`[${WIDE_DOTS}]`, 'g');
const TWO_LABELS = /[^.]\.[^.]/;
const NUMBER = /^\d+(?:\.\d+){1,2}$/;
/** None of these is a top-level domain. */
const EXTENSIONS = [
  'x?html?|php|aspx?|css|m?js|[jt]sx|ts|json|xml|ya?ml|ini|sql|log|txt|csv',
  'pdf|(?:doc|xls|ppt)x?|od[tsp]|rtf|hwpx?|epub',
  'png|jpe?g|gif|svg|webp|heic|tiff?|bmp|psd|mp[34]|m4a|wav|flac|ogg|avi|mkv|webm',
  'rar|tar|t?gz|7z|xz|bz2|exe|apk|dmg|iso',
].join('|');
const FILE_EXTENSION = new RegExp(`\\.(?:${EXTENSIONS})$`, 'i');

/** With the top-level domains that more often end the name of a file. */
const NO_EXTENSION = `(?!(?:${EXTENSIONS}|md|sh|py|rs|zip|mov|java)(?![a-z]))`;
const SIGN_OF_AN_ADDRESS = new RegExp(
  [
    String.raw`://|www\.|\d(?:\.\d+){3}`,
    String.raw`[\p{L}\p{M}][.．]${NO_EXTENSION}[\p{L}\p{M}]{2}`,
    String.raw`\d[.．]${NO_EXTENSION}[a-z]{2}`,
  ].join('|'),
  'iu',
);

/** Names of files have these, and no reader takes one for part of a domain. */
const BETWEEN_WORDS = /[\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Emoji_Presentation}\uFF01-\uFF5E_,;!、—…№]/u;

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

/** Whether a name that may as well be a file's, such as `会议记录（草稿）.md`, holds a forged domain. */
export function holdsForgery(name: string): boolean {
  return name.split(BETWEEN_WORDS).some((words) => judgeLabels(words).some(({ fault }) => fault));
}

/** Whether a reader would see an address anywhere in the text. */
export function holdsAddress(text: string): boolean {
  return SIGN_OF_AN_ADDRESS.test(text);
}

/** Decoded, and with plain dots. */
export function nameAsRead(written: string): string {
  return percentDecode(written, 'keep').replace(WIDE_DOT, '.');
}
