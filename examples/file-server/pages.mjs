// The server's own pages. Whatever comes from a name or a request is escaped here.

import { isUtf8 } from 'node:buffer';
import { toIRI } from 'iri-url';
import { bytesOf, escapeText, referenceTo } from './find-names.mjs';
import { lookOf, marked } from './names.mjs';
import { nearestEntries } from './nearest.mjs';

/** @import { Entry, Lookup, ReadName, Trail } from './find-names.mjs' */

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

export function createPages(/** @type {ReadName} */ readName, locale = 'en') {
  const collator = new Intl.Collator(locale, { numeric: true });
  const show = (/** @type {Trail} */ trail, write = nameAsHTML) =>
    trail.map(({ name, isFolder }) => write(readName(name)) + (isFolder ? '/' : '')).join('');

  async function listingPage(/** @type {Lookup} */ { trail, entries }) {
    const sorted = (await entries())
      .map((entry) => ({ entry, text: `${readName(entry.name)}`, rank: entry.isFolder ? 0 : 1 }))
      .sort((a, b) => a.rank - b.rank || collator.compare(a.text, b.text))
      .map(({ entry }) => entry);
    const body = `<h1>Index of /${show(trail)}</h1>
<ul>${trail.length > 0 ? item('../', '../') : ''}${items(sorted, '')}</ul>
${sorted.length === 0 ? '<p>This folder is empty.</p>' : ''}`;
    return page(`Index of /${show(trail, nameAsText)}`, body);
  }

  async function missingPage(/** @type {string} */ path, /** @type {Lookup} */ lookup) {
    const asked = path.split('/').map(bytesOf).map(nameAsHTML).join('/');
    const address = `/${referenceTo(lookup.trail)}`;
    const near = nearestEntries(lookup.missing ?? '', await lookup.entries(), readName);
    const body = `<h1>Not found</h1><p>There is nothing at <strong>${asked}</strong></p>
${near.length > 0 ? `<h2>Nearest names</h2><ul>${items(near, address)}</ul>` : ''}
<h2>Nearest folder</h2><ul>${item(address, `/${show(lookup.trail)}`)}</ul>`;
    return page('Not found', body);
  }

  /** Names that look alike are also spelled out, and so are the bytes behind a guess. */
  function items(/** @type {Entry[]} */ entries, /** @type {string} */ folderAddress) {
    const looks = entries.map((entry) => ({ entry, look: lookOf(readName(entry.name)) }));
    const counts = new Map();
    for (const { look } of looks) counts.set(look, (counts.get(look) ?? 0) + 1);
    return looks.reduce((html, { entry, look }) => {
      const reference = referenceTo([entry]);
      let note = counts.get(look) > 1 ? `<code>${reference}</code>` : '';
      if (!isUtf8(entry.name)) note = `<small>guessed from ${nameAsHTML(entry.name)}</small>`;
      return html + item(folderAddress + reference, show([entry]), note);
    }, '');
  }

  return { listingPage, missingPage };
}

/** The label and the note are HTML. */
const item = (/** @type {string} */ address, /** @type {string} */ label, note = '') =>
  `<li><a href="${escapeText(toIRI(address))}">${label}</a>${note}</li>\n`;

function nameAsHTML(/** @type {Buffer} */ name) {
  const html = marked(name, (mark) => `<mark>${mark}</mark>`, escapeText);
  return isolated(html, (part) => `<bdi>${part}</bdi>`);
}

/** For a title, which can hold no elements. */
const nameAsText = (/** @type {Buffer} */ name) =>
  isolated(marked(name), (part) => (/[^ -~]/.test(part) ? `\u2068${part}\u2069` : part));

/** Isolates a name and its extension, so that right-to-left text moves neither it nor a slash. */
function isolated(/** @type {string} */ name, /** @type {(part: string) => string} */ isolate) {
  const [stem = '', extension] = name.split(EXTENSION);
  return isolate(stem) + (extension ? `.${isolate(extension.slice(1))}` : '');
}
