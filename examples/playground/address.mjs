// Draws an address. Each part is isolated, so that right-to-left text cannot move it past another.

import { displayParts } from 'iri-url/text';
import { codePointOf, UNSEEN } from './characters.mjs';
import { element } from './elements.mjs';

/** @import { Remark } from './diagnose.mjs' */
/** @import { Child } from './elements.mjs' */

/** Past this, drawing would hold up typing. A copy button still gives the whole. */
const MAX_DRAWN = 2000;

const PART = /[:/\\?#@&=]|[^:/\\?#@&=]+/g;
const ESCAPES = /((?:%[\da-f]{2})+)/i;
const AROUND_HOST = /^([^:/?#]+:\/\/(?:[^/?#]*@)?)(\[.*?\]|[^:/?#]*)(.*)/s;

/**
 * Text with a label in place of each character that could not be seen, or would reorder the rest.
 * @param {string} text
 */
export function revealed(text) {
  return labelled(text.slice(0, MAX_DRAWN), UNSEEN).flatMap((part) =>
    typeof part === 'string' ? withEscapesInOrder(part) : part,
  );
}

/**
 * Text with its code point in place of each character that matches.
 * @param {string} text
 * @param {RegExp} pattern
 * @returns {Child[]}
 */
export function labelled(text, pattern) {
  return text
    .split(new RegExp(`(${pattern.source})`, 'u'))
    .map((part, position) =>
      position % 2 ? element('span', { class: 'unseen', dir: 'ltr' }, codePointOf(part)) : part,
    );
}

/**
 * Among Arabic letters, `%20` would be drawn as `20%`.
 * @param {string} text
 * @returns {Child[]}
 */
function withEscapesInOrder(text) {
  return text
    .split(ESCAPES)
    .map((part, position) => (position % 2 ? isolated([part], 'escape') : part));
}

/**
 * What `display` gives, with the host stressed.
 * @param {import('iri-url').IRI} iri
 */
export function drawDisplayed(iri) {
  const parts = displayParts(iri, { maxLength: MAX_DRAWN });
  return line(parts.map(({ kind, text }) => isolated(withEscapesInOrder(text), kind)));
}

/**
 * An `href` or the like, with the host stressed.
 * @param {string} address
 */
export function drawSerialized(address) {
  // Split before it is cut, or the start of long credentials would be stressed as the host.
  const [, before = address, host, after = ''] = AROUND_HOST.exec(address) ?? [];
  const stressed = host ? [isolated([...revealed(host), ellipsisFor(host)], 'host')] : [];
  return line([...markedParts(before, []), ...stressed, ...markedParts(after, [])]);
}

/**
 * Text as it was typed, with its findings marked.
 * @param {string} text
 * @param {Remark[]} findings
 */
export function drawMarked(text, findings) {
  return line(markedParts(text, findings));
}

/**
 * @param {string} text
 * @param {Remark[]} findings
 */
function markedParts(text, findings) {
  const parts = [...text.slice(0, MAX_DRAWN).matchAll(PART)].map(({ 0: part, index }) =>
    isolated(marked(text, index, index + part.length, findings)),
  );
  return [...parts, ellipsisFor(text)];
}

/**
 * A stretch of the text, cut wherever a finding starts or ends, as findings may overlap.
 * @param {string} text
 * @param {number} from
 * @param {number} to
 * @param {Remark[]} findings
 */
function marked(text, from, to, findings) {
  const edges = findings.flatMap(({ index, length }) => [index, index + length]);
  const cuts = [...new Set([from, ...edges.filter((edge) => from < edge && edge < to), to])];
  cuts.sort((a, b) => a - b);
  return cuts.slice(1).flatMap((end, position) => {
    const start = cuts[position] ?? from;
    const part = revealed(text.slice(start, end));
    const over = findings.filter(({ index, length }) => index <= start && end <= index + length);
    if (over.length === 0) return part;
    const severity = over.some((finding) => finding.severity === 'error') ? 'error' : 'warning';
    const title = over.map(({ code }) => code).join(', ');
    const mark = element('mark', { class: severity, title }, ...part);
    // The culprit within a marked word stands out from it.
    const isCulprit = over.length > 1 && over.some(({ length }) => length === end - start);
    mark.classList.toggle('culprit', isCulprit);
    return mark;
  });
}

/** @param {Child[]} children */
function isolated(children, kind = 'part') {
  return element('bdi', { dir: 'ltr', class: kind }, ...children);
}

/** @param {Child[]} parts */
function line(parts) {
  return element('span', { dir: 'ltr', class: 'address', translate: 'no' }, ...parts);
}

/** @param {string} text */
function ellipsisFor(text) {
  return text.length > MAX_DRAWN ? '…' : '';
}
