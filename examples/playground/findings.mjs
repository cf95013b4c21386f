// Explains findings in plain words.

import { IRI } from 'iri-url';
import { drawMarked, revealed } from './address.mjs';
import { asciiLookOf, codePointOf, lookOf, nameOf, scriptOf, UNSEEN } from './characters.mjs';
import { HAS_USER, RUNS_CODE } from './danger.mjs';
import { element, MAX_ROWS } from './elements.mjs';

/** @import { Remark } from './diagnose.mjs' */

/** @type {Record<Remark['code'], string>} */
export const TITLES = {
  control: 'A hidden control character',
  'bidi-control': 'A hidden character turns the text round',
  'private-use': 'A character with no agreed meaning',
  surrogate: 'Half a character',
  'not-nfc': 'The same letter has a more usual spelling',
  'too-many-marks': 'A pile of accents',
  credentials: HAS_USER,
  'unlikely-host': 'This may not be the host that was meant',
  'non-ascii-host': 'An international host name',
  'raw-delimiter': 'A character that can cut a link short',
  symbol: 'A character that is hard to type',
  'look-alike': 'It looks like something else',
  invisible: 'A character that cannot be seen',
  joiner: 'A hidden character that joins nothing',
  'mixed-script': 'One word in several scripts',
  bidi: 'It may be read in the wrong order',
  normalized: 'The new spelling names another page',
  'hidden-character': 'A character was hidden in the address',
  empty: 'Nothing is left',
  'too-long': 'Too long to check',
  'scheme-not-allowed': 'The scheme is not allowed',
  invalid: 'Still no address',
  'no-idna': 'This browser cannot read the host',
  'bad-argument': 'The base is no address',
  'runs-code': RUNS_CODE,
  'drive-letter': 'This is a file path, not an address',
  'host-as-scheme': 'The host is read as a scheme',
  'escaped-hidden': 'An escape holds a hidden character',
  'malformed-escape': 'A malformed escape',
  'not-of-a-host': 'A character that has no place in a host',
};

/** No one character is to blame for these. */
const OF_A_WHOLE_PART = new Set([
  ...['credentials', 'unlikely-host', 'non-ascii-host', 'bidi'],
  ...['runs-code', 'drive-letter', 'host-as-scheme', 'malformed-escape'],
  ...['empty', 'too-long', 'scheme-not-allowed', 'invalid', 'no-idna', 'bad-argument'],
]);

const MAX_CHARACTERS = 6;

/**
 * The text with its findings marked, and then the list of them.
 * @param {string} text
 * @param {Remark[]} findings
 */
export function findingsView(text, findings) {
  const faults = findings.filter(({ severity }) => severity !== 'note');
  const marked = drawMarked(text, faults.slice(0, MAX_ROWS));
  return [element('p', { class: 'marked' }, marked), findingList(text, findings)];
}

/**
 * @param {string} text
 * @param {Remark[]} findings
 */
export function findingList(text, findings) {
  const listed = findings.slice(0, MAX_ROWS);
  /** @type {Map<string, { first: Remark, alike: Remark[] }>} */
  const groups = new Map();
  for (const finding of listed) {
    // Messages that differ only in the character that they name are given once.
    const key = finding.code + finding.message.replace(/U\+[\dA-F]+|".*"/g, '');
    const group = groups.get(key) ?? { first: finding, alike: [] };
    groups.set(key, group);
    group.alike.push(finding);
  }

  const rows = [...groups.values()].map(
    ({ first: { code, severity, message, source = code }, alike }) => {
      const subjects = new Set(alike.map(({ index, length }) => text.slice(index, index + length)));
      const times = alike.length > 1 ? `, ${alike.length} times` : '';
      return element(
        'li',
        { class: `finding ${severity}` },
        element('h3', {}, TITLES[code] + times, ' ', element('code', {}, `${severity}: ${source}`)),
        element('p', {}, message),
        ...(OF_A_WHOLE_PART.has(code)
          ? []
          : [...subjects].flatMap((subject) => explain(code, subject))),
      );
    },
  );
  const rest = findings.length - listed.length;
  return element('ul', {}, ...rows, rest > 0 ? element('li', {}, `And ${rest} more.`) : '');
}

/**
 * @param {Remark['code']} code
 * @param {string} found The text that the finding is about.
 */
function explain(code, found) {
  const subject = code === 'escaped-hidden' ? decodeURIComponent(found) : decodedLabel(found);
  const characters = [...new Set(subject)];
  if (code === 'not-nfc' || code === 'normalized') {
    const usual = subject.normalize();
    const spelling = [...usual].map(codePointOf).join(' ');
    return [
      ...characters.slice(0, MAX_CHARACTERS).map(characterRow),
      element('p', {}, 'It passes for ', quoted(usual), `, which is ${spelling}.`),
    ];
  }
  if (characters.length === 1) return characters.map(characterRow);

  const foreign = characters.filter((character) => /[^ -~]/.test(character));
  const look = asciiLookOf(subject);
  return [
    ...foreign.slice(0, MAX_CHARACTERS).map(characterRow),
    ...(look ? [element('p', {}, 'The whole word passes for ', quoted(look), '.')] : []),
  ];
}

/**
 * A host is judged as it is reached, so the culprit may be hidden in Punycode or in escapes.
 * @param {string} text
 */
function decodedLabel(text) {
  const iri = /^xn--|%[\da-f]{2}/i.test(text) ? IRI.parse(`https://${text}`) : null;
  return iri ? IRI.fromURI(iri.uriHref).hostname : text;
}

/** @param {string} character */
function characterRow(character) {
  const look = lookOf(character);
  const isUnseen = UNSEEN.test(character);
  const glyph = isUnseen ? '' : character.replace(/\p{M}/u, '◌$&');
  return element(
    'p',
    { class: 'character' },
    element('bdi', { class: isUnseen ? 'glyph empty' : 'glyph' }, glyph),
    ` ${nameOf(character)}, ${scriptOf(character)}`,
    ...(look ? [', passes for ', quoted(look)] : isUnseen ? [', cannot be seen'] : []),
  );
}

/** @param {string} text */
function quoted(text) {
  return text === ' '
    ? 'a space'
    : element('span', {}, '“', element('bdi', {}, ...revealed(text)), '”');
}
