// What is timed, and against whom.

import * as hyperjump from '@hyperjump/uri';
import fastURI from 'fast-uri';
import * as root from 'iri-url';
import * as reference from 'iri-url/reference';
import { display } from 'iri-url/text';
import uriJS from 'uri-js';
import whatwg from 'whatwg-url';
import * as minimum from 'whatwg-url-minimum';
import { succeeds } from './measure.mjs';

/** @import { Contender, Contest } from './measure.mjs' */
/** @import { Inputs } from './inputs.mjs' */

const LIBRARIES = {
  'iri-url': { ...root, ...reference },
  'built in': globalThis,
  '@hyperjump/uri': hyperjump,
  'fast-uri': fastURI,
  'uri-js': uriJS,
};

const CLASSES = {
  IRI: root.IRI,
  URL,
  'whatwg-url': whatwg.URL,
  'whatwg-url-minimum': minimum.URL,
};

/**
 * @param {Contender['work']} work
 * @param {Contender['work']} [ourWork]
 * @returns {Contender[]}
 */
function classes(work, ourWork = work) {
  return Object.entries(CLASSES).map(([name, library]) => ({
    name,
    library,
    work: name === 'IRI' ? ourWork : work,
  }));
}

/**
 * Ours, against how programs make an address readable without us.
 * @param {unknown} library
 * @param {Contender['work']} work
 * @returns {Contender[]}
 */
function againstDecoding(library, work) {
  return [
    { name: 'iri-url', library, work },
    { name: 'URL', library: URL, work: (Class, input) => decodeURI(new Class(input).href) },
  ];
}

/** @param {string[]} lines */
function decodable(lines) {
  return lines.filter((line) => succeeds(() => decodeURI(line)));
}

/**
 * For works that differ only in a name or a call, which a closure would make the engine look up.
 * @param {string} body
 */
function workOf(body) {
  return /** @type {Contender['work']} */ (new Function('Class', 'input', body));
}

/**
 * @param {Partial<Record<keyof typeof LIBRARIES, Contender['work']>>} works
 * @returns {Contender[]}
 */
function libraries(works) {
  return Object.entries(works).map(([name, work]) => ({
    name,
    library: Reflect.get(LIBRARIES, name),
    work,
  }));
}

/**
 * `count` lines, evenly spaced.
 * @param {string[]} lines
 */
export function sample(lines, count = 3000) {
  return lines.filter((_, index) => index % Math.ceil(lines.length / count) === 0);
}

/**
 * Makes one input of each line, by each of `makers` in turn.
 * @template T
 * @param {string[]} lines
 * @param {((iri: root.IRI, other: root.IRI) => T)[]} makers
 */
function derive(lines, ...makers) {
  const iris = sample(lines)
    .map((line) => new root.IRI(line))
    .filter((iri) => iri.origin !== 'null');
  return iris.map((iri, index) =>
    makers[index % makers.length]?.(iri, iris[(index * 7 + 1) % iris.length] ?? iri),
  );
}

/** @param {root.IRI} iri */
const leaf = (iri) => iri.pathname.split('/').findLast(Boolean)?.replaceAll(':', '-') ?? 'x';

/** @param {string[]} lines */
function relativePairs(lines) {
  return derive(
    lines,
    (base, other) => [other.pathname + other.search, base.href],
    (base, other) => [`../${leaf(other)}`, base.href],
    (base, other) => [leaf(other), base.href],
    (base, other) => [`?q=${leaf(other)}`, base.href],
    (base, other) => [`#${leaf(other)}`, base.href],
  );
}

/** @param {string[]} lines */
function needingRepair(lines) {
  return derive(
    lines,
    (iri) => iri.origin.toUpperCase() + iri.pathname + iri.search,
    (iri) => `${iri.origin}/a/..${iri.pathname}${iri.search}`,
    (iri) => `${iri.origin}/a b${iri.pathname}${iri.search}`,
    (iri) => `https://${iri.hostname}:443${iri.pathname}${iri.search}`,
  );
}

/** @param {string[]} lines */
function ofOtherShapes(lines) {
  return derive(
    lines,
    (iri) => `http://${iri.hostname}:8080${iri.pathname}`,
    (iri, other) => `${iri.origin}/?${`from=${encodeURIComponent(other.href)}&`.repeat(4)}n=1`,
    (iri, other) => `wss://${iri.host}${iri.pathname}#${leaf(other)}`,
    (iri) => `postgres://user:pass@${iri.hostname}:5432/${leaf(iri)}`,
    (iri) => `file://${iri.pathname}`,
    (iri) => `mailto:info@${iri.hostname}`,
  );
}

/**
 * @param {Inputs} inputs
 * @returns {[title: string, inputs: unknown[], contenders: Contender[]][]}
 */
function classContests({ web, escaped, iris, domains, links }) {
  const both = [...sample(web, 2000), ...sample(iris, 1000)];
  /** @param {string} call How the object is made, as source. */
  const components = (call) =>
    classes(
      workOf(`const { protocol, hostname, pathname, search } = ${call};
        return protocol.length + hostname.length + search.length > 0 && pathname;`),
    );
  const parsing = components('new Class(input)');
  const split = libraries({
    '@hyperjump/uri': (library, input) => library.parseIriReference(input).path,
    'fast-uri': (library, input) => library.parse(input).path ?? '',
    'uri-js': (library, input) => library.parse(input, { iri: true }).path,
  });
  /** @type {(value: (other: root.IRI) => string) => unknown[]} */
  const changes = (value) =>
    derive(both, (iri, other) => ({
      href: iri.href,
      values: [value(other), value(iri)],
      turn: 0,
    }));
  // The object is made once, in the warm-up, and its component takes two values in turn.
  const set = (/** @type {string} */ name) =>
    classes(
      workOf(`const url = (input.url ??= new Class(input.href));
        url.${name} = input.values[(input.turn ^= 1)];
        return url.href;`),
    );
  /** @type {Contender['work']} */
  const fromURI = (Class, input) => Class.fromURI(input).href;
  const manyPairs = Array.from({ length: 200 }, (_, index) => `key${index}=${index}`).join('&');
  return [
    ['Components: links against their pages', links, components('new Class(input[0], input[1])')],
    ['Components: web', web, [...parsing, ...split]],
    ['Components: IRIs', iris, [...parsing, ...split]],
    ['Components: repair', needingRepair(web), parsing],
    ['Components: non-ASCII domains', domains.map((domain) => `https://${domain}/`), parsing],
    ['Components: long queries, ports, other schemes', ofOtherShapes(web), parsing],
    ['Components: static parse', web, components('Class.parse(input)').slice(0, 2)],
    [
      'Components: a new base each time',
      relativePairs(both),
      components('new Class(input[0], input[1])'),
    ],
    [
      'Parse, uriHref: IRIs',
      iris,
      classes(
        (Class, input) => new Class(input).href,
        (Class, input) => new Class(input).uriHref,
      ),
    ],
    ['fromURI: web', decodable(web), againstDecoding(root.IRI, fromURI)],
    ['fromURI: escaped', decodable(escaped), againstDecoding(root.IRI, fromURI)],
    ['display: web', decodable(web), againstDecoding(display, (show, input) => show(input))],
    ['Set pathname, href', changes((other) => other.pathname), set('pathname')],
    ['Set search, href', changes((other) => `?q=${leaf(other)}`), set('search')],
    ['Set hash, href', changes(leaf), set('hash')],
    ['Set hostname, href', changes((other) => other.hostname), set('hostname')],
    ['Set port, href', changes((other) => `${8000 + other.href.length}`), set('port')],
    [
      'searchParams: read three',
      derive(web, (iri) => `${iri.origin}/?q=${leaf(iri)}&page=2&sort=new+first&lang=en`),
      classes((Class, input) => {
        const params = new Class(input).searchParams;
        return params.get('q') + params.get('sort') + params.get('lang');
      }),
    ],
    // Without the two libraries, which write the whole query anew for each append.
    [
      'searchParams: append 10,000',
      ['https://a.example/'],
      classes((Class, input) => {
        const url = new Class(input);
        for (let i = 0; i < 10_000; i++) url.searchParams.append(`key${i}`, 'a value');
        return url.href;
      }).slice(0, 2),
    ],
    [
      'searchParams: set one of 200 to non-ASCII text',
      sample(iris, 100).map((line) => ({
        href: `https://a.example/?${manyPairs}`,
        value: leaf(new root.IRI(line)),
      })),
      classes((Class, input) => {
        const url = (input.url ??= new Class(input.href));
        url.searchParams.set('key100', input.value);
        return url.href;
      }).slice(0, 2),
    ],
  ];
}

/**
 * @param {Inputs} inputs
 * @returns {[title: string, inputs: unknown[], contenders: Contender[]][]}
 */
function functionContests({ web, escaped, iris }) {
  const all = [...sample(web, 1000), ...sample(iris, 1000), ...sample(escaped, 1000)];
  const spellings = derive(
    all,
    (iri) => [iri.href, iri.uriHref.replace('http', 'HTTP')],
    (iri, other) => [iri.href, other.href],
  );
  return [
    [
      'toURI',
      iris,
      libraries({
        'iri-url': (library, input) => library.toURI(input),
        'built in': (library, input) => library.encodeURI(input),
        'uri-js': (library, input) => library.serialize(library.parse(input)),
      }),
    ],
    [
      'toIRI',
      escaped,
      libraries({
        'iri-url': (library, input) => library.toIRI(input),
        'built in': (library, input) => library.decodeURI(input),
        'uri-js': (library, input) =>
          library.serialize(library.parse(input, { iri: true }), { iri: true }),
      }),
    ],
    [
      'isValid',
      all,
      libraries({
        'iri-url': (library, input) => library.isValid(input),
        '@hyperjump/uri': (library, input) => library.isIriReference(input),
        'fast-uri': (library, input) => !library.parse(input).error,
        'uri-js': (library, input) => !library.parse(input, { iri: true }).error,
      }),
    ],
    [
      'resolve',
      relativePairs(all),
      libraries({
        'iri-url': (library, [input, base]) => library.resolve(input, base),
        '@hyperjump/uri': (library, [input, base]) => library.resolveIri(input, base),
        'fast-uri': (library, [input, base]) => library.resolve(base, input),
        'uri-js': (library, [input, base]) => library.resolve(base, input, { iri: true }),
      }),
    ],
    [
      'normalize',
      all,
      libraries({
        'iri-url': (library, input) => library.normalize(input),
        '@hyperjump/uri': (library, input) => library.normalizeIri(input),
        'fast-uri': (library, input) => library.normalize(input),
        'uri-js': (library, input) => library.normalize(input, { iri: true }),
      }),
    ],
    [
      'equals',
      spellings,
      libraries({
        'iri-url': (library, [a, b]) => library.equals(a, b),
        '@hyperjump/uri': (library, [a, b]) => library.normalizeIri(a) === library.normalizeIri(b),
        'fast-uri': (library, [a, b]) => library.equal(a, b),
        'uri-js': (library, [a, b]) => library.equal(a, b, { iri: true }),
      }),
    ],
  ];
}

/**
 * @param {Inputs} lists
 * @returns {Contest[]}
 */
export function contestsFor(lists) {
  return [...classContests(lists), ...functionContests(lists)].map(
    ([title, inputs, contenders]) => ({ title, inputs, contenders }),
  );
}
