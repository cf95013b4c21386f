import { check, suggested } from './lint.js';

const HEAD = `import { IRI } from 'iri-url';
import { fromRequest } from 'iri-url/http';
import { findLinks } from 'iri-url/links';
import { fromInput } from 'iri-url/text';
import { createHash, createHmac } from 'node:crypto';
import http from 'node:http';
import * as http2 from 'node:http2';
import got from 'got';
import ky from 'ky';
import { format } from 'url';
const u = new IRI(s);
`;

/** `«a→b»` marks the text `a`, which the suggestion turns into `b`. */
const MARK = /«(.*?)→(.*?)»/;
const HREF = 'u.«href→uriHref»';
const COPY = 'u«→.toURL()»';
const PATH = 'u.«pathname→uriPathname»';
const HOST = 'u.«hostname→uriHostname»';

const UNSAFE = {
  header: [
    `res.setHeader('Location', ${HREF})`,
    `res.setHeader('Link', [\`<\${${HREF}}>\`])`,
    `res.writeHead(302, { location: ${HREF} })`,
    `headers.append('X-From', ${HREF}.trim())`,
    `const h = new Headers(); h.set('a', String(${HREF}))`,
    `new Headers([['a', ${PATH}]])`,
    `fetch(u, { headers: { Referer: ${HREF} } })`,
    `const all = { a: ${HREF} }; new Response('', { headers: all })`,
    `req.headers['x-a'] = 'a' + ${HREF}`,
    `c.header('a', ${HREF})`,
    `res.set({ a: ${HREF} })`,
    `res.location(${HREF})`,
    `session.request({ ':path': ${PATH} })`,
    `const { «→uriHref: »href } = u; res.setHeader('a', href)`,
    `const a = ${HREF}; const b = \`\${a}/\`; console.log(b); res.setHeader('a', b.slice(1))`,
    `let a = ''; a += ${HREF}; res.setHeader('a', a)`,
    `res.setHeader('a', '<{}>'.replace('{}', ${HREF}))`,
    `const a = { b: ${HREF} }; fetch(u, { headers: { ...a } })`,
    `res.writeEarlyHints({ link: ${HREF} })`,
    `for (const l of findLinks(s)) res.setHeader('Location', l.iri.«href→uriHref»)`,
    `for (const { iri } of findLinks(s)) res.setHeader('a', iri.«href→uriHref»)`,
    `function send(to) { res.setHeader('a', to) } send(${HREF})`,
  ],
  redirect: [
    `res.redirect(301, ${HREF})`,
    `redirect(${HREF})`,
    `c.redirect(IRI.parse(s)?.«href→uriHref» ?? '/')`,
    `c.redirect(fromRequest(req).«pathname→uriPathname»)`,
    `function go(to) { c.redirect(to.«href→uriHref») } go(u); go(new IRI(s))`,
    `class A extends IRI {} c.redirect(new A(s).«href→uriHref»)`,
    `const { iri } = fromInput(s); res.redirect(iri.«href→uriHref»)`,
    `const { iri: a = other } = fromInput(s); res.redirect(a.«href→uriHref»)`,
    `const a = fromInput(s); res.redirect(a.iri?.«href→uriHref»)`,
    `const [a] = findLinks(s); res.redirect(a.iri.«href→uriHref»)`,
    `const [{ iri }] = findLinks(s); res.redirect(iri.«href→uriHref»)`,
    `const all = findLinks(s); res.redirect(all[0].iri.«href→uriHref»)`,
    `res.redirect(findLinks(s).find(f)?.iri.«href→uriHref»)`,
    `findLinks(s).filter(f).forEach(({ iri }) => res.redirect(iri.«href→uriHref»))`,
    `const o = { to: u }; c.redirect(o.to.«href→uriHref»)`,
    `function go(to = u) { c.redirect(to.«href→uriHref») }`,
    `class A { a() { this.to = u } b() { c.redirect(this.to.«href→uriHref») } }`,
    `let v; v = u; c.redirect(v.«href→uriHref»)`,
    `const make = () => IRI.fromURI(s); c.redirect(make().«href→uriHref»)`,
    `class A { #a = new IRI(s); go() { c.redirect(this.#a.«href→uriHref») } }`,
  ],
  digest: [
    `createHash('sha1').update('a').update(${HREF})`,
    `const mac = createHmac('sha1', key); mac.update([method, ${PATH}].join('\\n'))`,
    `crypto.subtle.digest('SHA-1', new TextEncoder().encode(${HREF}))`,
    `sha256(JSON.stringify({ a: ${HREF} }))`,
  ],
  key: [
    `const a = new Map(); a.get(${HREF})`,
    `const a = new Set(); const key = \`\${${HREF}}\`; a.add(key)`,
    `new Set([${HOST}])`,
    `async function keyOf() { return ${HREF} } new Set().add(await keyOf())`,
    `new Map([[${HREF}, 1]])`,
    `new Set(all.map((a) => new IRI(a).«href→uriHref»))`,
    `const [, a] = ${PATH}.split('/'); new Map().get(a)`,
    `options.cache.has(${HREF})`,
  ],
  encoded: [`encodeURI(${HREF})`, `encodeURIComponent(${HREF})`],
  escaped: [
    `${PATH} === '/caf%C3%A9'`,
    `const a = '/%c3%a9'; a != ${PATH}`,
    `${HOST}.startsWith('xn--')`,
    `/^xn--/.test(${HOST})`,
    `${HREF}.startsWith(u.origin)`,
    `const { origin } = u; ${HREF}.startsWith(\`\${origin}/\`)`,
    `['xn--a.jp'].includes(${HOST})`,
    `switch (${PATH}) { case '/%C3%A9': }`,
    `${HREF} === new URL(s).href`,
    `${PATH} === encodeURI(s)`,
    `(origin) => ${HREF}.startsWith(origin)`,
    `Object.is(${HOST}, 'xn--a.jp')`,
    `for (const a of ${HOST}.split('.')) a.startsWith('xn--')`,
  ],
  asciiHost: [
    `/^[a-z.]+$/.test(${HOST})`,
    `const a = new RegExp('^\\\\w+$'); ${HOST}.match(a)`,
    `${HOST}.split('.').every((a) => /^[a-z]+$/.test(a))`,
    `/^[\\x00-\\x7F]+$/.test(${HOST})`,
    `/^[\\u0021-\\u007e]+$/.test(${HOST})`,
    `/^\\p{ASCII}+$/u.test(${HOST})`,
  ],
  options: [
    `http.get({ hostname: ${HOST} })`,
    `const a = { path: ${PATH} + '?a' }; http.request(a)`,
    `const a = { path: ${PATH} }; http.request({ ...a, method })`,
    `import { default as web } from 'https'; web.get({ path: ${PATH} })`,
    `const a = {}; a.path = ${PATH}; http.request(a)`,
  ],
  offset: [
    `${HREF}.slice(u.origin.length)`,
    `const { origin } = u, at = origin.length + 1; ${HREF}.substring(at)`,
  ],
  refused: [
    `http.get(${COPY}, f)`,
    `import { request } from 'https'; request(s ? ${COPY} : s)`,
    `got(${COPY})`,
    `got.stream.post(${COPY})`,
    `got({ url: ${COPY} })`,
    `const url = u; got.get({ url«→: url.toURL()» })`,
    `ky.get(fromInput(s).iri«→.toURL()»)`,
    `const api = ky.create({}); api.post(${COPY})`,
    `const api = got.extend({}); api(${COPY})`,
  ],
  cloned: [
    'structuredClone(u«→.href»)',
    'new Worker(f, { workerData: u«→.href» })',
    'history.pushState({ a: u«→.href» }, s)',
    'worker.postMessage({ all: [u«→.href»] })',
    'const message = { u«→: u.href» }; postMessage(message)',
  ],
  misread: ['http2.connect(u«→.toURL()»)', 'format(new IRI(s)«→.toURL()»)'],
};

const everywhere = new RegExp(MARK, 'g');

function expectReport(code, messageId, options) {
  const before = code.replace(everywhere, '$1');
  const messages = check(before, options);
  expect(messages.map((message) => message.messageId)).toEqual([messageId]);
  const after = suggested(before, messages[0]);
  expect(after).toBe(code.replace(everywhere, '$2'));
  expect(check(after, options)).toEqual([]);
}

describe.each(Object.entries(UNSAFE))('%s', (messageId, programs) => {
  test.each(programs)('%s', (code) => expectReport(HEAD + code, messageId));
});

test.each([
  'fetch(u); fetch(u.href); new Request(`${u}`); Response.redirect(u.href); Response.redirect(u)',
  'console.log(u, u.href, `${u}`); logger.info({ location: u.href, path: u.pathname })',
  "res.setHeader('a', u.uriHref); res.setHeader('a', u.origin + u.port + u.protocol)",
  "u.pathname === '/café'; u.hostname.endsWith('.jp'); u.pathname.includes('%2F'); u.href === s",
  '/^[\\p{L}a-z.]+$/u.test(u.hostname); /^[a-z]+$/.test(u.pathname); /^www\\./.test(u.host)',
  'const a = new Map(); a.set(u, 1); a.set(1, u.href); new Set([u]); new Map([[1, u.href]])',
  "u.searchParams.set('location', u.href); new FormData().set('link', u.href)",
  "res.setHeader('a', u.href.length); res.setHeader('a', u.searchParams.toString())",
  "res.setHeader('a', new URL(s).href); res.redirect(other.href); (u) => res.redirect(u.href)",
  'res.redirect(new URL(u.href).href); res.redirect(u.toURL().href); res.redirect(u.hash ? 1 : 2)',
  "res.setHeader('Link', `<${u}>`); res.redirect(u); res.redirect(u.toString()); encodeURI(u)",
  'sha256(JSON.stringify({ u })); new Set([String(u)]); `${u}`.slice(u.origin.length)',
  "u.href.slice(0, 80); u.pathname.slice('/wiki/'.length); u.uriHref.slice(u.origin.length)",
  'got(u.href); got(s, { json: { u } }); ky(`${u}`); other.get(u); parent.postMessage(s, u)',
  'structuredClone({ a: u.href }); let a = [u]; a = [a]; http.get(new URL(s))',
  'http2.connect(u.origin); other.format(u); signIn(u.href); res.end(u.href)',
  'console.log({ Location: u.href }); req.log.info({ headers: { a: u } })',
  'function go(to) { res.redirect(to.href) } go(u); go(new URL(s))',
  '/[^\\x00-\\x7F]/.test(u.hostname); /\\P{ASCII}/u.test(u.hostname)',
  'const iri = other(s); res.redirect(iri.href); let t = s; t += u; got(t)',
  'structuredClone(all.map((a) => new IRI(a)).length); const o = { a: u }; got(other.a)',
  'for (const l of findLinks(s)) res.redirect(l.text); res.redirect(fromInput(s).changes)',
  '(IRI) => res.redirect(new IRI(s).href)',
])('is silent on %s', (code) => {
  expect(check(HEAD + code)).toEqual([]);
});

test('takes an `iri` for an IRI only in a file that can get one', () => {
  expect(check("import { toURI } from 'iri-url'; res.redirect(a.iri.href)")).toEqual([]);
});

test('knows a required IRI', () => {
  const code = `const { IRI: A } = require('iri-url'); const u = new A(s); res.redirect(${HREF})`;
  expectReport(code, 'redirect', { filename: 'a.cjs' });
});

test.each([
  `function f(u: IRI | null) { res.redirect(u!.«href→uriHref») }`,
  `async function f(): Promise<Readonly<IRI>> {} res.redirect((await f()).«href→uriHref»)`,
  `res.redirect((a as IRI).«href→uriHref»)`,
  `function f({ «→uriHref: »href }: IRI) { res.redirect(href) }`,
  `class A { constructor(private a: IRI) { res.redirect(this.a.«href→uriHref») } }`,
])('reads the annotation in %s', (code) => {
  expectReport(`import type { IRI } from 'iri-url'; ${code}`, 'redirect', { filename: 'a.ts' });
});
