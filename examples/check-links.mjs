// `npm run check-links -- <address>`: follows a site's links as a browser would, and lists the
// broken ones. It makes one request at a time, and none to another origin.

import { MIMEType, parseArgs } from 'node:util';
import { legacyHookDecode } from '@exodus/bytes/encoding.js';
import sniffEncoding from 'html-encoding-sniffer';
import { IRI, toIRI, toURI } from 'iri-url';
import { fromDocument, repair } from 'iri-url/encodings';
import { fromHeader } from 'iri-url/http';
import { normalize } from 'iri-url/reference';
import { parse } from 'parse5';

/**
 * @typedef {{ problem?: string, redirect?: IRI }} Answer
 * @typedef {{ iri: IRI, encoding: string, base: IRI, hrefs: Set<string> }} Page
 */

const USAGE = `Usage: npm run check-links -- <http or https address> [options]
  --requests <n>   the most requests to make (1000)
  --timeout <s>    the most seconds that one may take, up to 3600 (10)`;

const MAX_REDIRECTS = 20;
const MAX_PAGE_BYTES = 2 ** 23;
const MAX_LINK_LENGTH = 2 ** 16;
const REDIRECTS = [301, 302, 303, 307, 308];

/** @type {Map<string, Answer>} */
const answers = new Map();
/** @type {Page[]} Those whose links are still to be checked. */
const pages = [];
let broken = 0;
/** @type {ReturnType<typeof readArguments>} */
let settings;

try {
  settings = readArguments();
  await checkSite(settings.start);
  print(`Requests: ${answers.size}. Broken links: ${broken}.`);
  process.exitCode = broken > 0 ? 1 : 0;
} catch (error) {
  showProgress('');
  console.error(/** @type {Error} */ (error).message);
  process.exitCode = 2;
}

function readArguments() {
  const { values, positionals } = parseArgs({
    options: {
      requests: { type: 'string' },
      timeout: { type: 'string' },
      help: { type: 'boolean' },
    },
    allowPositionals: true,
  });
  const start = positionals.length === 1 ? IRI.parse(positionals[0] ?? '') : null;
  const [maxRequests, seconds] = [Number(values.requests ?? 1000), Number(values.timeout ?? 10)];
  const areBoundsValid = maxRequests >= 1 && seconds > 0 && seconds <= 3600;
  if (values.help || !start || !/^https?:$/.test(start.protocol) || !areBoundsValid)
    throw new Error(USAGE);
  return { start, maxRequests, timeout: Math.ceil(seconds * 1000) };
}

/** @param {IRI} start */
async function checkSite(start) {
  const { problem, redirect } = await follow(start);
  if (redirect) throw new Error(`It redirects to another origin: ${readable(redirect.href)}`);
  if (pages.length === 0)
    throw new Error(`Cannot check ${readable(start.href)}: ${problem ?? 'it is not an HTML page'}`);
  for (let page; (page = pages.shift());) {
    for (const href of page.hrefs) await checkLink(href, page);
  }
}

/** @param {string} href @param {Page} page */
async function checkLink(href, { iri, base, encoding }) {
  const link = resolve(href, base, encoding);
  if (link && !isOnSite(link)) return;
  const problem = link ? (await follow(link)).problem : 'not a valid address';
  if (!problem) return;
  broken++;
  // The link is shown with its query as it was written, and not in the page's encoding.
  print(`${readable(link ? new IRI(href, base).href : href)}\n  ${problem}`);
  print(`  on ${readable(iri.href)} (${encoding})`);
  if (!link || link.href.length > MAX_LINK_LENGTH) return;
  // Where there is nothing to repair, this is the same link, whose answer is known.
  const meant = new IRI(repair(link).reference);
  if (!(await follow(meant)).problem) print(`  did you mean ${readable(meant.href)}`);
}

/**
 * The last answer in a chain of redirects. One that leaves the origin is not followed.
 * @param {IRI} iri
 * @returns {Promise<Answer>}
 */
async function follow(iri) {
  if (iri.href.length > MAX_LINK_LENGTH) return { problem: 'too long' };
  let previous = '';
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    // None of these names another resource, and `fetch` refuses credentials.
    iri.username = iri.password = iri.hash = '';
    const resource = normalize(iri);
    // A server may redirect to the spelling that it prefers, which is no loop.
    const key = resource === previous ? `as ${iri.uriHref}` : resource;
    const answer = answers.get(key) ?? (await request(iri));
    answers.set(key, answer);
    if (!answer.redirect || !isOnSite(answer.redirect)) return answer;
    previous = resource;
    iri = answer.redirect;
  }
  return { problem: 'too many redirects' };
}

/** @param {IRI} iri @returns {Promise<Answer>} */
async function request(iri) {
  const { maxRequests, timeout } = settings;
  if (answers.size >= maxRequests)
    throw new Error('Stopped with links unchecked: raise --requests.');
  showProgress(`${answers.size} requests, ${broken} broken, ${pages.length} pages waiting`);
  try {
    const response = await fetch(iri, { redirect: 'manual', signal: AbortSignal.timeout(timeout) });
    const { ok, status, headers, body } = response;
    const [location, type] = [headers.get('location'), headers.get('content-type') ?? ''];
    if (ok && body && /^(text\/html|application\/xhtml\+xml) *(;|$)/i.test(type)) {
      pages.push(parsePage(iri, await readPage(body), new MIMEType(type)));
    } else await body?.cancel();
    if (location !== null && REDIRECTS.includes(status))
      return { redirect: fromHeader(location, iri) };
    return ok ? {} : { problem: `HTTP ${status}` };
  } catch (error) {
    const { name, message, cause } = /** @type {Error & { cause?: Error }} */ (error);
    return { problem: name === 'TimeoutError' ? 'timed out' : cause?.message || message };
  }
}

/** @param {ReadableStream} body */
async function readPage(body) {
  const chunks = [];
  let length = 0;
  for await (const chunk of body) {
    if ((length += chunk.length) > MAX_PAGE_BYTES) throw new Error('over 8 MiB, and so not read');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** @param {IRI} iri @param {Buffer} bytes @param {MIMEType} type @returns {Page} */
function parsePage(iri, bytes, { params, subtype }) {
  const transportLayerEncodingLabel = params.get('charset') ?? undefined;
  const defaultEncoding = subtype === 'html' ? 'windows-1252' : 'UTF-8';
  const encoding = sniffEncoding(bytes, { transportLayerEncodingLabel, defaultEncoding });
  /** @type {import('parse5').DefaultTreeAdapterTypes.Node[]} */
  const stack = [parse(legacyHookDecode(bytes, encoding), { scriptingEnabled: false })];
  const hrefs = new Set();
  let base;
  for (let node; (node = stack.pop());) {
    for (const { name, value } of 'attrs' in node ? node.attrs : []) {
      if (node.nodeName === 'base' && name === 'href')
        base ??= resolve(value, iri, encoding) ?? iri;
      else if (name === 'href' || name === 'src') hrefs.add(value);
    }
    if ('childNodes' in node) for (const child of node.childNodes.toReversed()) stack.push(child);
  }
  if (!base || /^(data|javascript):$/.test(base.protocol)) base = iri;
  return { iri, encoding, base, hrefs };
}

/** @param {string} href @param {IRI} base @param {string} encoding */
function resolve(href, base, encoding) {
  try {
    return fromDocument(href, base, encoding);
  } catch {
    return undefined;
  }
}

/** A `blob:` address has the origin of the one in it. @param {IRI} iri */
function isOnSite(iri) {
  return iri.origin === settings.start.origin && iri.protocol !== 'blob:';
}

/** Escapes what could move the cursor or reorder the line, and decodes the rest. @param {string} text */
function readable(text) {
  return toIRI(toURI(text.slice(0, 2000)));
}

/** @param {string} text */
function showProgress(text) {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1B[K${text}`);
}

/** @param {string} line */
function print(line) {
  showProgress('');
  console.log(line);
}
