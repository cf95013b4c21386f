// The HTML that the server writes. Whatever comes from a name or a request is escaped here.

import { forDocument } from 'iri-url/encodings';
import { encodeComponent } from 'iri-url/reference';

/** @import { Entry } from './folder.mjs' */

/** @typedef {{ address: string, label: string, spelling?: string }} Link */

/**
 * An entry's name as it is shown: what could not be seen, or would reorder the text, is escaped.
 * @param {Entry} entry
 */
export function labelOf({ name, segment, isFolder }) {
  return (name?.replace(/[^ -~]+/g, encodeComponent) ?? segment) + (isFolder ? '/' : '');
}

/**
 * @param {string} title
 * @param {Link[]} links
 */
export function page(title, links = []) {
  const items = links.map(({ address, label, spelling }) => {
    const href = forDocument(address, 'utf-8', { markup: true });
    const note = spelling ? ` <code>${escapeText(spelling)}</code>` : '';
    return `<li><a href="${href}"><bdi>${escapeText(label)}</bdi></a>${note}</li>\n`;
  });
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${escapeText(title)}</title>
<h1>${escapeText(title)}</h1>
${items.length > 0 ? `<ul>\n${items.join('')}</ul>\n` : ''}</html>
`;
}

/** @param {string} text */
function escapeText(text) {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
