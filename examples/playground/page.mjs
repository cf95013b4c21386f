/* global addEventListener, history, location */

// Keeps the fields, the page's fragment and the views in step.

import { IRI } from 'iri-url';
import { fromInput, lint } from 'iri-url/text';
import { attempt } from './attempt.mjs';
import { cleanupView } from './cleanup.mjs';
import { button, byId, counted, element } from './elements.mjs';
import { EXAMPLES, PARAGRAPH } from './examples.mjs';
import { findingsView } from './findings.mjs';
import { showForms } from './forms.mjs';
import { showLinks } from './links.mjs';

/** @import { Finding } from 'iri-url/text' */

const RIGHT_TO_LEFT = /[\u0590-\u08FF]/;

// Text areas, as an <input> would drop a pasted line break without a word.
const field = (/** @type {string} */ id) => /** @type {HTMLTextAreaElement} */ (byId(id));
const [address, base, paragraph] = [field('address'), field('base'), field('paragraph')];

/**
 * @param {string} text
 * @returns {Finding[]}
 */
function findingsIn(text) {
  const found = attempt(() => lint(text));
  if (!(found instanceof Error)) return found;
  return [{ code: 'too-long', severity: 'error', index: 0, length: 0, message: found.message }];
}

/**
 * @param {IRI | Error | undefined} iri
 * @param {Finding[]} findings
 * @returns {[tone: string, sentence: string]}
 */
function verdictOn(iri, findings) {
  if (!iri) return ['quiet', 'Type or paste an address, or try one of these.'];
  if (iri instanceof Error) {
    const subject = isBaseInvalid() ? 'The base is not valid' : 'Not valid';
    const reason = 'reason' in iri ? ` (${iri.reason})` : '';
    const canBeCleaned = !isBaseInvalid() && fromInput(address.value).iri;
    const remedy = canBeCleaned ? ' It can be cleaned up: see below.' : '';
    return ['error', `${subject}: ${iri.message.replace('Invalid URL: ', '')}${reason}.${remedy}`];
  }
  if (findings.length === 0) return ['fine', 'Valid. Nothing to report.'];
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const counts = [counted(errors, 'error'), counted(findings.length - errors, 'warning')];
  const listed = counts.filter((count) => !count.startsWith('0')).join(' and ');
  return [errors > 0 ? 'error' : 'warning', `It parses, with ${listed}.`];
}

function isBaseInvalid() {
  return base.value !== '' && !IRI.canParse(base.value);
}

function showAddress() {
  const text = address.value;
  const against = base.value || undefined;
  const isBlank = text === '' && against === undefined;
  const iri = isBlank ? undefined : attempt(() => new IRI(text, against));
  showForms(iri, isBlank ? undefined : attempt(() => new URL(text, against)));

  const [findings, ofBase] = [findingsIn(text), findingsIn(base.value)];
  const [tone, sentence] = verdictOn(iri, [...findings, ...ofBase]);
  Object.assign(byId('summary'), { className: tone, textContent: sentence });
  byId('order-note').hidden = !RIGHT_TO_LEFT.test(text + base.value);
  base.ariaInvalid = String(isBaseInvalid());
  address.ariaInvalid = String(iri instanceof Error && !isBaseInvalid());

  byId('findings').replaceChildren(
    ...(text === '' ? [] : findingsView(text, findings)),
    ...(ofBase.length > 0
      ? [element('h3', {}, 'In the base'), ...findingsView(base.value, ofBase)]
      : []),
    findings.length + ofBase.length === 0 ? element('p', { class: tone }, sentence) : '',
  );
  byId('cleanup').replaceChildren(
    ...(text === ''
      ? [element('p', { class: 'quiet' }, 'Nothing to clean up.')]
      : cleanupView(text, against, findings)),
  );
}

function showParagraph() {
  showLinks(paragraph.value, (link) => {
    load({ address: link });
    address.focus();
  });
}

/** @param {{ address: string, base?: string }} example */
function load(example) {
  address.value = example.address;
  base.value = example.base ?? '';
  showAddress();
  save();
}

function save() {
  const state = new URLSearchParams({ address: address.value });
  if (base.value !== '') state.set('base', base.value);
  if (paragraph.value !== PARAGRAPH) state.set('paragraph', paragraph.value);
  history.replaceState(null, '', `#${state}`);
}

function restore() {
  const state = new URLSearchParams(location.hash.slice(1));
  address.value = state.get('address') ?? Object.values(EXAMPLES)[0]?.address ?? '';
  base.value = state.get('base') ?? '';
  paragraph.value = state.get('paragraph') ?? PARAGRAPH;
  showAddress();
  showParagraph();
}

for (const [name, example] of Object.entries(EXAMPLES))
  byId('examples').append(button({}, name, () => load(example)));

for (const input of [address, base]) {
  input.addEventListener('input', showAddress);
  input.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && !event.isComposing) event.preventDefault();
  });
}
paragraph.addEventListener('input', showParagraph);
addEventListener('input', save);
// A browser ignores a flood of changes to its history, so the last one is made again.
addEventListener('change', save);
addEventListener('hashchange', restore);

restore();
// So that typing or pasting replaces the opening example.
if (location.hash === '') address.select();
