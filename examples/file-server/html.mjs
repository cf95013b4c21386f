// The HTML of a page. Whatever comes from a name or a request is escaped here.

import { forDocument } from 'iri-url/encodings';
import { piecesOf } from './names.mjs';

/** @import { Piece } from './names.mjs' */

/** @typedef {{ bytes: Buffer, isFolder: boolean }} Name */

const STYLE = `
:root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
body { max-width: 44rem; margin: auto; padding: 1rem }
h1 { font-size: 1.3rem }
h2 { margin: 1.5rem 0 0.25rem; font-size: 1rem }
ul { margin: 0; padding: 0; list-style: none }
li { border-top: 1px solid #8884 }
li a { display: block; padding: 0.6rem 0; color: light-dark(#2456c9, #8fb2ff); text-decoration: none }
li a:hover { text-decoration: underline }
small { display: block }
code { display: block; margin: -0.5rem 0 0.6rem; font-size: 0.8rem; opacity: 0.75 }
mark { margin: 0 1px; padding: 0 0.2em; border: 1px solid; border-radius: 0.25em;
  font: 0.7em monospace; white-space: nowrap; unicode-bidi: isolate }
`;

/**
 * @param {string} title As text.
 * @param {string} body As HTML.
 */
export function page(title, body = `<h1>${escapeText(title)}</h1>`) {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${escapeText(title)}</title>
<style>${STYLE}</style>
<main>
${body}
</main>
</html>
`;
}

/** @param {{ address: string, label: string, spelling?: string | undefined }[]} links With labels as HTML. */
export function list(links) {
  const items = links.map(({ address, label, spelling }) => {
    const href = forDocument(address, 'utf-8', { markup: true });
    const note = spelling ? ` <code>${escapeText(spelling)}</code>` : '';
    return `<li><a href="${href}">${label}</a>${note}</li>\n`;
  });
  return `<ul>\n${items.join('')}</ul>`;
}

/** @param {Name[]} names */
export function pathAsHTML(names) {
  return writePath(
    names,
    ({ text, isMark }) => (isMark ? `<mark>${text}</mark>` : escapeText(text)),
    (part) => `<bdi>${part}</bdi>`,
  );
}

/**
 * For a title, which can hold no elements.
 * @param {Name[]} names
 */
export function pathAsText(names) {
  return writePath(
    names,
    ({ text, isMark }) => (isMark ? `[${text}]` : text),
    (part) => (/[^ -~]/.test(part) ? `\u2068${part}\u2069` : part),
  );
}

/**
 * Isolates what is between the dots and slashes, so that right-to-left text cannot move them.
 * @param {Name[]} names
 * @param {(piece: Piece) => string} write
 * @param {(part: string) => string} isolate
 */
function writePath(names, write, isolate) {
  const written = names.map(({ bytes, isFolder }) => {
    const parts = piecesOf(bytes).map(write).join('').split('.');
    return parts.map(isolate).join('.') + (isFolder ? '/' : '');
  });
  return written.join('');
}

/** @param {string} text */
function escapeText(text) {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
