// Marks the links in a paragraph. None becomes an anchor, as this page opens nothing.

import { findLinks } from 'iri-url/links';
import { drawDisplayed, drawMarked } from './address.mjs';
import { attempt } from './attempt.mjs';
import { FORGED, mayBeForged } from './danger.mjs';
import { button, byId, counted, element, MAX_ROWS } from './elements.mjs';

/**
 * @param {string} text
 * @param {(address: string) => void} inspect
 */
export function showLinks(text, inspect) {
  const found = attempt(() => findLinks(text));
  const links = found instanceof Error ? [] : found.slice(0, MAX_ROWS);
  byId('link-count').textContent = found instanceof Error ? found.message : summaryOf(found.length);

  let end = 0;
  const pieces = links.flatMap((link) => {
    const before = text.slice(end, link.index);
    end = link.index + link.length;
    const look = mayBeForged(link.iri)
      ? { class: 'warning', title: FORGED }
      : { class: 'link', title: link.kind };
    return [before, element('mark', look, drawMarked(link.text, []))];
  });
  byId('linked').replaceChildren(...pieces, text.slice(end));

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

/** @param {number} count */
function summaryOf(count) {
  if (count === 0) return 'No links.';
  const limit = count > MAX_ROWS ? ` The first ${MAX_ROWS} are marked.` : '';
  return `${counted(count, 'link')}.${limit} Choose one below to inspect it.`;
}
