/* global document */

import { display, fromInput } from 'iri-url/text';
import { element, marked, revealed } from './elements.mjs';

const EXAMPLES = {
  'Forged host': '<b\u0430nk.example/caf%C3%A9\u200B?q=東京>',
  'Input method': 'ｈｔｔｐｓ：／／例え。ｊｐ／本',
  Escaped: 'https://xn--grn-ioa.example/caf%C3%A9',
  Hebrew: 'https://a.example/\u05E9\u05DC\u05D5\u05DD/\u05E2\u05D5\u05DC\u05DD',
  Script: 'javascript:alert(1)',
};

/** @type {Record<import('iri-url/text').ChangeCode, string>} */
const CHANGES = {
  trim: 'Trimmed white space',
  unwrap: 'Took off',
  'remove-invisible': 'Removed',
  'full-width': 'Narrowed to',
  nfc: 'Normalized to',
  'add-scheme': 'Added',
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

/** A pasted document could have thousands of findings, which nobody would read. */
const MAX_ROWS = 100;

/** "The address", and "here". */
const HEBREW = ['\u05D4\u05DB\u05EA\u05D5\u05D1\u05EA', '\u05DB\u05D0\u05DF'];

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
const field = /** @type {HTMLInputElement} */ (byId('address'));

/** @param {{ index: number }} span */
const position = ({ index }) => element('span', 'position', ` at\xA0${index}`);

/** @param {import('iri-url').IRI | null} iri */
function showForms(iri) {
  let shown;
  try {
    shown = iri ? display(iri, { isolate: true }) : '';
  } catch (error) {
    // Escapes can take an address that was within the limit past it.
    shown = /** @type {Error} */ (error).message;
  }
  byId('iri').textContent = iri?.href ?? '';
  byId('uri').textContent = iri?.uriHref ?? '';
  byId('display').textContent = shown;
  byId('in-rtl').textContent = shown && HEBREW.join(` ${shown} `);
  byId('components').replaceChildren(
    ...COMPONENTS.flatMap((name) =>
      iri?.[name] ? [element('dt', '', name), element('dd', 'address', iri[name])] : [],
    ),
  );
}

/**
 * @param {string} text
 * @param {import('iri-url/text').Finding[]} findings
 */
function showFindings(text, findings) {
  const listed = findings.slice(0, MAX_ROWS);
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const rest = listed.length < findings.length ? ` The first ${MAX_ROWS} are shown.` : '';
  byId('summary').textContent =
    findings.length === 0
      ? 'Nothing to report.'
      : `Errors: ${errors}. Warnings: ${findings.length - errors}.${rest}`;
  byId('marked').replaceChildren(...marked(text, listed));
  byId('findings').replaceChildren(
    ...listed.map((finding) => {
      const { code, severity, message } = finding;
      const label = element('code', severity, severity === 'error' ? `error: ${code}` : code);
      return element('li', '', label, ` ${message}`, position(finding));
    }),
  );
}

/**
 * @param {string} text
 * @param {import('iri-url/text').Change[]} changes
 */
function showChanges(text, changes) {
  const rows = changes.slice(0, MAX_ROWS).map((change) => {
    const { code, index, length, replacement } = change;
    const subject = revealed(replacement || text.slice(index, index + length));
    const quoted = code === 'trim' ? '' : element('code', '', subject);
    return element('li', '', `${CHANGES[code]} `, quoted, position(change));
  });
  if (changes.length > MAX_ROWS) rows.push(element('li', '', `${changes.length - MAX_ROWS} more`));
  byId('changes').replaceChildren(...rows);
}

function update() {
  const text = field.value;
  const { iri, changes, findings } = fromInput(text);
  showForms(iri);
  showFindings(text, text === '' ? [] : findings);
  showChanges(text, changes);
}

for (const [name, text] of Object.entries(EXAMPLES)) {
  const button = element('button', '', name);
  button.addEventListener('click', () => {
    field.value = text;
    update();
  });
  byId('examples').append(button);
}
field.addEventListener('input', update);
update();
