// Where a host in running text ends, and whether it is one.

import { FULL_STOP, HYPHEN } from '../base/ascii.js';
import { isAt, skip, sliceOf, unitOrEOF } from '../base/units.js';
import { endOfRun, isInLabel, isInLooseLabel, isOneAt, startOfRun } from './characters.js';
import { isDot, isListed, type Rules } from './rules.js';
import { areJapanese, endOfScript } from './scripts.js';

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

export function readHost(text: string, start: number, hasScheme: boolean, rules: Rules): Host {
  const { lastLabel, end, isLegal } =
    plainName(text, start) ?? anyName(text, start, hasScheme, rules);
  const takesAnyName = hasScheme && !rules.standard;
  if (end === start) {
    const literalEnd = takesAnyName ? skip(IPV6_OR_NOTHING, text, start) : start;
    return { end: literalEnd, isTaken: literalEnd > start };
  }
  const isWhole = takesAnyName && !goesOn(text, end);
  return {
    end,
    isTaken: isLegal && (isWhole || (lastLabel > start && isListed(text, lastLabel, end, rules))),
  };
}

function plainName(text: string, start: number): Name | undefined {
  const end = skip(PLAIN_NAME_OR_NOTHING, text, start);
  if (end === start || end - start > MAX_LABEL_LENGTH) return undefined;
  return { lastLabel: startOfRun(text, end, isInLabel, start), end, isLegal: true };
}

function anyName(text: string, start: number, hasScheme: boolean, rules: Rules): Name {
  let lastLabel = start;
  let end = start;
  let isLegal = true;
  for (let label = start, wereLegal = true; ;) {
    const lettersEnd = endOfRun(text, label, isInLabel);
    const labelEnd = hasScheme ? endOfRun(text, lettersEnd, isInLooseLabel) : lettersEnd;
    // Were the name to end here, it would end before any symbol.
    if (lettersEnd > label) {
      lastLabel = label;
      end = lettersEnd;
      isLegal = wereLegal;
    }
    if (labelEnd === label || !isDot(unitOrEOF(text, labelEnd), rules)) break;
    if (!rules.standard && runsOnIntoProse(text, start, label, labelEnd, rules)) break;
    wereLegal &&= isLegalLabel(text, label, labelEnd);
    label = labelEnd + 1;
  }

  // A top-level domain does not run on into another script.
  const scriptEnd = rules.standard ? end : endOfScript(text, lastLabel, end);
  if (scriptEnd < end) {
    const isAnotherWord = hasScheme && !areJapanese(text, lastLabel, scriptEnd);
    const wordEnd = isAt(text, scriptEnd - 1, HYPHEN) ? scriptEnd - 1 : scriptEnd;
    if (isAnotherWord || isListed(text, lastLabel, wordEnd, rules)) end = wordEnd;
  }
  isLegal &&= isLegalLabel(text, lastLabel, end) && end - start <= MAX_NAME_LENGTH;
  return { lastLabel, end, isLegal };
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
function runsOnIntoProse(
  text: string,
  host: number,
  label: number,
  end: number,
  rules: Rules,
): boolean {
  const scriptEnd = endOfScript(text, label, end);
  const turnsForeign =
    scriptEnd < end
      ? !areJapanese(text, label, scriptEnd)
      : isAt(text, label - 1, FULL_STOP) && !isAt(text, end, FULL_STOP);
  if (!turnsForeign || label === host || label - host > MAX_NAME_LENGTH) return false;
  return (
    IPV4.test(sliceOf(text, host, scriptEnd)) ||
    (isListed(text, label, scriptEnd, rules) && !WWW.test(sliceOf(text, host, label)))
  );
}
