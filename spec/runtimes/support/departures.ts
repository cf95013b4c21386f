// Where each engine's own URL departs from the Standard in a way that shows through an IRI.
// docs/runtimes.md lists the same.

import { KNOWN_GAPS } from '../../conformance/known-gaps.js';

const OLD_TABLES = KNOWN_GAPS.map(({ pattern }) => pattern);
const NEWER_THAN_THE_STANDARD = /\u{3E8AC}/u;
const COMPOSED_ANGLE_BRACKET = /[<>]\xAD?\u0338/;
const FULL_WIDTH_PERCENT = /\uFF05|%EF%BC%85/i;

/** Patterns for the input of a case whose domain the engine maps otherwise. */
export const DOMAIN_DEPARTURES = {
  node20: OLD_TABLES,
  node26: [],
  bun: [NEWER_THAN_THE_STANDARD],
  deno: OLD_TABLES,
  chromium: [COMPOSED_ANGLE_BRACKET, FULL_WIDTH_PERCENT],
};

const BAD_PUNYCODE = /xn--/;
const FILE_WITH_EMPTY_SEGMENT = /^file:\/\/[^/]*\/\//;
const FILE_WITH_HOST_AND_DRIVE = /^file:\/\/[^/]+\/[a-z]:/i;
const ESCAPED_BY_CHROMIUM = /[|'*]/;
const CHROMIUM_SCHEME = /^(chrome-|isolated-app)/;

/** Patterns for an `href` that the engine's URL, and so `toURL()`, changes or refuses. */
export const TO_URL_DEPARTURES = {
  node20: [BAD_PUNYCODE],
  node26: [],
  bun: [BAD_PUNYCODE],
  deno: [BAD_PUNYCODE, FILE_WITH_EMPTY_SEGMENT, FILE_WITH_HOST_AND_DRIVE],
  chromium: [FILE_WITH_EMPTY_SEGMENT, ESCAPED_BY_CHROMIUM, CHROMIUM_SCHEME],
};
