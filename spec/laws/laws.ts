// Laws 1 to 4, and the string of law 5, checked against `whatwg-url`. Free of jest and Node, so that any engine can run it.

import tr46 from 'tr46';
import { parseURLWithValidationErrors, URL as StandardURL } from 'whatwg-url';
import { KEPT } from './generators.js';

const COMPONENTS = ['username', 'password', 'host', 'hostname', 'pathname', 'search', 'hash'];
export const GETTERS = ['href', 'origin', 'protocol', 'port', ...COMPONENTS];

const SPECIAL = /^(https?|wss?|ftp|file):$/;

const isASCII = (text) => /^[\0-\x7F]*$/.test(text);
const wellFormed = (text) => text.replace(/[\uD800-\uDFFF]/gu, '\uFFFD');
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

// The platform's tables come before the laws, so note each non-ASCII domain that is met.
let domainsMet = new Set();
const standardToASCII = tr46.toASCII;
tr46.toASCII = (domain, options) => {
  if (!isASCII(domain)) domainsMet.add(domain);
  return standardToASCII(domain, options);
};

/** Whether the engine's own `URL` differs from the Standard's on a domain that has been met. */
function tablesDiffer(suffix = '') {
  const domains = [...domainsMet].filter((domain) => !/[\0- #%/:?@[-\]]/.test(domain));
  const hostnameIn = (Class, domain) =>
    attempt(() => new Class(`http://${domain}${suffix}/`).hostname);
  const differ = domains.some(
    (domain) => hostnameIn(URL, domain) !== hostnameIn(StandardURL, domain),
  );
  domainsMet = new Set(domains);
  return differ;
}

function isExcused(url) {
  // The domain in a `blob:` URL is met only when its origin is read.
  void url?.origin;
  return tablesDiffer();
}

export function expectSame(actual, expected, what) {
  if (actual !== expected) {
    throw new Error(`${what}: ${JSON.stringify(actual)}, but expected ${JSON.stringify(expected)}`);
  }
}

/** Laws 1, 2 and 4. `url` holds some or all of the getters of the Standard's URL. */
export function expectSameMeaning(iri, url, isAllASCII) {
  const isDomain = SPECIAL.test(iri.protocol) && !isASCII(iri.hostname);
  const withASCIIHost = (name, text) => {
    if (!isDomain || !['href', 'host', 'hostname'].includes(name)) return text;
    const start = name === 'href' ? text.indexOf(iri.username || iri.password ? '@' : '//') : 0;
    return (
      text.slice(0, start) +
      text.slice(start).replace(iri.hostname, () => standardToASCII(iri.hostname))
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

/** Law 5: turned into a string, an IRI gives the bytes of a `URL`. */
function expectSameString(iri, url) {
  const stringsOf = (address) => [`${address}`, address + '', JSON.stringify(address)].join(' ');
  expectSame(stringsOf(iri), stringsOf(url), 'law 5');
}

/** Law 3, for generated input, in which exactly the characters of `KEPT` should come out raw. */
function expectAsTyped(iri, url) {
  const hasDomain = SPECIAL.test(url.protocol);
  // A domain is in Punycode, or is the Unicode form of that.
  if (hasDomain && iri.hostname !== url.hostname)
    expectSame(iri.hostname, tr46.toUnicode(url.hostname).domain, 'law 3, domain');
  for (const name of ['username', 'password', 'pathname', 'search', 'hash'].concat(
    hasDomain ? [] : 'hostname',
  )) {
    const typed = KEPT.reduce((text, kept) => text.replaceAll(escape(kept), kept), url[name]);
    expectSame(iri[name], typed, `law 3, ${name}`);
  }
}

function expectToParseBack(IRI, iri) {
  // The Standard's `protocol` setter can make a `file:` URL that its parser would not have.
  const expected = iri.href
    .replace(/^file:\/\/localhost\//, 'file:///')
    .replace(/^(file:\/\/[^/]*\/[A-Za-z])\|(?![^/?#])/, '$1:');
  expectSame(new IRI(iri.href).href, expected, 'href parsed again');
}

/** The reason for a refusal is the Standard's last validation error. */
function expectReason(IRI, input, base) {
  const parsedBase =
    base === undefined ? undefined : parseURLWithValidationErrors(wellFormed(base));
  const { validationErrors } =
    parsedBase && !parsedBase.url
      ? parsedBase
      : parseURLWithValidationErrors(wellFormed(input), { baseURL: parsedBase?.url });
  try {
    new IRI(input, base);
  } catch ({ reason }) {
    // A number at the end hides whose tables took the domain, and a label after it shows that.
    if (reason !== validationErrors.at(-1) && tablesDiffer('.a')) return;
    expectSame(reason, validationErrors.at(-1), 'reason');
  }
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
  domainsMet.clear();
  const url = attempt(() => new StandardURL(input, base));
  const iri = attempt(() => new IRI(input, base));
  if (isExcused(url)) return 'excused';
  expectSame(iri !== null, url !== null, 'law 2, accepted');
  expectSame(IRI.canParse(input, base), url !== null, 'canParse');
  expectSame(IRI.parse(input, base)?.href, iri?.href, 'parse');
  if (!url) {
    expectReason(IRI, input, base);
    return 'refused';
  }

  let isAllASCII = isASCII(input + (base ?? ''));
  const compare = () => {
    expectSameMeaning(iri, url, isAllASCII);
    expectSameString(iri, url);
    if (isGenerated) expectAsTyped(iri, url);
    expectToParseBack(IRI, iri);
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
