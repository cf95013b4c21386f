// Where a host in running text ends, and whether it is one.

import { FULL_STOP, LEFT_BRACKET } from '../unicode/codes.js';
import { isAt, skip, sliceOf, unitOrEOF } from '../unicode/units.js';
import { endOfRun, HYPHEN, isInLabel, isInLooseLabel, isOneAt } from './characters.js';
import { areJapanese, endOfScript } from './scripts.js';

export interface Rules {
  standard: boolean;
  /** The top-level domains, in lower case. */
  listed: ReadonlySet<string>;
}

export interface Host {
  /** Before a dot that may follow the last label. */
  end: number;
  /** Whether a link may have it. The class has yet to judge it. */
  isTaken: boolean;
}

// The limits of DNS. They also keep whole paragraphs from Punycode, which takes quadratic time.
const MAX_LABEL_LENGTH = 63;
const MAX_NAME_LENGTH = 253;

const IPV6_OR_NOTHING = /(?:\[[\da-f:.]{2,45}\])?/iy;
const IPV4 = /^\d+(?:\.\d+){3}$/;

/** Whether IDNA reads it as a dot. By default, U+3002 ends a sentence instead. */
export function isDot(unit: number, standard: boolean): boolean {
  return unit === FULL_STOP || unit === 0xff0e || unit === 0xff61 || (standard && unit === 0x3002);
}

export function readHost(text: string, start: number, hasScheme: boolean, rules: Rules): Host {
  const { standard } = rules;
  const takesAnyName = hasScheme && !standard;
  if (takesAnyName && isAt(text, start, LEFT_BRACKET)) {
    const end = skip(IPV6_OR_NOTHING, text, start);
    return { end, isTaken: end > start };
  }

  // The label that would be the last, were the host to end here.
  let lastStart = start;
  let end = start;
  let areLegal = true;
  for (let labelStart = start, wereLegal = true; ;) {
    const lettersEnd = endOfRun(text, labelStart, isInLabel);
    const labelEnd = hasScheme ? endOfRun(text, lettersEnd, isInLooseLabel) : lettersEnd;
    if (labelEnd === labelStart) break;
    if (lettersEnd > labelStart) {
      lastStart = labelStart;
      end = lettersEnd;
      areLegal = wereLegal;
    }
    if (!isDot(unitOrEOF(text, labelEnd), standard)) break;
    if (
      !standard &&
      labelStart > start &&
      runsOnIntoProse(text, start, labelStart, labelEnd, rules)
    )
      break;
    wereLegal &&= isLegalLabel(text, labelStart, labelEnd);
    labelStart = labelEnd + 1;
  }
  if (end === start) return { end, isTaken: false };

  if (!standard) end = endOfLastLabel(text, lastStart, end, hasScheme, rules);
  const isTaken =
    areLegal &&
    isLegalLabel(text, lastStart, end) &&
    end - start <= MAX_NAME_LENGTH &&
    ((takesAnyName && !startsEmptyLabel(text, end)) ||
      (lastStart > start && isListed(text, lastStart, end, rules)));
  return { end, isTaken };
}

function isListed(text: string, start: number, end: number, rules: Rules): boolean {
  return rules.listed.has(sliceOf(text, start, end).toLowerCase());
}

function isLegalLabel(text: string, start: number, end: number): boolean {
  return (
    end - start <= MAX_LABEL_LENGTH && !isAt(text, start, HYPHEN) && !isAt(text, end - 1, HYPHEN)
  );
}

/** As after the `a` of `a..example`. Three dots are an ellipsis. */
function startsEmptyLabel(text: string, index: number): boolean {
  return text.startsWith('..', index) && isOneAt(text, index + 2, isInLabel);
}

/**
 * Whether a label before a dot is in truth the end of the host and then prose, as is the middle
 * one of `a.com和b.org`, or of `a.com．次`. The label after `www` is a name, whatever it starts with.
 */
function runsOnIntoProse(
  text: string,
  hostStart: number,
  start: number,
  end: number,
  rules: Rules,
): boolean {
  const scriptEnd = endOfScript(text, start, end);
  const turnsForeign =
    scriptEnd < end
      ? !areJapanese(text, start, scriptEnd)
      : isAt(text, start - 1, FULL_STOP) && !isAt(text, end, FULL_STOP);
  if (!turnsForeign || scriptEnd - hostStart > MAX_NAME_LENGTH) return false;
  if (IPV4.test(sliceOf(text, hostStart, scriptEnd))) return true;
  const followsWWW = sliceOf(text, hostStart, start).toLowerCase() === 'www.';
  return !followsWWW && isListed(text, start, scriptEnd, rules);
}

/** A top-level domain does not run on into another script. */
function endOfLastLabel(
  text: string,
  start: number,
  end: number,
  hasScheme: boolean,
  rules: Rules,
): number {
  const scriptEnd = endOfScript(text, start, end);
  if (scriptEnd === end) return end;
  const endsThere =
    (hasScheme && !areJapanese(text, start, scriptEnd)) || isListed(text, start, scriptEnd, rules);
  return endsThere ? scriptEnd : end;
}
