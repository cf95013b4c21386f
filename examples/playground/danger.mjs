// Whether an address that parses should be passed on without a word.

import { IRI } from 'iri-url';
import { displayParts, lint } from 'iri-url/text';
import { attempt } from './attempt.mjs';

export const FORGED = 'The host may be forged';
export const RUNS_CODE = 'A link to this can run code';
export const HAS_USER = 'What looks like the host may be a user name';

export const CODE_SCHEMES = new Set(['javascript:', 'vbscript:', 'data:']);

/** The findings on a host for which `display` keeps it in Punycode. */
export const SIGNS_OF_FORGERY = new Set(['look-alike', 'mixed-script', 'symbol', 'joiner']);

/** @param {IRI} iri */
export function mayBeForged(iri) {
  const findings = attempt(() => hostsOf(iri).flatMap((host) => lint(`https://${host}/`)));
  return !(findings instanceof Error) && findings.some(({ code }) => SIGNS_OF_FORGERY.has(code));
}

/** @param {string} address */
export function dangerOf(address) {
  const iri = IRI.parse(address);
  if (!iri) return undefined;
  if (mayBeForged(iri)) return FORGED;
  if (CODE_SCHEMES.has(iri.protocol)) return RUNS_CODE;
  return iri.username || iri.password ? HAS_USER : undefined;
}

/** @param {IRI} iri */
function hostsOf(iri) {
  if (iri.protocol !== 'mailto:') return [iri.hostname];
  return displayParts(iri).flatMap(({ kind, text }) => (kind === 'host' ? text : []));
}
