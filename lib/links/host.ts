// Where a host in running text ends, and whether it is one.

import { AT_SIGN, FULL_STOP, HYPHEN } from '../base/ascii.js';
import { isAt, skip, sliceOf, unitOrEOF } from '../base/units.js';
import {
  endOfRun,
  isInLabel,
  isInLooseLabel,
  isOneAt,
  isUnseen,
  startOfRun,
} from './characters.js';
import { CONJUNCTIONS, startsWithParticle } from './particles.js';
import { areJapanese, endOfScript, FOREIGN, UNSPACED } from './scripts.js';
import { isListed } from './top-level-domains.js';

export interface Host {
  /** Before a dot that may follow the last label. */
  end: number;
  /** Whether a link may have it. The class has yet to judge it. */
  isTaken: boolean;
}

/** Labels with dots between them. */
interface Name {
  lastLabel: number;
  end: number;
  isLegal: boolean;
}

// The limits of DNS. They also keep whole paragraphs from Punycode, which takes quadratic time.
const MAX_LABEL_LENGTH = 63;
const MAX_NAME_LENGTH = 253;

/** Most hosts: legal labels of ASCII, and after them nothing that could go on. */
const PLAIN_NAME_OR_NOTHING = /(?:[a-z\d]+(?:[.-][a-z\d]+){0,9}(?![\w.\x80-\uFFFF-]))?/y;
const JOINT_OR_NOTHING = /(?:\.\.|[_%])?/y;
const IPV6_OR_NOTHING = /(?:\[[\da-f:.]+\])?/iy;

const IPV4 = /^\d+(?:\.\d+){3}$/;

/** The label after this is no top-level domain, whatever it starts with. */
const WWW = /^www\.$/i;

const UNSPACED_WORD = new RegExp(`^[${UNSPACED}]+`, 'u');
const COMPOUND_LABEL = new RegExp(
  `(?!com|net|org)[a-z]{3,20}[${UNSPACED}]{1,20}\\.(?:com?|net|org|cn|jp|kr|tw)\\b`,
  'uy',
);
/** German joins a noun on, as in `a.de-Seite`. With a port or a path, it is the host's own. */
const BEFORE_NOUN_OR_NOTHING = /(?:[a-z]+(?=-\p{Lu}\p{Ll})(?![\p{L}\d-]{0,63}(?:\/|:\d)))?/uy;
const FOREIGN_WORD = new RegExp(`^[${FOREIGN}]`, 'u');

/** Of the top-level domains in scripts with no spaces. */
const LONGEST_UNSPACED_DOMAIN = 'ファッション'.length;

/** Whether IDNA reads it as a dot. By default, U+3002 ends a sentence instead. */
export function isDot(unit: number, standard: boolean): boolean {
  return unit === FULL_STOP || unit === 0xff0e || unit === 0xff61 || (unit === 0x3002 && standard);
}

export function readHost(text: string, start: number, hasScheme: boolean, standard: boolean): Host {
  const { lastLabel, end, isLegal } =
    plainName(text, start) ?? anyName(text, start, hasScheme, standard);
  const takesAnyName = hasScheme && !standard;
  if (end === start) {
    const literalEnd = takesAnyName ? skip(IPV6_OR_NOTHING, text, start) : start;
    return { end: literalEnd, isTaken: literalEnd > start };
  }
  const isWhole = takesAnyName && !goesOn(text, end);
  return {
    end,
    isTaken: isLegal && (isWhole || (lastLabel > start && isListed(text, lastLabel, end))),
  };
}

function plainName(text: string, start: number): Name | undefined {
  const end = skip(PLAIN_NAME_OR_NOTHING, text, start);
  if (end === start || end - start > MAX_LABEL_LENGTH) return undefined;
  return { lastLabel: startOfRun(text, end, isInLabel, start), end, isLegal: true };
}

function anyName(text: string, start: number, hasScheme: boolean, standard: boolean): Name {
  let name: Name = { lastLabel: start, end: start, isLegal: true };
  let shorter = name;
  for (let label = start, isLegal = true; ;) {
    const lettersEnd = endOfRun(text, label, isInLabel);
    const labelEnd = hasScheme ? endOfRun(text, lettersEnd, isInLooseLabel) : lettersEnd;
    // Were the name to end here, it would end before any symbol.
    if (lettersEnd > label) {
      shorter = name;
      name = { lastLabel: label, end: lettersEnd, isLegal };
    }
    if (labelEnd === label || !isDot(unitOrEOF(text, labelEnd), standard)) break;
    if (!standard && runsOnIntoProse(text, start, label, labelEnd)) break;
    isLegal &&= isLegalLabel(text, label, labelEnd);
    label = labelEnd + 1;
  }

  if (!standard) {
    name.end = endOfLastLabel(text, start, name, hasScheme);
    if (startsNextSentence(text, name) && endsInListed(text, start, shorter)) name = shorter;
  }
  name.isLegal &&=
    isLegalLabel(text, name.lastLabel, name.end) && name.end - start <= MAX_NAME_LENGTH;
  return name;
}

/** Leaves off the words that follow a top-level domain with no space, and what cannot be seen. */
function endOfLastLabel(text: string, host: number, name: Name, hasScheme: boolean): number {
  const { lastLabel, end } = name;
  const scriptEnd = endOfScript(text, lastLabel, end);
  const seenEnd = startOfRun(text, scriptEnd, isUnseen, lastLabel);
  const wordEnd = scriptEnd < end && isAt(text, seenEnd - 1, HYPHEN) ? seenEnd - 1 : seenEnd;
  if (isListed(text, lastLabel, wordEnd)) return wordEnd;

  const hyphen = skip(BEFORE_NOUN_OR_NOTHING, text, lastLabel);
  if (endsInListed(text, host, { lastLabel, end: hyphen })) return hyphen;

  const listedEnd = lastLabel > host ? endOfUnspacedDomain(text, lastLabel) : undefined;
  if (listedEnd !== undefined) {
    // With nothing to announce an address, `1.公司简介` is an item of a list.
    const before = sliceOf(text, host, lastLabel);
    const isAnnounced = hasScheme || isAt(text, host - 1, AT_SIGN) || /^www\./i.test(before);
    const isSubject = !/^\d+\.$/.test(before) && startsWithParticle(sliceOf(text, listedEnd, end));
    if (isAnnounced || isSubject) return listedEnd;
  }
  const isAnotherWord = hasScheme && scriptEnd < end && !areJapanese(text, lastLabel, scriptEnd);
  return isAnotherWord ? wordEnd : startOfRun(text, end, isUnseen, lastLabel);
}

/** The end of the longest top-level domain that starts at `label`, in a script with no spaces. */
function endOfUnspacedDomain(text: string, label: number): number | undefined {
  const word = UNSPACED_WORD.exec(sliceOf(text, label, label + LONGEST_UNSPACED_DOMAIN))?.[0] ?? '';
  for (let length = word.length; length > 1; length--) {
    if (isListed(word, 0, length)) return label + length;
  }
  return undefined;
}

/** Whether the last label is a word after a full stop, as in `a.com.然后`. */
function startsNextSentence(text: string, { lastLabel, end }: Name): boolean {
  return FOREIGN_WORD.test(sliceOf(text, lastLabel, end)) && !isListed(text, lastLabel, end);
}

function endsInListed(
  text: string,
  host: number,
  { lastLabel, end }: Omit<Name, 'isLegal'>,
): boolean {
  return (
    lastLabel > host && isListed(text, lastLabel, end) && !WWW.test(sliceOf(text, host, lastLabel))
  );
}

function isLegalLabel(text: string, start: number, end: number): boolean {
  return (
    end - start <= MAX_LABEL_LENGTH && !isAt(text, start, HYPHEN) && !isAt(text, end - 1, HYPHEN)
  );
}

/** Whether a name that is not legal goes on, as after the `a` of `a..b`, `a_b` or `a%62`. */
function goesOn(text: string, index: number): boolean {
  const next = skip(JOINT_OR_NOTHING, text, index);
  return next > index && isOneAt(text, next, isInLabel);
}

/**
 * Whether a label before a dot is in truth the end of the host and then prose, as is the middle
 * one of `a.com和b.org`, or of `a.com．次`.
 */
function runsOnIntoProse(text: string, host: number, label: number, end: number): boolean {
  if (label === host || label - host > MAX_NAME_LENGTH) return false;
  const scriptEnd = endOfScript(text, label, end);
  const turnsForeign =
    scriptEnd < end
      ? !areJapanese(text, label, scriptEnd)
      : isAt(text, label - 1, FULL_STOP) && !isAt(text, end, FULL_STOP);
  if (!turnsForeign || isCompoundLabel(text, label, scriptEnd)) return false;
  if (IPV4.test(sliceOf(text, host, scriptEnd))) return true;
  // In `例子.中国和b.org`, the script goes on past the top-level domain.
  const listedEnd = endOfUnspacedDomain(text, label) ?? scriptEnd;
  const endsInWord =
    listedEnd === scriptEnd || startsWithParticle(sliceOf(text, listedEnd, scriptEnd));
  return endsInWord && endsInListed(text, host, { lastLabel: label, end: listedEnd });
}

/** Many top-level domains are words, which start labels too, as in `my.app商店.cn`. */
function isCompoundLabel(text: string, label: number, scriptEnd: number): boolean {
  COMPOUND_LABEL.lastIndex = label;
  const words = COMPOUND_LABEL.exec(text) && sliceOf(text, scriptEnd, COMPOUND_LABEL.lastIndex);
  return words !== null && !startsWithParticle(words) && !CONJUNCTIONS.includes(words.charAt(0));
}
