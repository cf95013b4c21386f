// Laws 1 to 4, checked against `whatwg-url`. Free of jest and Node, so that any engine can run it.

import tr46 from 'tr46';
import { URL as StandardURL } from 'whatwg-url';
import { KEPT } from './generators.js';

const COMPONENTS = ['username', 'password', 'host', 'hostname', 'pathname', 'search', 'hash'];
export const GETTERS = ['href', 'origin', 'protocol', 'port', ...COMPONENTS];

const isASCII = (text) => /^[\0-\x7F]*$/.test(text);
const escape = (text) => text.replace(/[^\0-\x7F]+/g, encodeURIComponent);
const uriGetter = (name) => `uri${name[0].toUpperCase()}${name.slice(1)}`;

function attempt(action) {
  try {
    return action();
  } catch (error) {
    if (error.name !== 'TypeError') throw error;
    return null;
  }
}

// The platform's tables come before the laws, so note when they differ on a domain that is met.
let tablesDiffer = false;
const standardToASCII = tr46.toASCII;
tr46.toASCII = (domain, options) => {
  const standard = standardToASCII(domain, options);
  if (standard && !/[\0- #%/:<>?@[-^|\x7F]/.test(standard)) {
    const platform = attempt(() => new URL(`http://${domain}.a/`).hostname);
    tablesDiffer ||= platform !== `${standard}.a`;
  } else if (standard === null && !/[\0- #%/:?@[-\]]/.test(domain)) {
    tablesDiffer ||= attempt(() => new URL(`http://${domain}.a/`)) !== null;
  }
  return standard;
};

function isExcused(url) {
  // The domain in a `blob:` URL is met only when its origin is read.
  void url?.origin;
  return tablesDiffer;
}

export function expectSame(actual, expected, what) {
  if (actual !== expected) {
    throw new Error(`${what}: ${JSON.stringify(actual)}, but expected ${JSON.stringify(expected)}`);
  }
}

/** Laws 1, 2 and 4. `url` holds some or all of the getters of the Standard's URL. */
export function expectSameMeaning(iri, url, isAllASCII) {
  const isDomain = /^(https?|wss?|ftp|file):$/.test(iri.protocol) && !isASCII(iri.hostname);
  const withASCIIHost = (name, text) => {
    if (!isDomain || !['href', 'host', 'hostname'].includes(name)) return text;
    const start = name === 'href' ? text.indexOf(iri.username || iri.password ? '@' : '//') : 0;
    return (
      text.slice(0, start) +
      text.slice(start).replace(iri.hostname, () => new URL(`http://${iri.hostname}/`).hostname)
    );
  };
  for (const name of GETTERS.filter((getter) => url[getter] !== undefined)) {
    if (isAllASCII) expectSame(iri[name], url[name], `law 1, ${name}`);
    expectSame(escape(withASCIIHost(name, iri[name])), url[name], `law 2, ${name}`);
    if (name === 'href' || COMPONENTS.includes(name)) {
      expectSame(iri[uriGetter(name)], url[name], `law 4, ${uriGetter(name)}`);
    }
  }
}

/** Law 3, for generated input, in which exactly the characters of `KEPT` should come out raw. */
function expectAsTyped(iri, url) {
  for (const name of ['username', 'password', 'pathname', 'search', 'hash']) {
    const typed = KEPT.reduce((text, kept) => text.replaceAll(escape(kept), kept), url[name]);
    expectSame(iri[name], typed, `law 3, ${name}`);
  }
}

function expectToParseBack(IRI, iri, url) {
  // The Standard's `protocol` setter can make a URL that it parses otherwise: `file://localhost/`.
  if (new StandardURL(url.href).href !== url.href) return;
  expectSame(new IRI(iri.href).href, iri.href, 'href parsed again');
}

function apply(target, { set, value, call, args }) {
  return attempt(() => {
    if (set) target[set] = value;
    else target.searchParams[call](...args);
    return true;
  });
}

/** Throws where a law is broken. Says whether the case was `refused`, `excused` or `checked`. */
export function checkLaws(IRI, { input, base, steps = [] }, { isGenerated = true } = {}) {
  tablesDiffer = false;
  const url = attempt(() => new StandardURL(input, base));
  const iri = attempt(() => new IRI(input, base));
  if (isExcused(url)) return 'excused';
  expectSame(iri !== null, url !== null, 'law 2, accepted');
  expectSame(IRI.canParse(input, base), url !== null, 'canParse');
  expectSame(IRI.parse(input, base)?.href, iri?.href, 'parse');
  if (!url) return 'refused';

  let isAllASCII = isASCII(input + (base ?? ''));
  const compare = () => {
    expectSameMeaning(iri, url, isAllASCII);
    if (isGenerated) expectAsTyped(iri, url);
    expectToParseBack(IRI, iri, url);
  };
  compare();
  for (const step of steps) {
    const wasTaken = apply(url, step);
    if (isExcused(url)) return 'excused';
    expectSame(apply(iri, step), wasTaken, 'law 2, setter threw');
    isAllASCII &&= isASCII(step.value ?? step.args.join(''));
    if (!step.quiet) compare();
  }
  compare();
  expectSame(JSON.stringify([...iri.searchParams]), JSON.stringify([...url.searchParams]), 'pairs');
  expectSame(`${iri.searchParams}`, `${url.searchParams}`, 'searchParams');
  return 'checked';
}
