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
import { isBaseAtFault, verdictOn, verdictOnRefusal } from './verdict.mjs';

const INVITATION = ['quiet', 'Type or paste an address, or try one of these.'];
const OPENING_ADDRESS = Object.values(EXAMPLES)[0]?.address ?? '';
const RIGHT_TO_LEFT = /[\u0590-\u08FF]/;

// Text areas, as an <input> would drop a pasted line break without a word.
const field = (/** @type {string} */ id) => /** @type {HTMLTextAreaElement} */ (byId(id));
const [address, base, paragraph] = [field('address'), field('base'), field('paragraph')];

/** The boxes that hold an example which has not been touched. */
const untouched = new Set();

/** The box that was used last. A link to the page opens at it. */
let current = address;

/** The base, unless it is blank, or the address means the same without it. */
function baseInUse() {
  if (base.value.trim() === '') return undefined;
  const alone = IRI.parse(address.value);
  const resolved = IRI.parse(address.value, base.value) ?? alone;
  return alone && alone.href === resolved?.href ? undefined : base.value;
}

function showAddress() {
  const text = address.value;
  const against = baseInUse();
  byId('base-note').hidden = against !== undefined || base.value.trim() === '';
  const isBlank = text === '' && against === undefined;
  const iri = isBlank ? undefined : attempt(() => new IRI(text, against));
  showForms(
    iri,
    isBlank ? undefined : attempt(() => new URL(text, against)),
    against !== undefined,
  );
  byId('cleanup-call').textContent = against ? 'fromInput(text, { base })' : 'fromInput(text)';

  const [findings, ofBase] = [diagnose(text, against), diagnose(against ?? '')];
  const [tone, sentence] =
    iri instanceof Error
      ? verdictOnRefusal(iri, text, against)
      : iri
        ? verdictOn(iri, findings, ofBase)
        : INVITATION;
  Object.assign(byId('summary'), { className: tone, textContent: sentence });
  byId('order-note').hidden = !RIGHT_TO_LEFT.test(text + base.value);
  const isBaseWrong = iri instanceof Error && isBaseAtFault(iri, against);
  base.ariaInvalid = String(isBaseWrong);
  address.ariaInvalid = String(iri instanceof Error && !isBaseWrong);

  byId('findings').replaceChildren(
    ...(text === '' ? [] : findingsView(text, findings)),
    ...(ofBase.length > 0
      ? [element('h3', {}, 'In the base'), ...findingsView(base.value, ofBase)]
      : []),
    findings.length + ofBase.length === 0 ? element('p', { class: 'quiet' }, 'No findings.') : '',
  );
  const noCleanup = isBaseWrong ? 'Mend the base first.' : text === '' && 'Nothing to clean up.';
  byId('cleanup').replaceChildren(
    ...(noCleanup
      ? [element('p', { class: 'quiet' }, noCleanup)]
      : cleanupView(text, against, findings)),
  );
}

function showParagraph() {
  showLinks(paragraph.value, (link) => {
    load({ address: link });
    goTo(address);
  });
}

/** @param {HTMLTextAreaElement} box */
function goTo(box) {
  box.focus({ preventScroll: true });
  // So that typing or pasting replaces an example.
  if (untouched.has(box)) box.select();
  byId(box === paragraph ? 'links' : 'top').scrollIntoView();
}

/** @param {{ address: string, base?: string }} example */
function load(example) {
  address.value = example.address;
  base.value = example.base ?? '';
  current = address;
  untouched.add(address);
  showAddress();
  // An entry of its own, so that Back brings back what was there.
  if (fragment() !== location.hash) history.pushState(null, '', fragment());
}

function save() {
  history.replaceState(null, '', fragment());
}

/** The paragraph comes last if it was used last, and else first. */
function fragment() {
  const pairs = [['address', address.value]];
  if (base.value !== '') pairs.push(['base', base.value]);
  if (current === paragraph) pairs.push(['paragraph', paragraph.value]);
  else if (paragraph.value !== PARAGRAPH) pairs.unshift(['paragraph', paragraph.value]);
  // In a sentence, punctuation at the end of a link would be taken for the sentence's own.
  return `#${new URLSearchParams(pairs)}`
    .replace(/\+$/, '%20')
    .replace(/[._*-]$/, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

function restore() {
  const state = new URLSearchParams(location.hash.slice(1));
  address.value = state.get('address') ?? OPENING_ADDRESS;
  base.value = state.get('base') ?? '';
  paragraph.value = state.get('paragraph') ?? PARAGRAPH;
  untouched.clear();
  if (address.value === OPENING_ADDRESS) untouched.add(address);
  if (paragraph.value === PARAGRAPH) untouched.add(paragraph);
  current = [...state.keys()].at(-1) === 'paragraph' ? paragraph : address;
  showAddress();
  showParagraph();
  goTo(current);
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

for (const box of [address, paragraph]) {
  byId(`to-${box.id}`).addEventListener('click', () => goTo(box));
  // As in an address bar, the first click takes all. A long press pastes with no click.
  box.addEventListener('mousedown', (event) => {
    if (!untouched.delete(box)) return;
    event.preventDefault();
    box.focus();
    box.select();
  });
  box.addEventListener('paste', () => untouched.has(box) && box.select());
  box.addEventListener('input', () => untouched.delete(box));
}

addEventListener('input', ({ target }) => {
  current = target === paragraph ? paragraph : address;
  save();
});
// A browser ignores a flood of changes to its history, so the last one is made again.
addEventListener('change', save);
addEventListener('hashchange', restore);

restore();
