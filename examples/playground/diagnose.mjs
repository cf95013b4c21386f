// What the page says of the text: `lint`'s findings, and the ways in which it may be misread.

import { IRI } from 'iri-url';
import { lint } from 'iri-url/text';
import { attempt } from './attempt.mjs';
import { CODE_SCHEMES, mayBeForged, SIGNS_OF_FORGERY } from './danger.mjs';

/** @import { Finding, FindingCode } from 'iri-url/text' */

/**
 * @typedef {'runs-code' | 'drive-letter' | 'host-as-scheme' | 'escaped-hidden'
 *   | 'malformed-escape' | 'not-of-a-host'} PageCode
 * @typedef {Omit<Finding, 'code' | 'severity'> & {
 *   code: FindingCode | PageCode,
 *   severity: Finding['severity'] | 'note',
 *   source?: string,
 * }} Remark `source` says where it is from, if that is not the library's finding of that code.
 */

const UP_TO_PATH = /^(\s*(?:https?|wss?|ftp|file):[/\\]*(?:[^/\\?#]*@)?)([^/\\?#]*)/i;
const ESCAPED_NON_ASCII = /%[c-f][\da-f](?:%[89ab][\da-f])+/gi;
// Joiners and tags are left out, as Persian words and emoji need them.
const HIDDEN = /(?!\p{Join_Control}|[\u{E0020}-\u{E007F}])(?=\p{Cf})\p{DI}/u;
const SCHEMES_OF_NUMBERS = new Set(['tel:', 'sms:', 'fax:', 'callto:', 'sip:']);

/** These change where the address leads, so they come even before an error in its spelling. */
const MISLEADING = new Set([
  ...['runs-code', 'drive-letter', 'host-as-scheme'],
  ...['credentials', 'not-of-a-host', 'unlikely-host'],
]);
const MILD = new Set(['raw-delimiter', 'symbol']);

/**
 * The worst comes first.
 * @param {string} text
 * @param {string} [base]
 * @returns {Remark[]}
 */
export function diagnose(text, base) {
  const found = attempt(() => lint(text));
  if (found instanceof Error)
    return [{ code: 'too-long', severity: 'error', index: 0, length: 0, message: found.message }];

  const iri = IRI.parse(text, base);
  const isForged = iri !== null && mayBeForged(iri);
  return [...(iri ? ofScheme(text) : []), ...reworded(found, text), ...ofEscapes(text)].sort(
    (a, b) => rankOf(a, isForged) - rankOf(b, isForged),
  );
}

/**
 * The lower, the worse.
 * @param {Remark} remark
 */
export function rankOf({ code, severity }, isHostForged = false) {
  if (isHostForged && SIGNS_OF_FORGERY.has(code)) return 0;
  if (MISLEADING.has(code)) return 1;
  return MILD.has(code) ? 4 : { error: 2, warning: 3, note: 5 }[severity];
}

/**
 * Findings, with those that have one code for several causes told apart.
 * @param {Finding[]} findings
 * @param {string} text
 * @returns {Remark[]}
 */
export function reworded(findings, text) {
  const [, beforeHost = '', host = ''] = UP_TO_PATH.exec(text.trimEnd()) ?? [];
  /** @type {(finding: Finding) => Remark | []} */
  const reword = (finding) => {
    const { code, index, length, message } = finding;
    const subject = text.slice(index, index + length);
    if (code === 'non-ascii-host')
      return isInternational(subject) ? { ...finding, severity: 'note' } : [];
    if (code === 'invalid')
      return { ...finding, message: message.replace('Invalid URL: the', 'The') };
    if (code !== 'raw-delimiter') return finding;
    if (beforeHost.length <= index && index < beforeHost.length + host.length) {
      const name = subject === ' ' ? 'a space' : `“${subject}”`;
      const message = `No host can have ${name}, escaped or not: remove it.`;
      return { ...finding, code: 'not-of-a-host', source: code, message };
    }
    if (subject === '%') {
      const message = 'Two hexadecimal digits must follow a "%". For the sign itself, write %25.';
      return { ...finding, code: 'malformed-escape', source: code, message };
    }
    return finding;
  };
  return findings.flatMap(reword);
}

/**
 * A host that is ASCII once its hidden and full-width characters are mapped is not.
 * @param {string} host
 */
function isInternational(host) {
  return IRI.parse(`https://${host}`)?.uriHref.includes('xn--') ?? false;
}

/**
 * @param {string} text
 * @returns {Remark[]}
 */
function ofScheme(text) {
  const iri = IRI.parse(text);
  if (!iri) return [];
  const { protocol, pathname, host } = iri;
  /** @type {(code: PageCode, message: string) => Remark[]} */
  const onScheme = (code, message) => [ownWarning(code, 0, text.indexOf(':') + 1, message)];

  if (CODE_SCHEMES.has(protocol))
    return onScheme('runs-code', `"${protocol}" names no site: it carries its own content.`);
  if (/^[a-z]:$/.test(protocol))
    return onScheme(
      'drive-letter',
      `The drive is read as the scheme "${protocol}". A file's address starts with file:///.`,
    );
  if (!host && /^\d{1,5}(?:\/|$)/.test(pathname) && !SCHEMES_OF_NUMBERS.has(protocol))
    return onScheme(
      'host-as-scheme',
      `"${protocol}" is read as the scheme, and there is no host. Put http:// or https:// first.`,
    );
  return [];
}

/**
 * `lint` does not look into escapes, but a program that saves or shows the name will.
 * @param {string} text
 */
function ofEscapes(text) {
  const message = 'It is harmless while escaped, but not in a file name or on a page once decoded.';
  return [...text.matchAll(ESCAPED_NON_ASCII)].flatMap(({ 0: escape, index }) => {
    const character = attempt(() => decodeURIComponent(escape));
    const isHidden = typeof character === 'string' && HIDDEN.test(character);
    return isHidden ? ownWarning('escaped-hidden', index, escape.length, message) : [];
  });
}

/** @type {(code: PageCode, index: number, length: number, message: string) => Remark} */
function ownWarning(code, index, length, message) {
  return { code, severity: 'warning', index, length, message, source: 'a check of this page' };
}
