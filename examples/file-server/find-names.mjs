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
 * @typedef {{ trail: Trail, entries: Entry[], segment: string }} Miss A folder, and what it lacks.
 * @typedef {{ root: Buffer, path: string, trails: Trail[], miss?: Miss }} Lookup
 * @typedef {{ trail: Trail, address: string }} Choice
 */

const MAX_INDEXES = 64;
const ORIGIN = /^https?:\/\/[^/?]*\/?/i;
const NOT_OF_A_SEGMENT = /[^\w\-.~!*'()]/g;
const NOT_OF_A_URI = /[^\w\-.~!$&'()*+,;=:@/?%]|%(?![\da-f]{2})/gi;
// Neither answer may be kept: a file of the very name that was asked for may yet come.
const HEADERS = { 'Cache-Control': 'no-store', 'Content-Type': 'text/html; charset=utf-8' };

/**
 * Redirects another spelling of a name to its true address, or offers the choice among several.
 * Any other request goes on, with what was found in `response.locals.lookup`.
 * @param {string} folder
 * @param {NameIndexOptions & { choicePage?: (choices: Choice[]) => string }} [options]
 */
export function findNames(folder, { choicePage = plainChoicePage, ...rules } = {}) {
  const match = createMatcher({ ignoreCase: true, ignoreAccents: true, ...rules });
  /**
   * @param {IncomingMessage & { baseUrl?: string }} request
   * @param {ServerResponse & { locals?: { lookup?: Lookup } }} response
   * @param {(error?: Error) => void} next
   */
  return function middleware({ method, url = '', baseUrl = '' }, response, next) {
    if (method !== 'GET' && method !== 'HEAD') return next();
    const [path = '', query = ''] = url.replace(ORIGIN, '/').split(/(\?.*)/s);
    const addressOf = (/** @type {Trail} */ trail) =>
      asLocalURI(`${baseUrl}/${referenceTo(trail)}${query}`);

    const answer = (/** @type {Lookup} */ lookup) => {
      const [first, second] = lookup.trails;
      if (second) {
        const choices = lookup.trails.map((trail) => ({ trail, address: addressOf(trail) }));
        response.writeHead(300, HEADERS).end(choicePage(choices));
      } else if (first && path !== `/${referenceTo(first)}`) {
        response.writeHead(301, { ...HEADERS, Location: addressOf(first) }).end();
      } else {
        (response.locals ??= {}).lookup = lookup;
        next();
      }
    };
    lookUp(folder, path, match).then(answer).catch(next);
  };
}

/**
 * Follows every name that each segment may mean. A request only picks among the entries that a
 * folder offers, and is never joined to a path, so no spelling of `..` leads anywhere.
 * @param {string} folder
 * @param {string} path
 * @param {ReturnType<typeof createMatcher>} match
 * @returns {Promise<Lookup>}
 */
async function lookUp(folder, path, match) {
  const root = await realpath(folder, 'buffer');
  /** @type {Map<string, Entry[]>} Links can lead a request through one folder many times. */
  const folders = new Map();
  const entriesAt = async (/** @type {Trail} */ trail) => {
    const realPath = trail.at(-1)?.realPath ?? root;
    const entries = folders.get(keyOf(realPath)) ?? (await readEntries(root, realPath).catch(none));
    folders.set(keyOf(realPath), entries);
    return entries;
  };

  const segments = path.split('/').filter(Boolean);
  let trails = [/** @type {Trail} */ ([])];
  for (const [depth, segment] of segments.entries()) {
    /** @type {Map<string, Trail>} By real path, or links that lead back would multiply the ways. */
    const reached = new Map();
    for (const trail of trails) {
      for (const entry of match(segment, await entriesAt(trail))) {
        const leadsOn = entry.isFolder || depth === segments.length - 1;
        const key = keyOf(entry.realPath);
        if (leadsOn && !reached.has(key)) reached.set(key, [...trail, entry]);
      }
    }
    const [trail = []] = trails;
    trails = [...reached.values()];
    if (trails.length === 0)
      return { root, path, trails, miss: { trail, entries: await entriesAt(trail), segment } };
  }
  return { root, path, trails };
}

/** A folder that is closed to us, or has just gone, offers no names. */
function none(/** @type {NodeJS.ErrnoException} */ error) {
  if (['EACCES', 'EPERM', 'ENOENT'].includes(error.code ?? '')) return [];
  throw error;
}

/** Makes a function that gives the entries which a segment may mean. */
function createMatcher(/** @type {NameIndexOptions} */ rules) {
  new NameIndex(rules); // Refuses bad rules now, and not at each request.
  /** @type {Map<string, NameIndex>} By the names themselves, so that none goes stale. */
  const indexes = new Map();
  return (/** @type {string} */ segment, /** @type {Entry[]} */ entries) => {
    // The very bytes come first. That needs no index, and reaches a name that is not UTF-8.
    const bytes = bytesOf(segment);
    const exact = entries.find(({ name }) => name.equals(bytes));
    if (exact) return [exact];

    const named = new Map(entries.filter(({ name }) => isUtf8(name)).map((e) => [`${e.name}`, e]));
    const key = [...named.keys()].join('/');
    let index = indexes.get(key);
    if (!index) {
      if (indexes.size === MAX_INDEXES) indexes.clear();
      indexes.set(key, (index = new NameIndex(rules)));
      for (const name of named.keys()) index.add(name, undefined);
    }
    const result = index.lookup(segment);
    if (result.status === 'missing') return [];
    const names = result.status === 'found' ? [result.name] : result.candidates;
    return names.flatMap((name) => named.get(name) ?? []);
  };
}

/** The files and folders in `folder`, less what is private and any link that leads to it. */
export async function readEntries(/** @type {Buffer} */ root, /** @type {Buffer} */ folder) {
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

const escapeByte = (/** @type {string} */ byte) =>
  `%${Buffer.from(byte, 'latin1').toString('hex').toUpperCase()}`;

/** Clients send `[`, `\` or a stray `%` as they are, and two slashes would name another host. */
const asLocalURI = (/** @type {string} */ target) =>
  target.replace(NOT_OF_A_URI, escapeByte).replace(/^\/+/, '/');

/** The one true spelling of a trail in a URI (draft §4.3). */
export function referenceTo(/** @type {Trail} */ trail) {
  const spell = (/** @type {Entry} */ { name, isFolder }) =>
    keyOf(name).replace(NOT_OF_A_SEGMENT, escapeByte) + (isFolder ? '/' : '');
  return trail.map(spell).join('');
}

/** The bytes that a segment of a URI stands for. */
export function bytesOf(/** @type {string} */ segment) {
  const bytes = segment.replace(/%([\da-f]{2})/gi, (_, hex) => keyOf(Buffer.from(hex, 'hex')));
  return Buffer.from(bytes, 'latin1');
}

function plainChoicePage(/** @type {Choice[]} */ choices) {
  // Of what HTML reads as markup here, a URI can hold only `&`.
  const items = choices
    .map(({ address }) => address.replaceAll('&', '&amp;'))
    .map((uri) => `<li><a href="${uri}">${toIRI(uri)}</a> <code>${uri}</code>`);
  return `<!doctype html><title>Which one did you mean?</title><ul>${items.join('')}</ul>`;
}
