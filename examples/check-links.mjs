// `npm run check-links -- <address>`: follows a site's links as a browser would, and lists the
// broken ones. It makes one request at a time, and none to another origin.

import { MIMEType, parseArgs } from 'node:util';
import { legacyHookDecode } from '@exodus/bytes/encoding.js';
import { getEncoding } from 'encoding-sniffer';
import { getStreamAsBuffer } from 'get-stream';
import { DomUtils, parseDocument } from 'htmlparser2';
import { IRI, toIRI, toURI } from 'iri-url';
import { fromDocument, repair } from 'iri-url/encodings';
import { fromHeader } from 'iri-url/http';
import { normalize } from 'iri-url/reference';

/** @typedef {{ problem?: string, redirect?: IRI }} Answer */
/** @typedef {{ iri: IRI, encoding: string, base: IRI, hrefs: string[] }} Page */

const USAGE = `Usage: npm run check-links -- <address> [options]
  --requests <n>   the most requests to make (1000)
  --timeout <s>    the most seconds that one may take, up to 3600 (10)`;
const MAX_REDIRECTS = 20;
const MAX_PAGE_BYTES = 2 ** 23;
const MAX_LINK_LENGTH = 2 ** 16;
const REDIRECTS = [301, 302, 303, 307, 308];

const answers = /** @type {Map<string, Answer>} */ (new Map());
const waitingPages = /** @type {Page[]} */ ([]);
let broken = 0;

/** @param {IRI} iri */
const isOnSite = (iri) => iri.origin === start.origin && iri.protocol === start.protocol;
/** Escapes what could move the cursor or reorder the line. @param {string} text */
const readable = (text) => toIRI(toURI(text.slice(0, 2000)));
const showProgress = (text = '') => process.stderr.isTTY && process.stderr.write(`\r\x1B[K${text}`);

// What is thrown below ends the run with its message alone.
process.on('uncaughtException', ({ message }) => {
  showProgress();
  console.error(message);
  process.exitCode = 2;
});

const { start, maxRequests, timeout } = readArguments();
const { problem = 'it is not an HTML page', redirect } = await follow(start);
if (redirect) throw new Error(`It redirects to another origin: ${readable(redirect.href)}`);
if (waitingPages.length === 0) throw new Error(`Cannot check ${readable(start.href)}: ${problem}`);
for (let page; (page = waitingPages.shift());) await checkPage(page);
print(`Requests: ${answers.size}. Broken links: ${broken}.`);
process.exitCode = broken > 0 ? 1 : 0;

function readArguments() {
  const [text, flag] = /** @type {const} */ ([{ type: 'string' }, { type: 'boolean' }]);
  const options = { requests: text, timeout: text, help: flag };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (values.help) {
    console.log(USAGE);
    process.exit();
  }
  const start = positionals.length === 1 && IRI.parse(positionals[0] ?? '');
  if (!start || !/^https?:$/.test(start.protocol))
    throw new Error(`Give one address that starts with http:// or https://.\n${USAGE}`);
  const [maxRequests, seconds] = [Number(values.requests ?? 1000), Number(values.timeout ?? 10)];
  if (!(maxRequests >= 1 && seconds > 0 && seconds <= 3600))
    throw new Error(`Give --requests and --timeout a number in range.\n${USAGE}`);
  return { start, maxRequests, timeout: Math.ceil(seconds * 1000) };
}

/** @param {Page} page */
async function checkPage({ iri, encoding, base, hrefs }) {
  const seen = new Set();
  for (const href of hrefs) {
    const asWritten = IRI.parse(href, base);
    if (asWritten && !isOnSite(asWritten)) continue;
    const isUsable = asWritten && asWritten.href.length <= MAX_LINK_LENGTH;
    const link = isUsable && fromDocument(href, base, encoding);
    const key = link ? normalize(link, { fragment: false }) : href;
    if (seen.has(key)) continue;
    seen.add(key);
    const { problem } = link ? await follow(link) : { problem: 'not a valid address, or too long' };
    if (!problem) continue;
    broken++;
    print(`${readable(asWritten?.href ?? href)}\n  ${problem}`);
    print(`  on ${readable(iri.href)} (${encoding})`);
    // Where there is nothing to repair, this is the same link, whose answer is known.
    const meant = link && new IRI(repair(link).reference);
    if (meant && !(await follow(meant)).problem) print(`  did you mean ${readable(meant.href)}`);
  }
}

/** Follows redirects while they stay on the site. @param {IRI} iri @returns {Promise<Answer>} */
async function follow(iri) {
  for (let hops = 0, previous = ''; hops <= MAX_REDIRECTS; hops++) {
    // None of these names another resource, and `fetch` refuses credentials.
    iri.username = iri.password = iri.hash = '';
    const resource = normalize(iri);
    // A server may redirect to the spelling that it prefers, which is no loop.
    const key = resource === previous ? `as ${iri.uriHref}` : resource;
    const answer = answers.get(key) ?? (await request(iri));
    answers.set(key, answer);
    if (answer.problem && hops > 0)
      return { problem: `redirects to ${readable(iri.href)}: ${answer.problem}` };
    if (!answer.redirect || !isOnSite(answer.redirect)) return answer;
    previous = resource;
    iri = answer.redirect;
  }
  return { problem: 'too many redirects' };
}

/** @param {IRI} iri @returns {Promise<Answer>} */
async function request(iri) {
  if (answers.size >= maxRequests) throw new Error('Links are left unchecked: raise --requests.');
  showProgress(`${answers.size} requests, ${broken} broken, ${waitingPages.length} pages waiting`);
  try {
    const signal = AbortSignal.timeout(timeout);
    const { ok, status, headers, body } = await fetch(iri, { redirect: 'manual', signal });
    // A blob has the type that a browser takes from the headers, however many there are.
    const type = new MIMEType((await new Response(null, { headers }).blob()).type || 'text/plain');
    if (ok && body && ['text/html', 'application/xhtml+xml'].includes(type.essence)) {
      const bytes = await getStreamAsBuffer(body, { maxBuffer: MAX_PAGE_BYTES });
      waitingPages.push(parsePage(iri, bytes, type));
    } else await body?.cancel();
    const location = REDIRECTS.includes(status) ? headers.get('location') : null;
    if (location !== null) return { redirect: fromHeader(location, iri) };
    return ok ? {} : { problem: `HTTP ${status}${status === 401 ? ' (no password is sent)' : ''}` };
  } catch (error) {
    const { name, message, cause } = /** @type {Error & { cause?: Error }} */ (error);
    if (name === 'MaxBufferError') return { problem: 'over 8 MiB, and so not read' };
    return { problem: name === 'TimeoutError' ? 'timed out' : cause?.message || message };
  }
}

/** @param {IRI} iri @param {Buffer} bytes @param {MIMEType} type @returns {Page} */
function parsePage(iri, bytes, { params, subtype }) {
  const isXML = subtype !== 'html';
  const encoding = getEncoding(bytes, {
    transportLayerEncodingLabel: params.get('charset') ?? '',
    defaultEncoding: isXML ? 'UTF-8' : 'windows-1252',
    maxBytes: bytes.length,
  });
  const markup = legacyHookDecode(bytes, encoding);
  const document = parseDocument(markup, { recognizeSelfClosing: isXML });
  DomUtils.getElementsByTagName('template', document).forEach(DomUtils.removeElement);
  const elements = DomUtils.findAll(({ name }) => name !== 'base', document);
  const hrefs = elements.flatMap(({ attribs }) => [attribs.href ?? [], attribs.src ?? []].flat());
  const bases = DomUtils.getElementsByTagName('base', document);
  const [href] = bases.flatMap(({ attribs }) => attribs.href ?? []);
  const base = href && IRI.canParse(href, iri) ? fromDocument(href, iri, encoding) : iri;
  return { iri, encoding, hrefs, base: /^(data|javascript):$/.test(base.protocol) ? iri : base };
}

/** @param {string} line */
function print(line) {
  showProgress();
  console.log(line);
}
