// The one line under the fields.

import { IRI } from 'iri-url';
import { fromInput } from 'iri-url/text';
import { FORGED, mayBeForged } from './danger.mjs';
import { rankOf } from './diagnose.mjs';
import { counted } from './elements.mjs';
import { TITLES } from './findings.mjs';

/** @typedef {[tone: string, sentence: string]} Verdict */

/**
 * @param {IRI} iri
 * @param {import('./diagnose.mjs').Remark[]} remarks
 * @returns {Verdict}
 */
export function verdictOn(iri, remarks) {
  const faults = remarks.filter(({ severity }) => severity !== 'note');
  const [worst] = faults.sort((a, b) => rankOf(a) - rankOf(b));
  if (!worst) return ['fine', `Valid. Nothing ${remarks.length > 0 ? 'is wrong' : 'to report'}.`];
  const errors = faults.filter(({ severity }) => severity === 'error').length;
  const counts = [counted(errors, 'error'), counted(faults.length - errors, 'warning')];
  const listed = counts.filter((count) => !count.startsWith('0')).join(' and ');
  const title = mayBeForged(iri) ? FORGED : TITLES[worst.code];
  return [errors > 0 ? 'error' : 'warning', `${title}. It parses, with ${listed}.`];
}

/**
 * @param {Error} error
 * @param {string} text
 * @param {string | undefined} base
 * @returns {Verdict}
 */
export function verdictOnRefusal(error, text, base) {
  const reason = 'reason' in error ? error.reason : undefined;
  const problem = error.message.replace(/^Invalid URL: (?:in the base, )?/, '');
  const code = reason ? ` (${reason})` : '';
  if (base !== undefined && !IRI.canParse(base))
    return ['error', `The base is not valid: ${problem.replace(/, and no base.*/, '')}${code}.`];

  const mayBeRelative = base === undefined && reason === 'missing-scheme-non-relative-URL';
  const sentences = [
    `Not valid: ${problem}${code}.`,
    mayBeRelative && 'If it is relative, fill in the Base box.',
    fromInput(text).iri && 'It can be cleaned up: see below.',
  ];
  return ['error', sentences.filter(Boolean).join(' ')];
}
