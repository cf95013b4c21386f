// ToASCII of UTS #46, with the Standard's flags: CheckBidi and CheckJoiners, and no other.
// https://www.unicode.org/reports/tr46/#Processing

import { FULL_STOP } from '../base/ascii.js';
import { wellFormed } from '../base/characters.js';
import { normalizeBounded } from '../base/nfc.js';
import { codePointAt, lengthOf, sliceOf, unitsOf } from '../base/units.js';
import { decodeLabels, encodeLabel } from '../host/punycode.js';
import { isRightToLeft, meetsBidiRule } from './bidi.js';
import { isJoiner, meetsJoinerRules } from './joiners.js';
import type { Kind } from './kind.js';
import { loadTables, type Tables } from './tables.js';

const ACE_PREFIX = 'xn--';

/** Gives `undefined` on failure. The caller bounds the length, as Punycode and NFC are quadratic. */
export function toASCII(domain: string): string | undefined {
  // Two lone surrogates would join, once what is between them is mapped to nothing.
  if (wellFormed(domain) !== domain) return undefined;
  const tables = loadTables();
  const normalized = normalizeBounded(map(domain, tables), 'NFC');
  const unicode = normalized.includes(ACE_PREFIX) ? convertLabels(normalized) : normalized;
  return unicode !== undefined && meetsValidityCriteria(unicode, tables)
    ? encode(unicode)
    : undefined;
}

/** As `encodeLabels`, which is written to be small, and takes half as long again. */
function encode(domain: string): string {
  return labelsOf(domain)
    .map(encodeLabel)
    .reduce((ascii, label) => `${ascii}.${label}`);
}

/** What is disallowed stays, as NFC may yet make it valid. */
function map(domain: string, tables: Tables): string {
  let mapped = '';
  let copied = 0;
  for (let index = 0; index < lengthOf(domain);) {
    const codePoint = codePointAt(domain, index);
    const end = index + unitsOf(codePoint);
    const mapping = tables.kindOf(codePoint) ? undefined : tables.mappingOf(codePoint);
    if (mapping !== undefined) {
      mapped += copied < index ? sliceOf(domain, copied, index) + mapping : mapping;
      copied = end;
    }
    index = end;
  }
  return mapped + domain.slice(copied);
}

function convertLabels(domain: string): string | undefined {
  const labels = labelsOf(domain).map((label) =>
    label.startsWith(ACE_PREFIX) ? convertLabel(label) : label,
  );
  return labels.includes(undefined) ? undefined : labels.join('.');
}

function convertLabel(label: string): string | undefined {
  const unicode = decodeLabels(label);
  if (unicode === undefined || unicode.startsWith(ACE_PREFIX)) return undefined;
  // A label that is not ASCII does not come back, nor one that spells only ASCII, or surrogates.
  const comesBack = encodeLabel(unicode) === label;
  return comesBack && normalizeBounded(unicode, 'NFC') === unicode ? unicode : undefined;
}

/** https://www.unicode.org/reports/tr46/#Validity_Criteria */
function meetsValidityCriteria(domain: string, tables: Tables): boolean {
  let isBidiDomain = false;
  let hasJoiner = false;
  let startsLabel = true;
  for (let index = 0; index < lengthOf(domain);) {
    const codePoint = codePointAt(domain, index);
    const kind = tables.kindOf(codePoint);
    if (!kind || (startsLabel && kind.isMark)) return false;
    isBidiDomain ||= isRightToLeft(kind);
    hasJoiner ||= isJoiner(codePoint);
    startsLabel = codePoint === FULL_STOP;
    index += unitsOf(codePoint);
  }
  if (!isBidiDomain && !hasJoiner) return true;

  return labelsOf(domain).every((label) => {
    const kinds = kindsOf(label, tables);
    return (
      (!isBidiDomain || meetsBidiRule(kinds)) && (!hasJoiner || meetsJoinerRules(label, kinds))
    );
  });
}

/** As `split`, which takes longer to start than this does to finish. */
function labelsOf(domain: string): string[] {
  const labels = [];
  let start = 0;
  for (let dot; (dot = domain.indexOf('.', start)) >= 0; start = dot + 1) {
    labels.push(sliceOf(domain, start, dot));
  }
  labels.push(sliceOf(domain, start, lengthOf(domain)));
  return labels;
}

/** For a label whose code points are all valid. */
function kindsOf(label: string, tables: Tables): Kind[] {
  const kinds = [];
  for (let index = 0; index < lengthOf(label);) {
    const codePoint = codePointAt(label, index);
    kinds.push(tables.kindOf(codePoint) as Kind);
    index += unitsOf(codePoint);
  }
  return kinds;
}
