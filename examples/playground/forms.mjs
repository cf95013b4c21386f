// The forms of an address, each with what it is for, and the class beside `URL`.

import { forText } from 'iri-url/links';
import { display } from 'iri-url/text';
import { drawDisplayed, drawMarked, drawSerialized } from './address.mjs';
import { attempt } from './attempt.mjs';
import { dangerOf } from './danger.mjs';
import { byId, copyButton, element } from './elements.mjs';

/** @import { IRI } from 'iri-url' */

/** @typedef {{ id: string, label: string, call: string, use: string, caution?: string }} Form */

const AS_WRITTEN = {
  id: 'iri',
  label: 'With IRI',
  call: 'new IRI(text).href',
  use: 'As it was written. Store it, or link to it.',
  caution: 'Check it before you store it or link to it.',
};
const AS_URL = {
  id: 'url',
  label: 'With URL',
  call: 'new URL(text).href',
  use: 'What this browser makes of the same text.',
};
const DEPARTS = 'This browser’s URL departs from the Standard, which refuses this address.';
const FOR_NETWORK = {
  id: 'uri',
  label: 'For the network',
  call: 'iri.uriHref',
  use: 'ASCII only. Use it in headers, and for older software.',
};
const FOR_PEOPLE = {
  id: 'display',
  label: 'For the screen',
  call: 'display(iri)',
  use: 'Show this to people. What could deceive them stays escaped.',
};
const FOR_SENTENCE = {
  id: 'sentence',
  label: 'For a message',
  call: 'forText(iri)',
  use: 'Paste this into a sentence, and the link is found whole.',
  caution: 'Check it before you pass it on.',
};

const COMPONENTS = /** @type {const} */ ([
  'protocol',
  'username',
  'password',
  'hostname',
  'port',
  'pathname',
  'search',
  'hash',
]);

/**
 * @param {IRI | Error | undefined} iri Undefined where nothing is typed.
 * @param {URL | Error | undefined} url
 * @param {boolean} hasBase
 */
export function showForms(iri, url, hasBase) {
  const parsed = iri instanceof Error ? undefined : iri;
  const native = url instanceof Error ? undefined : url;
  /** @param {Form} form */
  const called = (form) =>
    hasBase ? { ...form, call: form.call.replace('text', 'text, base') } : form;
  // A length limit is ours, and not the Standard's.
  const departs = native && iri && 'reason' in iri && !String(iri.reason).endsWith('too-long');
  byId('pair').replaceChildren(
    formView(
      called(AS_WRITTEN),
      iri instanceof Error ? new Error('the reason is above') : iri?.href,
    ),
    formView(
      called(departs ? { ...AS_URL, use: DEPARTS } : AS_URL),
      url instanceof Error ? url : url?.href,
    ),
  );
  byId('more-forms').hidden = !parsed && !native;
  byId('other-forms').replaceChildren(
    formView(
      FOR_PEOPLE,
      parsed && attempt(() => display(parsed)),
      parsed && (() => drawDisplayed(parsed)),
    ),
    formView(FOR_NETWORK, parsed && attempt(() => parsed.uriHref)),
    formView(FOR_SENTENCE, parsed && attempt(() => forText(parsed))),
  );
  byId('components').replaceChildren(
    ...COMPONENTS.filter((name) => parsed?.[name] || native?.[name]).map((name) =>
      element(
        'tr',
        {},
        element('th', { scope: 'row' }, name),
        ...[parsed, native].map((owner) => element('td', {}, drawMarked(owner?.[name] ?? '', []))),
      ),
    ),
  );
}

/**
 * @param {Form} form
 * @param {string | Error | undefined} value
 * @param {(value: string) => Node} draw
 */
export function formView({ id, label, call, use, caution }, value, draw = drawSerialized) {
  const isText = typeof value === 'string';
  const refusal = value instanceof Error ? `Throws: ${value.message}` : 'None';
  const danger = isText && caution && dangerOf(value);
  return element(
    'div',
    { class: 'form', role: 'group', 'aria-label': label },
    element('h3', {}, label, ' ', element('code', {}, call)),
    element('p', { id, class: isText ? 'value' : 'value quiet' }, isText ? draw(value) : refusal),
    danger
      ? element('p', { class: 'use warning' }, `${danger}. ${caution}`)
      : element('p', { class: 'use' }, use),
    isText ? copyButton(label, value) : '',
  );
}
