// Marks the links in a paragraph. None becomes an anchor, as this page opens nothing.

import { findLinks } from 'iri-url/links';
import { drawDisplayed, drawMarked, labelled } from './address.mjs';
import { attempt } from './attempt.mjs';
import { FORGED, mayBeForged } from './danger.mjs';
import { button, byId, counted, element, MAX_ROWS } from './elements.mjs';

const BIDI_CONTROL = /\p{Bidi_Control}/u;

/**
 * @param {string} text
 * @param {(address: string) => void} inspect
 */
export function showLinks(text, inspect) {
  const found = attempt(() => findLinks(text));
  const links = found instanceof Error ? [] : found.slice(0, MAX_ROWS);
  byId('link-count').textContent = found instanceof Error ? found.message : summaryOf(found.length);

  byId('direction-note').hidden = !BIDI_CONTROL.test(text);

  let end = 0;
  const pieces = links.flatMap((link) => {
    const before = text.slice(end, link.index);
    end = link.index + link.length;
    const look = mayBeForged(link.iri)
      ? { class: 'warning', title: FORGED }
      : { class: 'link', title: link.kind };
    return [prose(before), element('mark', look, drawMarked(link.text, []))];
  });
  byId('linked').replaceChildren(...pieces, prose(text.slice(end)));

  byId('link-list').replaceChildren(
    ...links.map(({ iri }) => {
      const label = attempt(() => drawDisplayed(iri));
      const shown = label instanceof Error ? label.message : label;
      return element(
        'li',
        {},
        button({}, shown, () => inspect(iri.href)),
        mayBeForged(iri) ? element('p', { class: 'use warning' }, `${FORGED}.`) : '',
      );
    }),
  );
}

/**
 * A bidi control is labelled, and so cannot turn the links round.
 * @param {string} text
 */
function prose(text) {
  const span = element('span', {});
  for (const part of labelled(text, BIDI_CONTROL)) span.append(part);
  return span;
}

/** @param {number} count */
function summaryOf(count) {
  if (count === 0) return 'No links.';
  const limit = count > MAX_ROWS ? ` The first ${MAX_ROWS} are marked.` : '';
  return `${counted(count, 'link')}.${limit} Choose one below to inspect it.`;
}
