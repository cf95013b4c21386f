// Where each engine's own URL departs from the Standard in a way that shows through an IRI. The
// cases that a list matches must be exactly those that fail. docs/runtimes.md lists the same.

import { KNOWN_GAPS } from '../../conformance/known-gaps.js';

/** Matches a host case that should pass. */
const refusedOrMismapped =
  (pattern) =>
  ({ input, output }) =>
    output !== null && pattern.test(input);

const OLD_TABLES = KNOWN_GAPS.map(({ pattern }) => refusedOrMismapped(pattern));
const oldTablesFor = (characters) =>
  KNOWN_GAPS.filter(({ pattern }) => pattern.test(characters)).map(({ pattern }) =>
    refusedOrMismapped(pattern),
  );

/** These cases were written for Unicode 17, and expect a refusal of what 18 assigns. */
export const isNewInUnicode18 = ({ input }) => /\u{3E8AC}/u.test(input);

/** For each engine, tests for the host cases that its IDNA fails. */
export const DOMAIN_DEPARTURES = {
  node20: OLD_TABLES,
  node26: [],
  bun: [isNewInUnicode18],
  deno: oldTablesFor('\u10A0\u04C0\u115F\u{323B0}'),
  chromium: [refusedOrMismapped(/[<>]\xAD?\u0338/)],
  firefox: [],
  workerd: [isNewInUnicode18],
};

const hrefMatches =
  (pattern) =>
  ({ href }) =>
    pattern.test(href);

export const hasBadPunycode = ({ hostname }) => /(^|\.)xn--(pokxncvks)?$/.test(hostname);
const fileWithEmptySegment = hrefMatches(/^file:\/\/[^/]*\/\//);
const hostlessFileWithEmptySegment = hrefMatches(/^file:\/\/\/\//);
const fileWithHost = hrefMatches(/^file:\/\/[^/]/);
const fileWithHostAndDrive = hrefMatches(/^file:\/\/[^/]+\/[a-z]:/i);
const hasStarInDomain = ({ protocol, hostname }) =>
  /^(http|ws)s?:/.test(protocol) && hostname.includes('*');
const hasBarInPath = ({ pathname }) => /^\/.*\|/.test(pathname);
const hasApostrophe = ({ username, password, search }) => /'/.test(username + password + search);
const hasPortInChromiumScheme = hrefMatches(
  /^(chrome-(distiller|extension|native|search)|isolated-app):\/\/x:0/,
);

/** For each engine, tests for the parsing cases whose `href` its URL changes or refuses. */
export const TO_URL_DEPARTURES = {
  node20: [hasBadPunycode],
  node26: [],
  bun: [hasBadPunycode],
  deno: [hasBadPunycode, fileWithEmptySegment, fileWithHostAndDrive],
  chromium: [
    hostlessFileWithEmptySegment,
    hasStarInDomain,
    hasBarInPath,
    hasApostrophe,
    hasPortInChromiumScheme,
  ],
  firefox: [hasBadPunycode, fileWithHost, hasStarInDomain],
  workerd: [],
};
