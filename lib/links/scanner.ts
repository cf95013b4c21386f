// Where links start. The scanner leaps from clue to clue (the colon of a scheme, the `@` of a mail
// address, the first dot of a domain), and reads outwards from each. It goes on after what it has
// read, link or not, which keeps the time linear.

import {
  AT_SIGN,
  COLON,
  isDigit,
  isLetter,
  LAST_ASCII,
  LOWER_CASE_BIT,
  QUESTION_MARK,
  SLASH,
} from '../base/ascii.js';
import { JOINERS_AND_SELECTORS, WIDE_DOTS } from '../base/characters.js';
import { isAt, skip, sliceOf, unitAt, unitOrEOF } from '../base/units.js';
import { IRI } from '../index.js';
import { FILE, HTTPS, specialScheme } from '../syntax/schemes.js';
import { isRatherNoDomain } from './bare-names.js';
import { endOfRun, isInLabel, isInLocalPart, isOneAt, LOW_LINE, startOfRun } from './characters.js';
import { isDot, readHost } from './host.js';
import type { Link, LinkKind } from './link.js';
import { isRemotePath, MAILTO, mailtoOf } from './mail.js';
import { Markup } from './markup.js';
import { endOfParts, startsPart } from './termination.js';
import { endInProse } from './words-after.js';
import { mailboxIn, startOfDomain } from './words-before.js';

const CLUE = new RegExp(`[:@.${WIDE_DOTS}](?=[^\\0- ])`, 'g');

/** In a label, but never its start: middle dots, which serve as bullets, and the ends of emoji. */
const BEFORE_NAME = new RegExp(`[\\xAD\\xB7\\u30FB\\uFF65${JOINERS_AND_SELECTORS}]*`, 'y');

function isInUserinfo(codePoint: number): boolean {
  return codePoint === COLON || (isInLocalPart(codePoint) && !startsPart(codePoint));
}

function isForeignLetter(codePoint: number): boolean {
  return codePoint > LAST_ASCII && isInLabel(codePoint);
}

/** Each of its `read` functions takes the index of a clue, and gives the index to go on from. */
export function scan(text: string, protocols: string[], standard: boolean): Link[] {
  const links: Link[] = [];
  const markup = new Markup(text);
  /** No link starts before this. */
  let floor = 0;
  /** The end of the last run that was searched for an `@`. */
  let localPartEnd = 0;

  CLUE.lastIndex = 0;
  while (CLUE.test(text)) {
    const clue = CLUE.lastIndex - 1;
    CLUE.lastIndex = Math.max(read(clue), clue + 1);
  }
  return links;

  function read(clue: number): number {
    const unit = unitAt(text, clue);
    if (unit === COLON) return readScheme(clue);
    if (unit === AT_SIGN) return readMail(clue);
    return isDot(unit, standard) ? readDomain(clue) : clue;
  }

  function readScheme(colon: number): number {
    const rest = colon + 1;
    const protocol = protocols.find((name) => hasProtocolBefore(rest, name));
    const hasSlashes = isAt(text, rest, SLASH) && isAt(text, rest + 1, SLASH);
    if (protocol === undefined || protocol === MAILTO) {
      const isOtherScheme = hasSlashes && isOneAt(text, colon - 1, isInLabel);
      return isOtherScheme ? passOver(rest) : rest;
    }

    const start = rest - protocol.length;
    const hostStart = rest + '//'.length;
    if (hasSlashes && !isAt(text, hostStart, SLASH)) {
      const host = readHost(text, hostStart, true, standard);
      // A scheme that was pasted twice is no host.
      if (isAt(text, host.end, COLON) && isAt(text, host.end + 1, SLASH)) return rest;
      if (!host.isTaken || isUserinfo(host.end)) return passOver(rest);
      return add(start, endAfterHost(start, host.end), 'url', true);
    }
    const special = specialScheme(protocol.slice(0, -1));
    if (special && special !== FILE) return rest;
    const end = endOfLink(start, rest);
    return end > rest ? add(start, end, 'url', true) : rest;
  }

  function readMail(atSign: number): number {
    const runStart = startOfRun(text, atSign, isInLocalPart, floor);
    const hasScheme = hasProtocolBefore(runStart, MAILTO);
    const { end, isTaken } = readHost(text, atSign + 1, hasScheme, standard);
    if (!isTaken || !protocols.includes(MAILTO)) return end;
    if (!standard && !hasScheme && isRemotePath(text, end)) return passOver(end);
    const run = sliceOf(text, runStart, atSign);
    const followsLink = runStart > 0 && runStart === floor;
    const local = standard || hasScheme ? run : mailboxIn(run, text.charAt(end), followsLink);
    const localStart = atSign - local.length;
    const isHandle = !standard && isAt(text, localStart - 1, AT_SIGN);
    if (isHandle) return end;
    const href = mailtoOf(local, sliceOf(text, atSign + 1, end), hasScheme);
    const start = hasScheme ? localStart - MAILTO.length : localStart;
    const next = href === undefined ? end : add(start, end, 'email', hasScheme, href);
    // The link ends with its domain, but `?cc=b@c.com` is no address of its own.
    return hasScheme && isAt(text, end, QUESTION_MARK) ? passOver(end) : next;
  }

  function readDomain(dot: number): number {
    if (!isOneAt(text, dot + 1, isInLabel)) return dot;
    const runStart = skip(BEFORE_NAME, text, startOfRun(text, dot, isInLabel, floor));
    const run = readHost(text, runStart, false, standard);
    const start = standard ? runStart : startOfDomain(text, runStart, run.end);
    const host = start === runStart ? run : readHost(text, start, false, standard);
    if (!host.isTaken || continuesName(start)) return host.end;
    if (isLocalPart(host.end)) return localPartEnd;
    if (!standard && isRatherNoDomain(text, start, host.end)) return host.end;
    const end = endAfterHost(start, host.end);
    if (!protocols.includes(HTTPS.protocol)) return (floor = end);
    return add(start, end, 'url', false, `https://${sliceOf(text, start, end)}`);
  }

  /** Whether `protocol` ends at `end`, in any letter case, and is not the end of a longer word. */
  function hasProtocolBefore(end: number, protocol: string): boolean {
    const start = end - protocol.length;
    if (start < floor) return false;
    for (let index = 0; index < protocol.length; index++) {
      const unit = unitAt(text, start + index);
      if ((isLetter(unit) ? unit | LOWER_CASE_BIT : unit) !== unitAt(protocol, index)) return false;
    }
    return !isOneAt(text, start - 1, isLetter);
  }

  /** Whether a domain is only the end of a name that is not legal, as in `a..b.com` or `a_b.com`. */
  function continuesName(start: number): boolean {
    if (start <= floor) return false;
    const before = unitAt(text, start - 1);
    if (before === LOW_LINE) return isOneAt(text, start - 2, isInLabel);
    const followsEllipsis = !standard && text.endsWith('...', start);
    return isDot(before, standard) && !followsEllipsis;
  }

  /** Whether what looks like a host is the start of credentials, which no link has. */
  function isUserinfo(hostEnd: number): boolean {
    return (
      !isOneAt(text, hostEnd, isForeignLetter) &&
      isBeforeDomain(endOfRun(text, hostEnd, isInUserinfo))
    );
  }

  /** Whether what looks like a domain is the start of a mail address, as in `li.de+x@a.com`. */
  function isLocalPart(hostEnd: number): boolean {
    if (isOneAt(text, hostEnd, startsPart) || isOneAt(text, hostEnd, isForeignLetter)) return false;
    if (hostEnd > localPartEnd) localPartEnd = endOfRun(text, hostEnd, isInLocalPart);
    return isBeforeDomain(localPartEnd);
  }

  function isBeforeDomain(index: number): boolean {
    return isAt(text, index, AT_SIGN) && isOneAt(text, index + 1, isInLabel);
  }

  /** A dot after the host is part of the link only if more follows. */
  function endAfterHost(start: number, hostEnd: number): number {
    const afterDot = isDot(unitOrEOF(text, hostEnd), standard) ? hostEnd + 1 : hostEnd;
    const hasPort = isAt(text, afterDot, COLON) && isOneAt(text, afterDot + 1, isDigit);
    const portEnd = hasPort ? endOfRun(text, afterDot + 1, isDigit) : afterDot;
    const end = isOneAt(text, portEnd, startsPart) ? endOfLink(start, portEnd) : portEnd;
    return end > afterDot ? end : hostEnd;
  }

  /** `parts` is where its path, query or fragment starts. */
  function endOfLink(start: number, parts: number): number {
    return standard ? endOfParts(text, parts) : endInProse(text, start, parts, markup);
  }

  /** No piece of an address that is refused is a link, as it would lead somewhere else. */
  function passOver(start: number): number {
    return (floor = endOfLink(start, start));
  }

  function add(
    index: number,
    end: number,
    kind: LinkKind,
    hasScheme: boolean,
    href?: string,
  ): number {
    const found = sliceOf(text, index, end);
    const iri = IRI.parse(href ?? found);
    if (iri) links.push({ index, length: end - index, text: found, kind, hasScheme, iri });
    // A word that a link runs into is prose, and no part of the next link.
    return (floor = endOfRun(text, end, isForeignLetter));
  }
}
