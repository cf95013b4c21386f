// Middleware that finds a file however its name is spelled (draft §4.6). It imports no other file
// of the example, so it can be copied alone.

import { isUtf8 } from 'node:buffer';
import { readdir, realpath, stat } from 'node:fs/promises';
import { isAbsolute, relative, sep } from 'node:path';
import { toIRI } from 'iri-url';
import { NameIndex } from 'iri-url/names';

/**
 * @import { IncomingMessage, ServerResponse } from 'node:http'
 * @import { NameIndexOptions } from 'iri-url/names'
 * @typedef {{ name: Buffer, realPath: Buffer, isFolder: boolean }} Entry Names need not be UTF-8.
 * @typedef {Entry[]} Trail The entries that lead from the root to a file or a folder.
 * @typedef {(name: Buffer) => Buffer} ReadName Gives a name in UTF-8, if it can.
 * @typedef {object} Lookup How far a request leads.
 * @property {Trail} trail
 * @property {string} address The true one of the trail, with the query.
 * @property {string | undefined} missing The segment that nothing in the trail's folder matches.
 * @property {() => Promise<Entry[]>} entries Those of the trail's folder.
 */

const MAX_INDEXES = 64;
const ORIGIN = /^https?:\/\/[^/?]*\/?/i;
const STRAY_PERCENT = /%(?![\da-f]{2})/i;
// Neither answer may be kept: a file of the very name that was asked for may yet come.
const HEADERS = { 'Cache-Control': 'no-store', 'Content-Type': 'text/html; charset=utf-8' };

/**
 * Redirects another spelling of a name to its true address, or offers the choice among several.
 * Any other request goes on, with what was found in `response.locals.lookup`.
 * @param {string} folder
 * @param {NameIndexOptions & { readName?: ReadName }} [options]
 */
export function findNames(folder, { readName = (name) => name, ...rules } = {}) {
  const match = createMatcher({ ignoreCase: true, ignoreAccents: true, ...rules }, readName);
  /**
   * @param {IncomingMessage & { baseUrl?: string }} request
   * @param {ServerResponse & { locals?: { lookup?: Lookup } }} response
   * @param {(error?: Error) => void} next
   */
  return function middleware({ method, url = '', baseUrl = '' }, response, next) {
    if (method !== 'GET' && method !== 'HEAD') return next();
    const [path = '', query = ''] = url.replace(ORIGIN, '/').split(/(\?.*)/s);
    const segments = path.split('/').filter(Boolean);
    // Two slashes or a backslash at the start would name another host.
    const base = `${baseUrl}/`.replace(/^\/+/, '/').replaceAll('\\', '%5C');
    const addressOf = (/** @type {Trail} */ trail) => base + referenceTo(trail) + query;

    async function answer() {
      const { trails, missing, entriesAt } = await walk(folder, segments, match);
      const [trail = [], other] = trails;
      if (!missing && !isExact(segments, trail)) {
        if (!other) return redirect(response, addressOf(trail));
        return response.writeHead(300, HEADERS).end(choicePage(trails.map(addressOf)));
      }
      const entries = () => entriesAt(trail);
      (response.locals ??= {}).lookup = { trail, address: addressOf(trail), missing, entries };
      next();
    }
    answer().catch(next);
  };
}

/** Whether a server that only decodes the segments would find the trail. */
const isExact = (/** @type {string[]} */ segments, /** @type {Trail} */ trail) =>
  segments.every(
    (part, depth) => !STRAY_PERCENT.test(part) && trail[depth]?.name.equals(bytesOf(part)),
  );

export function redirect(/** @type {ServerResponse} */ response, /** @type {string} */ address) {
  response.writeHead(301, { ...HEADERS, Location: address }).end();
}

/**
 * Follows every name that each segment may mean. A request only picks among the entries that a
 * folder offers, and is never joined to a path, so no spelling of `..` leads anywhere.
 * @param {string} folder
 * @param {string[]} segments
 * @param {ReturnType<typeof createMatcher>} match
 */
async function walk(folder, segments, match) {
  const root = await realpath(folder, 'buffer').catch(() => Buffer.from(folder));
  /** @type {Map<string, Promise<Entry[]>>} Links can lead through one folder many times. */
  const folders = new Map();
  const entriesAt = (/** @type {Trail} */ trail) => {
    const realPath = trail.at(-1)?.realPath ?? root;
    const entries = folders.get(keyOf(realPath)) ?? readEntries(root, realPath);
    folders.set(keyOf(realPath), entries);
    return entries;
  };

  let trails = [/** @type {Trail} */ ([])];
  for (const [depth, segment] of segments.entries()) {
    /** @type {Map<string, Trail>} By real path, or links that lead back would multiply the ways. */
    const reached = new Map();
    for (const trail of trails) {
      // A folder that is closed or gone offers no names. Whoever serves the request can say why.
      for (const entry of match(segment, await entriesAt(trail).catch(() => []))) {
        const leadsOn = entry.isFolder || depth === segments.length - 1;
        const key = keyOf(entry.realPath);
        if (leadsOn && !reached.has(key)) reached.set(key, [...trail, entry]);
      }
    }
    if (reached.size === 0) return { trails, missing: segment, entriesAt };
    trails = [...reached.values()];
  }
  return { trails, entriesAt };
}

/** Makes a function that gives the entries which a segment may mean. */
function createMatcher(/** @type {NameIndexOptions} */ rules, /** @type {ReadName} */ readName) {
  new NameIndex(rules); // Refuses bad rules now, and not at each request.
  /** @type {Map<string, NameIndex<number[]>>} By the names themselves, so that none goes stale. */
  const indexes = new Map();
  return (/** @type {string} */ segment, /** @type {Entry[]} */ entries) => {
    // The very bytes come first, and need no index.
    const bytes = bytesOf(segment);
    const exact = entries.find(({ name }) => name.equals(bytes));
    if (exact) return [exact];

    const key = entries.map(({ name }) => keyOf(name)).join('/');
    const index = indexes.get(key) ?? new NameIndex(rules);
    if (!indexes.has(key)) {
      if (indexes.size === MAX_INDEXES) indexes.clear();
      indexes.set(key, index);
      // Names in two encodings can read the same, so each reading has a list of places.
      for (const [place, name] of entries.map(({ name }) => readName(name)).entries())
        if (isUtf8(name)) index.add(`${name}`, [...(index.get(`${name}`) ?? []), place]);
    }
    const result = index.lookup(segment);
    if (result.status === 'missing') return [];
    const names = result.status === 'found' ? [result.name] : result.candidates;
    return names.flatMap((name) => index.get(name) ?? []).flatMap((place) => entries[place] ?? []);
  };
}

/** The files and folders in `folder`, less what is private and any link that leads to it. */
async function readEntries(/** @type {Buffer} */ root, /** @type {Buffer} */ folder) {
  /** @type {Entry[]} */
  const entries = [];
  for (const dirent of await readdir(folder, { encoding: 'buffer', withFileTypes: true })) {
    const name = Buffer.from(dirent.name);
    const path = Buffer.concat([folder, Buffer.from(sep), name]);
    const target = dirent.isSymbolicLink() ? await follow(root, path) : { path, kind: dirent };
    if (!isPrivate(keyOf(name)) && target && (target.kind.isFile() || target.kind.isDirectory()))
      entries.push({ name, realPath: target.path, isFolder: target.kind.isDirectory() });
  }
  return entries;
}

async function follow(/** @type {Buffer} */ root, /** @type {Buffer} */ link) {
  try {
    const path = await realpath(link, 'buffer');
    const way = relative(keyOf(root), keyOf(path));
    const isOffered = !isAbsolute(way) && !way.split(sep).some(isPrivate);
    return isOffered ? { path, kind: await stat(path) } : undefined;
  } catch {
    return undefined; // It is broken, or leads round in a circle.
  }
}

/** This holds for `..` too, so all that is outside the root is private. */
const isPrivate = (/** @type {string} */ name) => name.startsWith('.') && name !== '.well-known';

/** Bytes as text, one to a character. */
const keyOf = (/** @type {Buffer} */ bytes) => bytes.toString('latin1');

/** A name as one segment of a URI (draft §4.3). */
export const segmentOf = (/** @type {Buffer} */ name) =>
  keyOf(name).replace(/[^\w\-.~!*'()]/g, (byte) => `%${hexOf(byte, 2)}`);

export const referenceTo = (/** @type {Trail} */ trail) =>
  trail.map(({ name, isFolder }) => segmentOf(name) + (isFolder ? '/' : '')).join('');

export const hexOf = (/** @type {string} */ character, /** @type {number} */ digits) =>
  character.codePointAt(0)?.toString(16).toUpperCase().padStart(digits, '0');

export const escapeText = (/** @type {string} */ text) =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** The bytes that a segment of a URI stands for. */
export function bytesOf(/** @type {string} */ segment) {
  const bytes = segment.replace(/%([\da-f]{2})/gi, (_, hex) => keyOf(Buffer.from(hex, 'hex')));
  return Buffer.from(bytes, 'latin1');
}

/** The choices differ so little that each is also spelled out. */
function choicePage(/** @type {string[]} */ addresses) {
  const items = addresses
    .map((uri) => [uri, toIRI(uri)].map(escapeText))
    .map(([uri, iri]) => `<li><p><a href="${uri}">${iri}</a><br><code>${uri}</code>`);
  return `<!doctype html><html lang="en" style="color-scheme: light dark; overflow-wrap: anywhere">
<meta name="viewport" content="width=device-width"><title>Which one did you mean?</title>
<h1>Which one did you mean?</h1><ul>${items.join('')}</ul>`;
}
