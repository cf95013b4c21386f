// The one line under the fields.

import { IRI } from 'iri-url';
import { fromInput } from 'iri-url/text';
import { FORGED, mayBeForged } from './danger.mjs';
import { rankOf } from './diagnose.mjs';
import { counted } from './elements.mjs';
import { TITLES } from './findings.mjs';

/** @typedef {[tone: string, sentence: string]} Verdict */

/** @import { Remark } from './diagnose.mjs' */

const NO_SCHEME = 'missing-scheme-non-relative-URL';

/**
 * @param {IRI} iri
 * @param {Remark[]} ofAddress
 * @param {Remark[]} ofBase
 * @returns {Verdict}
 */
export function verdictOn(iri, ofAddress, ofBase) {
  const remarks = [...ofAddress, ...ofBase];
  const faults = remarks.filter(({ severity }) => severity !== 'note');
  const isForged = mayBeForged(iri);
  const [worst] = faults.sort((a, b) => rankOf(a, isForged) - rankOf(b, isForged));
  if (!worst) return ['fine', `Valid. Nothing ${remarks.length > 0 ? 'is wrong' : 'to report'}.`];
  const errors = faults.filter(({ severity }) => severity === 'error').length;
  const counts = [counted(errors, 'error'), counted(faults.length - errors, 'warning')];
  const listed = counts.filter((count) => !count.startsWith('0')).join(' and ');
  const title = isForged ? FORGED : TITLES[worst.code];
  const place = ofBase.includes(worst) ? 'In the base: ' : '';
  return [errors > 0 ? 'error' : 'warning', `${place}${title}. It parses, with ${listed}.`];
}

/**
 * Whether the base is why the address was refused. One that parses may have no path to build on.
 * @param {Error} error
 * @param {string | undefined} base
 */
export function isBaseAtFault(error, base) {
  return base !== undefined && (reasonOf(error) === NO_SCHEME || !IRI.canParse(base));
}

/**
 * @param {Error} error
 * @param {string} text
 * @param {string | undefined} base
 * @returns {Verdict}
 */
export function verdictOnRefusal(error, text, base) {
  const reason = reasonOf(error);
  const problem = error.message.replace(/^Invalid URL: (?:in the base, )?/, '');
  const code = reason ? ` (${reason})` : '';
  if (isBaseAtFault(error, base)) {
    const scheme = IRI.parse(base ?? '')?.protocol;
    const sentence = scheme
      ? `The base cannot be used: "${scheme}" is read as its scheme, and it has no host. Start it with http:// or https://.`
      : `The base is not valid: ${problem.replace(/, and no base.*/, '')}${code}.`;
    return ['error', sentence];
  }

  const sentences = [
    `${base === undefined ? 'Not valid' : 'The address is not valid'}: ${problem}${code}.`,
    reason === NO_SCHEME && 'If it is relative, fill in the Base box.',
    fromInput(text, { base }).iri && 'It can be cleaned up: see below.',
  ];
  return ['error', sentences.filter(Boolean).join(' ')];
}

/** @param {Error} error */
function reasonOf(error) {
  return 'reason' in error ? error.reason : undefined;
}
