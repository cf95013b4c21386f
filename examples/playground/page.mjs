/* global addEventListener, history, location */

// Keeps the fields, the page's fragment and the views in step.

import { IRI } from 'iri-url';
import { attempt } from './attempt.mjs';
import { cleanupView } from './cleanup.mjs';
import { diagnose } from './diagnose.mjs';
import { button, byId, element } from './elements.mjs';
import { EXAMPLES, PARAGRAPH } from './examples.mjs';
import { findingsView } from './findings.mjs';
import { showForms } from './forms.mjs';
import { showLinks } from './links.mjs';
import { verdictOn, verdictOnRefusal } from './verdict.mjs';

const INVITATION = ['quiet', 'Type or paste an address, or try one of these.'];
const RIGHT_TO_LEFT = /[\u0590-\u08FF]/;

// Text areas, as an <input> would drop a pasted line break without a word.
const field = (/** @type {string} */ id) => /** @type {HTMLTextAreaElement} */ (byId(id));
const [address, base, paragraph] = [field('address'), field('base'), field('paragraph')];

function isBaseInvalid() {
  return base.value !== '' && !IRI.canParse(base.value);
}

function showAddress() {
  const text = address.value;
  const against = base.value || undefined;
  const isBlank = text === '' && against === undefined;
  const iri = isBlank ? undefined : attempt(() => new IRI(text, against));
  showForms(
    iri,
    isBlank ? undefined : attempt(() => new URL(text, against)),
    against !== undefined,
  );
  byId('cleanup-call').textContent = against ? 'fromInput(text, { base })' : 'fromInput(text)';

  const [findings, ofBase] = [diagnose(text, against), diagnose(base.value)];
  const [tone, sentence] =
    iri instanceof Error
      ? verdictOnRefusal(iri, text, against)
      : iri
        ? verdictOn(iri, [...findings, ...ofBase])
        : INVITATION;
  Object.assign(byId('summary'), { className: tone, textContent: sentence });
  byId('order-note').hidden = !RIGHT_TO_LEFT.test(text + base.value);
  base.ariaInvalid = String(isBaseInvalid());
  address.ariaInvalid = String(iri instanceof Error && !isBaseInvalid());

  byId('findings').replaceChildren(
    ...(text === '' ? [] : findingsView(text, findings)),
    ...(ofBase.length > 0
      ? [element('h3', {}, 'In the base'), ...findingsView(base.value, ofBase)]
      : []),
    findings.length + ofBase.length === 0 ? element('p', { class: 'quiet' }, 'No findings.') : '',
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
  // An entry of its own, so that Back brings back what was there.
  if (fragment() !== location.hash) history.pushState(null, '', fragment());
}

function save() {
  history.replaceState(null, '', fragment());
}

function fragment() {
  const state = new URLSearchParams({ address: address.value });
  if (base.value !== '') state.set('base', base.value);
  if (paragraph.value !== PARAGRAPH) state.set('paragraph', paragraph.value);
  return `#${state}`;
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
