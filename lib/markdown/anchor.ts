// What both plugins make of an address: where the link leads, and what it says.

import { isASCII } from '../base/ascii.js';
import { MAX_SHORT_LENGTH } from '../base/limits.js';
import { splitAt } from '../base/units.js';
import { IRI } from '../index.js';
import { MAILTO, mailtoOf } from '../links/mail.js';
import { skeleton } from '../text/characters/skeleton.js';
import { display, displayLabel } from '../text/display/display.js';
import type { MarkdownOptions } from './options.js';

export interface Anchor {
  target: string;
  text: string;
}

const WEB_SCHEME = /^https?:\/\//i;
const SCHEME_AND_AUTHORITY = /^(?:[a-z][a-z\d+.-]*:\/\/|mailto:)?([^/?#]*)/i;
const DEFAULT_PORT = /:(?:80|443)$/;
const ESCAPE_OF_ASCII = /%[2-7][\dA-F]/g;

/** In most fonts it is an `l`, as in `paypaI.com`. Few names have `ln`, and many `In`: LinkedIn. */
const INNER_CAPITAL_I = /[a-z]I(?!n)/;

/** Gives `undefined` for an address that is too long to be shown, which stays text. */
export function anchorOf(typed: string, iri: IRI, options: MarkdownOptions): Anchor | undefined {
  if (iri.href.length > MAX_SHORT_LENGTH) return undefined;
  const target = iri.uriHref;
  if (options.label && iri.protocol !== MAILTO) return { target, text: displayLabel(iri) };
  const isBareMailbox = iri.protocol === MAILTO && !typed.toLowerCase().startsWith(MAILTO);
  const shown = isBareMailbox ? shownMailbox(iri) : display(iri);
  return { target, text: readsAs(typed, shown) ? typed : shown };
}

/** Without the scheme and the escapes that a `mailto:` adds, as they were never typed. */
function shownMailbox(iri: IRI): string {
  return display(iri).slice(MAILTO.length).replace(ESCAPE_OF_ASCII, decodeURIComponent);
}

/**
 * The anchor of `<typed>`, which is a link whatever it holds.
 *
 * @param encode How the tool writes a target, for one that the class refuses.
 */
export function autolinkAnchor(
  typed: string,
  options: MarkdownOptions,
  encode: (address: string) => string,
): Anchor | undefined {
  if (typed.length > MAX_SHORT_LENGTH) return undefined;
  const address = typed.includes(':') ? typed : mailtoOfAny(...splitAt(typed, '@'));
  const iri = IRI.parse(address);
  if (iri) return anchorOf(typed, iri, options);
  // Once escaped it may parse, as does `https://a.com:x\@b.com`, so the text is the target's.
  const target = encode(address);
  return target.length > MAX_SHORT_LENGTH ? undefined : { target, text: display(target) };
}

/** CommonMark also takes mailboxes that `findLinks` does not, such as `a..b@c.com`. */
function mailtoOfAny(local: string, domain: string): string {
  return mailtoOf(local, domain, false) ?? `${MAILTO}${encodeURIComponent(local)}@${domain}`;
}

/** The target of `[label](destination)`. The tools are right about one that is all ASCII. */
export function authoredTarget(destination: string): string {
  const needsMapping =
    destination.length <= MAX_SHORT_LENGTH && WEB_SCHEME.test(destination) && !isASCII(destination);
  return (needsMapping ? IRI.parse(destination)?.uriHref : undefined) ?? destination;
}

/** Whether what was typed differs from what `display` shows only in ways that mislead nobody. */
function readsAs(typed: string, shown: string): boolean {
  if (typed === shown) return true;
  const [typedAuthority, typedRest] = authorityAndRest(typed);
  const [authority, rest] = authorityAndRest(shown);
  return (
    (typedRest === rest || `/${typedRest}` === rest) &&
    (typedAuthority === authority || differsHarmlesslyInCase(typedAuthority, authority))
  );
}

function authorityAndRest(address: string): [authority: string, rest: string] {
  const [head = '', authority = ''] = SCHEME_AND_AUTHORITY.exec(address) ?? [];
  return [authority.replace(DEFAULT_PORT, ''), address.slice(head.length)];
}

/** `display` has judged the small letters, but capitals pass for other letters than those do. */
function differsHarmlesslyInCase(typed: string, shown: string): boolean {
  const host = typed.slice(typed.lastIndexOf('@') + 1);
  const passesForASCII = (label: string) => !isASCII(label) && isASCII(skeleton(label));
  return (
    typed.toLowerCase() === shown.toLowerCase() &&
    !INNER_CAPITAL_I.test(host) &&
    !host.split('.').some(passesForASCII)
  );
}
