// The server's own pages. Whatever comes from a name or a request is escaped here.

import { isUtf8 } from 'node:buffer';
import { toIRI } from 'iri-url';
import { bytesOf, referenceTo } from './find-names.mjs';
import { lookOf, piecesOf, readableName } from './names.mjs';
import { nearestEntries } from './nearest.mjs';

/**
 * @import { Choice, Entry, Miss, Trail } from './find-names.mjs'
 * @typedef {{ address: string, label: string, note?: string }} Link The label and the note are HTML.
 */

const STYLE = `
:root { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
body { max-width: 44rem; margin: auto; padding: 1rem }
h1 { font-size: 1.3rem }
h2 { margin: 1.5rem 0 0.25rem; font-size: 1rem }
ul { margin: 0; padding: 0; list-style: none }
li { border-top: 1px solid #8884 }
li a { display: block; padding: 0.6rem 0; color: light-dark(#2456c9, #8fb2ff); text-decoration: none }
li a:hover { text-decoration: underline }
small, code { display: block; margin: -0.5rem 0 0.6rem; font-size: 0.8rem; opacity: 0.75 }
mark { margin: 0 1px; padding: 0 0.2em; border: 1px solid; border-radius: 0.25em;
  font: 0.7em monospace; white-space: nowrap; unicode-bidi: isolate }
small mark { background: none; color: inherit; font-size: 0.9em }`;

// `.tar.gz` is one extension, but the `.com` of `example.com.txt` and the end of a date are none.
const INNER_EXTENSIONS = /(?<![a-z])(?:\.[a-z]\w*)+/.source;
const EXTENSION = new RegExp(`((?:${INNER_EXTENSIONS})?\\.(?!\\d+$)[^.\\s]+)$`, 'i');

/** @param {string} title As text. The body is HTML. */
export function page(title, body = `<h1>${escapeText(title)}</h1>`) {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${escapeText(title)}</title>
<style>${STYLE}</style>
<main>${body}</main>
`;
}

/**
 * @param {Trail} trail
 * @param {Entry[]} entries
 * @param {Intl.Collator} collator
 */
export function listingPage(trail, entries, collator) {
  const sorted = entries
    .map((entry) => ({ entry, text: `${readableName(entry)}`, rank: entry.isFolder ? 0 : 1 }))
    .sort((a, b) => a.rank - b.rank || collator.compare(a.text, b.text))
    .map(({ entry }) => entry);
  const parent = trail.length > 0 ? [{ address: '../', label: '../' }] : [];
  return page(
    `Index of /${trailAs(nameAsText, trail)}`,
    `<h1>Index of /${trailAs(nameAsHTML, trail)}</h1>
${list([...parent, ...linksTo(sorted, '')])}
${entries.length === 0 ? '<p>This folder is empty.</p>' : ''}`,
  );
}

export function choicePage(/** @type {Choice[]} */ choices) {
  const links = choices.map(({ address, trail }) => ({
    address,
    label: `/${trailAs(nameAsHTML, trail)}`,
    // They differ so little that one request fits them all.
    note: `<code>${referenceTo(trail)}</code>`,
  }));
  const title = 'Which one did you mean?';
  return page(title, `<h1>${title}</h1>\n${list(links)}`);
}

export function missingPage(/** @type {string} */ path, /** @type {Miss} */ miss) {
  const asked = path.split('/').map(bytesOf).map(nameAsHTML).join('/');
  const address = `/${referenceTo(miss.trail)}`;
  const near = linksTo(nearestEntries(miss), address);
  return page(
    'Not found',
    `<h1>Not found</h1>
<p>There is nothing at <strong>${asked}</strong></p>
${near.length > 0 ? `<h2>Nearest names</h2>\n${list(near)}` : ''}
<h2>Nearest folder</h2>
${list([{ address, label: `/${trailAs(nameAsHTML, miss.trail)}` }])}`,
  );
}

/** Names that look alike are also spelled out, and so are the bytes behind a guess. */
function linksTo(/** @type {Entry[]} */ entries, /** @type {string} */ folderAddress) {
  const looks = entries.map((entry) => ({ entry, look: lookOf(readableName(entry)) }));
  const counts = new Map();
  for (const { look } of looks) counts.set(look, (counts.get(look) ?? 0) + 1);
  return looks.map(({ entry, look }) => {
    const reference = referenceTo([entry]);
    const spelling = counts.get(look) > 1 ? `<code>${reference}</code>` : '';
    return {
      address: folderAddress + reference,
      label: trailAs(nameAsHTML, [entry]),
      note: isUtf8(entry.name) ? spelling : `<small>guessed from ${nameAsHTML(entry.name)}</small>`,
    };
  });
}

function list(/** @type {Link[]} */ links) {
  const items = links.map(
    ({ address, label, note = '' }) =>
      `<li><a href="${escapeText(toIRI(address))}">${label}</a>${note}</li>\n`,
  );
  return `<ul>\n${items.join('')}</ul>`;
}

function trailAs(/** @type {(name: Buffer) => string} */ write, /** @type {Trail} */ trail) {
  return trail.map((entry) => write(readableName(entry)) + (entry.isFolder ? '/' : '')).join('');
}

function nameAsHTML(/** @type {Buffer} */ name) {
  const html = piecesOf(name).map(({ text, isMark }) =>
    isMark ? `<mark>${text}</mark>` : escapeText(text),
  );
  return isolated(html.join(''), (part) => `<bdi>${part}</bdi>`);
}

/** For a title, which can hold no elements. */
function nameAsText(/** @type {Buffer} */ name) {
  const texts = piecesOf(name).map(({ text, isMark }) => (isMark ? `[${text}]` : text));
  return isolated(texts.join(''), (part) => (/[^ -~]/.test(part) ? `\u2068${part}\u2069` : part));
}

/** Isolates a name and its extension, so that right-to-left text moves neither it nor a slash. */
function isolated(/** @type {string} */ name, /** @type {(part: string) => string} */ isolate) {
  const [stem = '', extension] = name.split(EXTENSION);
  return isolate(stem) + (extension ? `.${isolate(extension.slice(1))}` : '');
}

function escapeText(/** @type {string} */ text) {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
