// Judges the host that a request would go to, however it is spelled in the text.

import { isASCII } from '../../base/ascii.js';
import { WIDE_DOTS } from '../../base/characters.js';
import { Failure } from '../../base/errors.js';
import { unicodeDomain } from '../../host/domain.js';
import { parseDomain } from '../../host/host.js';
import { endsInANumber } from '../../host/ipv4.js';
import { percentDecode } from '../../percent/decode.js';
import { indexOrEnd } from '../../syntax/components.js';
import type { ComponentSpans } from '../component-spans.js';
import { holdsForgery, nameAsRead } from '../hosts/bare.js';
import { judgeLabels, type LabelFault } from '../hosts/labels.js';
import { isRecipientField, mailDomains } from '../hosts/mail.js';
import { isStrayScheme, STRAY_SCHEME } from '../hosts/stray-scheme.js';
import { between, endOf, matchedPieces, textAt, type Span } from '../span.js';
import { warning, type Finding } from './finding.js';

const DOTS = new RegExp(`[.${WIDE_DOTS}]|%2e|%e3%80%82|%ef%bc%8e|%ef%bd%a1`, 'gi');

const MESSAGES: Record<LabelFault, string> = {
  'mixed-script': 'This label of the host mixes scripts, as a forged name would.',
  'look-alike': 'This label of the host can be mistaken for another, or for a delimiter.',
  symbol: 'This label of the host has a symbol or a rare letter, which is hard to type.',
  joiner: 'This label of the host has a joiner that its script does not need.',
};

const NOT_ASCII = 'The host is not ASCII: software without IDNA needs its Punycode form.';

// The parser takes these, but no host name has them. An underscore does occur.
const NOT_OF_A_NAME = /[!"$&'()*+,;=`{}~]|^\.|\.\./;
const STRAY_PUNCTUATION =
  'No host name has such punctuation: take off the text around the address.';

function lintLikelihood(text: string, host: Span, reached: string): Finding[] {
  if (isStrayScheme(text, host)) return [warning('unlikely-host', host, STRAY_SCHEME)];
  return NOT_OF_A_NAME.test(reached) ? [warning('unlikely-host', host, STRAY_PUNCTUATION)] : [];
}

/** A leading zero makes a number octal, and a number can stand for several bytes. */
export function lintIPv4(text: string, host: Span): Finding[] {
  const given = textAt(text, host);
  const reached = parseDomain(given);
  if (reached instanceof Failure || !endsInANumber(reached)) return [];
  if (given.replace(/\.$/, '') === reached) return [];
  return [warning('unlikely-host', host, `This is read as the IP address ${reached}.`)];
}

function labelSpans(text: string, host: Span): Span[] {
  let start = host.index;
  return [...matchedPieces(text, DOTS, host), between(endOf(host), endOf(host))].map((dot) => {
    const label = between(start, dot.index);
    start = endOf(dot);
    return label;
  });
}

/** The domains that a `mailto:` address would send to. */
export function recipientDomains(text: string, { scheme, path, query }: ComponentSpans): Span[] {
  if (scheme !== 'mailto') return [];
  const fields = matchedPieces(text, /[^&]+/g, query).filter((pair) =>
    isRecipientField(pair.text.slice(0, indexOrEnd(pair.text, '='))),
  );
  return [path, ...fields].flatMap((list) => mailDomains(text, list));
}

export function lintHost(text: string, host: Span, special: boolean): Finding[] {
  const reached = reachedBy(textAt(text, host), special);
  const isGivenInASCII = isASCII(percentDecode(textAt(text, host), 'keep'));
  return [
    special ? lintLikelihood(text, host, reached) : [],
    isGivenInASCII ? [] : [warning('non-ascii-host', host, NOT_ASCII)],
    lintLabels(text, host, reached),
  ].flat();
}

/** It may be a path after all, so only what would deceive is reported. */
export function lintBareDomain(text: string, domain: Span): Finding[] {
  // As from an input method. Its labels cannot be told, and each such sign has its own finding.
  if (/[：／？＃]/.test(textAt(text, domain))) return [];
  const reached = reachedBy(nameAsRead(textAt(text, domain)), true);
  return holdsForgery(reached) ? lintLabels(text, domain, reached) : lintIPv4(text, domain);
}

/** The host in Unicode. */
function reachedBy(given: string, special: boolean): string {
  const parsed = special ? parseDomain(given) : undefined;
  if (typeof parsed !== 'string') return percentDecode(given, 'keep');
  return isASCII(parsed) ? unicodeDomain(parsed) : parsed;
}

function lintLabels(text: string, host: Span, reached: string): Finding[] {
  const faults = judgeLabels(reached).map(({ fault }) => fault);
  const spans = labelSpans(text, host);
  // Where the labels cannot be told apart in the text, each kind of fault is reported once.
  const isAligned = spans.length === faults.length;
  return (isAligned ? faults : [...new Set(faults)]).flatMap((fault, position) => {
    const span = isAligned ? spans[position] : undefined;
    return fault ? warning(fault, span ?? host, MESSAGES[fault]) : [];
  });
}
