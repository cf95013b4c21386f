// Where links start. The scanner leaps from clue to clue (the colon of a scheme, the `@` of a mail
// address, the first dot of a domain), and reads outwards from each. It goes on after what it has
// read, link or not, which keeps the time linear.

import { IRI } from '../index.js';
import { FILE, HTTPS, specialScheme } from '../syntax/schemes.js';
import { isDigit, isLetter } from '../unicode/ascii.js';
import { JOINERS_AND_SELECTORS, WIDE_DOTS } from '../unicode/characters.js';
import { AT_SIGN, COLON, LAST_ASCII, SLASH } from '../unicode/codes.js';
import { isAt, skip, sliceOf, unitAt, unitOrEOF } from '../unicode/units.js';
import { endOfRun, isInLabel, isInLocalPart, isOneAt, LOW_LINE, startOfRun } from './characters.js';
import { isDot, readHost, type Rules } from './host.js';
import type { Link, LinkKind } from './link.js';
import { MAILTO, mailtoOf } from './mail.js';
import { endOfParts, startsPart } from './termination.js';

const CLUE = new RegExp(`[:@.${WIDE_DOTS}](?=[^\\0- ])`, 'g');

/** In a label, but never its start: middle dots, which serve as bullets, and the ends of emoji. */
const BEFORE_NAME = new RegExp(`[\\xB7\\u30FB\\uFF65${JOINERS_AND_SELECTORS}]*`, 'y');

function isInUserinfo(codePoint: number): boolean {
  return codePoint === COLON || (isInLocalPart(codePoint) && !startsPart(codePoint));
}

function isForeignLetter(codePoint: number): boolean {
  return codePoint > LAST_ASCII && isInLabel(codePoint);
}

/** Each `read` method takes the index of a clue, and gives the index to go on from. */
export class Scanner {
  readonly #text: string;
  readonly #protocols: string[];
  readonly #rules: Rules;
  readonly #links: Link[] = [];
  /** No link starts before this. */
  #floor = 0;
  /** The end of the last run that was searched for an `@`. */
  #localPartEnd = 0;

  constructor(text: string, protocols: string[], rules: Rules) {
    this.#text = text;
    this.#protocols = protocols;
    this.#rules = rules;
  }

  scan(): Link[] {
    CLUE.lastIndex = 0;
    while (CLUE.test(this.#text)) {
      const clue = CLUE.lastIndex - 1;
      CLUE.lastIndex = Math.max(this.#read(clue), clue + 1);
    }
    return this.#links;
  }

  #read(clue: number): number {
    const unit = unitAt(this.#text, clue);
    if (unit === COLON) return this.#readScheme(clue);
    if (unit === AT_SIGN) return this.#readMail(clue);
    return isDot(unit, this.#rules.standard) ? this.#readDomain(clue) : clue;
  }

  #readScheme(colon: number): number {
    const text = this.#text;
    const { standard } = this.#rules;
    const rest = colon + 1;
    const protocol = this.#protocols.find((name) => this.#hasProtocolBefore(rest, name));
    const hasSlashes = isAt(text, rest, SLASH) && isAt(text, rest + 1, SLASH);
    if (protocol === undefined || protocol === MAILTO) {
      const isOtherScheme = hasSlashes && isOneAt(text, colon - 1, isInLabel);
      return isOtherScheme ? this.#passOver(rest) : rest;
    }

    const start = rest - protocol.length;
    const hostStart = rest + '//'.length;
    if (hasSlashes && !isAt(text, hostStart, SLASH)) {
      const host = readHost(text, hostStart, true, this.#rules);
      if (!host.isTaken || this.#isUserinfo(host.end)) return this.#passOver(rest);
      return this.#add(start, this.#endAfterHost(host.end), 'url', true);
    }
    const special = specialScheme(protocol.slice(0, -1));
    if (special && special !== FILE) return rest;
    const end = endOfParts(text, rest, standard);
    return end > rest ? this.#add(start, end, 'url', true) : rest;
  }

  #readMail(atSign: number): number {
    const text = this.#text;
    const localStart = startOfRun(text, atSign, isInLocalPart, this.#floor);
    const hasScheme = this.#hasProtocolBefore(localStart, MAILTO);
    const { end, isTaken } = readHost(text, atSign + 1, hasScheme, this.#rules);
    if (!isTaken || !this.#protocols.includes(MAILTO)) return end;
    const href = mailtoOf(
      sliceOf(text, localStart, atSign),
      sliceOf(text, atSign + 1, end),
      hasScheme,
    );
    const start = hasScheme ? localStart - MAILTO.length : localStart;
    return href === undefined ? end : this.#add(start, end, 'email', hasScheme, href);
  }

  #readDomain(dot: number): number {
    const text = this.#text;
    if (!isOneAt(text, dot + 1, isInLabel)) return dot;
    const start = skip(BEFORE_NAME, text, startOfRun(text, dot, isInLabel, this.#floor));
    const host = readHost(text, start, false, this.#rules);
    if (!host.isTaken || this.#continuesName(start)) return host.end;
    if (this.#isLocalPart(host.end)) return this.#localPartEnd;
    const end = this.#endAfterHost(host.end);
    if (!this.#protocols.includes(HTTPS.protocol)) return (this.#floor = end);
    return this.#add(start, end, 'url', false, `https://${sliceOf(text, start, end)}`);
  }

  /** Whether `protocol` ends at `end`, in any letter case, and is not the end of a longer word. */
  #hasProtocolBefore(end: number, protocol: string): boolean {
    const start = end - protocol.length;
    if (start < this.#floor) return false;
    for (let index = 0; index < protocol.length; index++) {
      const unit = unitAt(this.#text, start + index);
      if ((isLetter(unit) ? unit | 0x20 : unit) !== unitAt(protocol, index)) return false;
    }
    return !isOneAt(this.#text, start - 1, isLetter);
  }

  /** Whether a domain is only the end of a name that is not legal, as in `a..b.com` or `a_b.com`. */
  #continuesName(start: number): boolean {
    if (start <= this.#floor) return false;
    const before = unitAt(this.#text, start - 1);
    if (before === LOW_LINE) return isOneAt(this.#text, start - 2, isInLabel);
    return isDot(before, this.#rules.standard);
  }

  /** Whether what looks like a host is the start of credentials, which no link has. */
  #isUserinfo(hostEnd: number): boolean {
    return (
      !isOneAt(this.#text, hostEnd, isForeignLetter) &&
      this.#isBeforeDomain(endOfRun(this.#text, hostEnd, isInUserinfo))
    );
  }

  /** Whether what looks like a domain is the start of a mail address, as in `li.de+x@a.com`. */
  #isLocalPart(hostEnd: number): boolean {
    const text = this.#text;
    if (isOneAt(text, hostEnd, startsPart) || isOneAt(text, hostEnd, isForeignLetter)) return false;
    if (hostEnd > this.#localPartEnd) this.#localPartEnd = endOfRun(text, hostEnd, isInLocalPart);
    return this.#isBeforeDomain(this.#localPartEnd);
  }

  #isBeforeDomain(index: number): boolean {
    return isAt(this.#text, index, AT_SIGN) && isOneAt(this.#text, index + 1, isInLabel);
  }

  /** A dot after the host is part of the link only if more follows. */
  #endAfterHost(hostEnd: number): number {
    const text = this.#text;
    const { standard } = this.#rules;
    const afterDot = isDot(unitOrEOF(text, hostEnd), standard) ? hostEnd + 1 : hostEnd;
    const hasPort = isAt(text, afterDot, COLON) && isOneAt(text, afterDot + 1, isDigit);
    const portEnd = hasPort ? endOfRun(text, afterDot + 1, isDigit) : afterDot;
    const end = isOneAt(text, portEnd, startsPart) ? endOfParts(text, portEnd, standard) : portEnd;
    return end > afterDot ? end : hostEnd;
  }

  /** No piece of an address that is refused is a link, as it would lead somewhere else. */
  #passOver(start: number): number {
    return (this.#floor = endOfParts(this.#text, start, this.#rules.standard));
  }

  #add(index: number, end: number, kind: LinkKind, hasScheme: boolean, href?: string): number {
    const text = sliceOf(this.#text, index, end);
    const iri = IRI.parse(href ?? text);
    if (iri) this.#links.push({ index, length: end - index, text, kind, hasScheme, iri });
    // A word that a link runs into is prose, and no part of the next link.
    return (this.#floor = endOfRun(this.#text, end, isForeignLetter));
  }
}
