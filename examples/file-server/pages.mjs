// What the server's own pages say: a listing, a choice, and a missing file.

import { toURI } from 'iri-url';
import { bytesOf } from './bytes.mjs';
import { list, page, pathAsHTML, pathAsText } from './html.mjs';
import { linkTo } from './locate.mjs';
import { lookOf } from './names.mjs';
import { likelyName, nearestEntries } from './nearest.mjs';

/** @import { Entry } from './folder.mjs' */
/** @import { Missing, Place } from './locate.mjs' */

/**
 * @param {Place} folder
 * @param {Entry[]} entries
 * @param {Intl.Collator} collator
 */
export function listingPage({ trail }, entries, collator) {
  const sorted = entries.toSorted(
    (a, b) =>
      Number(b.isFolder) - Number(a.isFolder) ||
      collator.compare(a.bytes.toString(), b.bytes.toString()),
  );
  const parent = trail.length > 0 ? [{ address: '../', label: '../' }] : [];
  return page(
    `Index of /${pathAsText(trail)}`,
    `<h1>Index of /${pathAsHTML(trail)}</h1>
${list([...parent, ...linksTo(sorted, '')])}
${entries.length === 0 ? '<p>This folder is empty.</p>' : ''}`,
  );
}

/**
 * @param {Place[]} choices
 * @param {string} query
 */
export function choicePage(choices, query) {
  const links = choices.map(({ address, trail }) => ({
    address: address + query,
    label: `/${pathAsHTML(trail)}`,
    // They differ so little that one request fits them all.
    spelling: toURI(address.slice(1)),
  }));
  const title = 'Which one did you mean?';
  return page(title, `<h1>${title}</h1>\n${list(links)}`);
}

/**
 * @param {string} requestedPath In ASCII.
 * @param {Missing} missing
 */
export function missingPage(requestedPath, { folder, entries, segment }) {
  const asked = requestedPath
    .slice(1)
    .split('/')
    .map((name, index, all) => ({ bytes: bytesOf(name), isFolder: index < all.length - 1 }));
  const near = linksTo(nearestEntries(segment, entries), folder.address);
  return page(
    'Not found',
    `<h1>Not found</h1>
<p>There is nothing at <strong>/${pathAsHTML(asked)}</strong></p>
${near.length > 0 ? `<h2>Nearest names</h2>\n${list(near)}` : ''}
<h2>Nearest folder</h2>
${list([{ address: folder.address, label: `/${pathAsHTML(folder.trail)}` }])}`,
  );
}

/**
 * Names that look alike are also spelled out.
 * @param {Entry[]} entries
 * @param {string} prefix The reference to their folder.
 */
function linksTo(entries, prefix) {
  const looks = entries.map((entry) => ({ entry, look: lookOf(entry.bytes) }));
  const counts = new Map();
  for (const { look } of looks) counts.set(look, (counts.get(look) ?? 0) + 1);
  return looks.map(({ entry, look }) => ({
    address: prefix + linkTo(entry),
    label: pathAsHTML([entry]) + (entry.name ? '' : guessFor(entry)),
    spelling: counts.get(look) > 1 ? toURI(linkTo(entry)) : undefined,
  }));
}

/** @param {Entry} entry One whose name is not UTF-8. */
function guessFor({ bytes, segment, isFolder }) {
  const likely = likelyName(segment);
  return likely.equals(bytes)
    ? ''
    : ` <small>perhaps ${pathAsHTML([{ bytes: likely, isFolder }])}</small>`;
}
