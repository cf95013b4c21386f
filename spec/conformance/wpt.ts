// Runs the web-platform cases. Free of jest and Node, so that any engine can run it.

import { expectSame, expectSameMeaning } from '../laws/laws.js';

const isASCII = (...texts) => /^[\0-\x7F]*$/.test(texts.join(''));

/** The cases of a file, without its comments. */
export const casesOf = (json) => json.filter((entry) => typeof entry === 'object');

export function setterCasesOf(json) {
  return Object.entries(json)
    .filter(([setter]) => setter !== 'comment')
    .flatMap(([setter, cases]) => cases.map((entry) => ({ setter, ...entry })));
}

/** A case of urltestdata.json. Throws if it fails. */
export function checkParseCase(IRI, { input, base, failure, searchParams, ...expected }) {
  const iri = IRI.parse(input, base ?? undefined);
  expectSame(iri === null, failure === true, 'failure');
  if (!iri) return;
  expectSameMeaning(iri, expected, isASCII(input, base));
  if (searchParams !== undefined) expectSame(`${iri.searchParams}`, searchParams, 'searchParams');
  expectSame(new IRI(iri.href).href, iri.href, 'href parsed again');
}

/** A case of setters_tests.json. Throws if it fails. */
export function checkSetterCase(IRI, { setter, href, new_value: value, expected }) {
  const iri = new IRI(href);
  iri[setter] = value;
  expectSameMeaning(iri, expected, isASCII(href, value));
}

/** Whether a case of toascii.json or IdnaTestV2.json passes, when parsed and when set. */
export function passesHostCase(IRI, { input, output }) {
  const host = input.replace(/[#/?\\]/g, encodeURIComponent);
  const changed = new IRI('https://x/x');
  changed.hostname = host;
  return (
    (IRI.parse(`https://${host}/x`)?.uriHost ?? null) === output &&
    changed.uriHost === (output ?? 'x')
  );
}

/** Host cases, but for the empty one, which no URL can express. */
export const hostCasesOf = (json) => casesOf(json).filter(({ input }) => input !== '');
