// The second view: what `fromInput` would make of the text, step by step.

import { IRI } from 'iri-url';
import { fromInput } from 'iri-url/text';
import { revealed } from './address.mjs';
import { codePointOf } from './characters.mjs';
import { dangerOf } from './danger.mjs';
import { reworded } from './diagnose.mjs';
import { element, MAX_ROWS } from './elements.mjs';
import { findingList } from './findings.mjs';
import { formView } from './forms.mjs';

/** @import { Change } from 'iri-url/text' */
/** @import { Remark } from './diagnose.mjs' */

const CLEANED = {
  id: 'cleaned',
  label: 'Cleaned up',
  call: '.iri.href',
  use: 'Use this for what a person typed or pasted.',
  caution: 'Cleaning does not mend that.',
};

const OTHER_SCHEME = 'Only http and https are taken, unless the option “schemes” names more.';

/**
 * @param {string} text
 * @param {string | undefined} base
 * @param {Remark[]} known What the first view has said already.
 */
export function cleanupView(text, base, known) {
  const byDefault = fromInput(text, { base });
  const refusal = byDefault.findings.find(({ code }) => code === 'scheme-not-allowed');
  const { iri, changes, findings } = refusal
    ? fromInput(text, {
        base,
        schemes: schemesFor(text.slice(0, refusal.index + refusal.length), base),
      })
    : byDefault;

  const said = new Set(known.map(({ code, index }) => code + index));
  const steps = changes
    .slice(0, MAX_ROWS)
    .map((change) => element('li', {}, ...stepOf(change, text)));
  if (changes.length > MAX_ROWS)
    steps.push(element('li', {}, `And ${changes.length - MAX_ROWS} more.`));
  const unchanged =
    !iri || dangerOf(iri.href) ? 'Cleaning changes nothing.' : 'Nothing to clean up.';
  return [
    steps.length > 0
      ? element('ul', { id: 'changes' }, ...steps)
      : element('p', { class: 'quiet' }, unchanged),
    iri ? formView(CLEANED, iri.href) : '',
    refusal ? element('p', { class: 'quiet' }, OTHER_SCHEME) : '',
    findingList(
      text,
      reworded(findings, text).filter(({ code, index }) => !said.has(code + index)),
    ),
  ];
}

/**
 * `fromInput` has no way to take every scheme, so it is told of the text's and the base's.
 * @param {string} upToScheme The text, to the end of the scheme that was refused.
 * @param {string | undefined} base
 */
function schemesFor(upToScheme, base) {
  const visible = upToScheme
    .normalize('NFKC')
    .replace(/[\p{C}\p{Default_Ignorable_Code_Point}]/gu, '');
  const own = /[a-z][a-z\d+.-]*/i.exec(visible)?.[0];
  return [own, IRI.parse(base ?? '')?.protocol].flatMap((scheme) => scheme ?? []);
}

/**
 * @param {Change} change
 * @param {string} text
 */
function stepOf({ code, index, length, replacement }, text) {
  const original = text.slice(index, index + length);
  /** @param {string} part */
  const shown = (part) => element('code', { dir: 'ltr' }, ...revealed(part));
  /** @param {string} part */
  const spelled = (part) => shown([...part].map(codePointOf).join(' '));

  if (code === 'trim') return ['Trims white space'];
  if (code === 'nfc') return ['Respells ', spelled(original), ' as ', spelled(replacement)];
  if (original === '') return ['Adds ', shown(replacement)];
  if (replacement === '') return ['Takes out ', shown(original)];
  return ['Turns ', shown(original), ' into ', shown(replacement)];
}
