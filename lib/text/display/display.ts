import { uncheckedTextOf, type Reference } from '../../checks/arguments.js';
import { withinShortLimit } from '../../checks/limits.js';
import { asciiDomain, unicodeDomain } from '../../host/domain.js';
import { IRI } from '../../index.js';
import { cleanInput } from '../../parser/whitespace.js';
import { DISALLOWED_IN_URI } from '../../percent/encode-sets.js';
import { escapeNonASCII, percentEncode } from '../../percent/encode.js';
import { join, split, type Components } from '../../syntax/components.js';
import { isSpecial } from '../../syntax/schemes.js';
import { isASCII } from '../../unicode/ascii.js';
import { componentSpans } from '../component-spans.js';
import { RIGHT_TO_LEFT } from '../characters/direction.js';
import { judgeLabels } from '../hosts/labels.js';
import { nfcEdits } from '../characters/nfc.js';
import { decodeSafeToRead, scriptFilter, type ScriptFilter } from './safe-to-read.js';
import { endOf, textAt } from '../span.js';

// A reader looks past spaces, escapes and further layers of `blob:`.
const BEFORE_INNER_SCHEME = /^(?:blob:|%[\da-f]{2}|[^a-z/])*/i;

/**
 * Who reads the result of `display`, and where.
 *
 * @example
 * display('/é/東', { scripts: ['Latin'] }); // '/é/%E6%9D%B1'
 */
export interface DisplayOptions {
  /** The scripts that the reader can type, by their Unicode names. Default: all. */
  scripts?: readonly string[] | undefined;
  /** Whether text with right-to-left characters is wrapped in U+2066 and U+2069. Default: false. */
  isolate?: boolean | undefined;
}

/**
 * The string to show a person (draft §4.5): decoded where that is safe, and without credentials.
 * For `http` and `https`, `fromInput` turns it back into the same address.
 *
 * @throws {TypeError} where the class would, for an unknown script, and past 64 Ki UTF-16 units.
 * @example
 * display('https://xn--grn-ioa.example/caf%C3%A9'); // 'https://grün.example/café'
 * display('https://b\u0430nk.example/'); // 'https://xn--bnk-6cd.example/'
 */
export function display(reference: Reference, options?: DisplayOptions): string {
  const parts = uriComponents(withinShortLimit(uncheckedTextOf(reference)));
  const shown = show(parts, scriptFilter(options?.scripts));
  return options?.isolate && RIGHT_TO_LEFT.test(shown) ? `\u2066${shown}\u2069` : shown;
}

function show(parts: Components, filter: ScriptFilter): string {
  const { scheme = 'https', host, path, query, fragment } = parts;
  return join({
    ...parts,
    userinfo: undefined,
    host: host && (isSpecial(scheme) ? showDomain(host, filter) : showOpaqueHost(host, filter)),
    path: scheme === 'blob' ? showBlobPath(path, filter) : decodeSafeToRead(path, filter),
    query: query && decodeSafeToRead(query, filter),
    fragment: fragment && decodeSafeToRead(fragment, filter),
  });
}

/** The path of a `blob:` address names its origin, so it has a host and credentials of its own. */
function showBlobPath(path: string, filter: ScriptFilter): string {
  const lead = BEFORE_INNER_SCHEME.exec(path)?.[0] ?? '';
  const inner = path.slice(lead.length);
  const { userinfo, host } = componentSpans(inner);
  if (!host) return decodeSafeToRead(path, filter);
  const iri = IRI.parse(inner);
  if (iri) return lead + show(split(iri.uriHref), filter);
  // A host that does not parse cannot be judged, so nothing is decoded.
  return lead + (userinfo ? inner.slice(0, userinfo.index) + inner.slice(host.index) : inner);
}

/** The components in ASCII, as the class reads them. A relative reference stays relative. */
function uriComponents(given: string): Components {
  const text = cleanInput(given);
  const { scheme, host, path } = componentSpans(text);
  if (scheme !== undefined) return split(new IRI(given).uriHref);
  if (host === undefined)
    return split(
      percentEncode(
        textAt(text, path).replaceAll('\\', '/') + text.slice(endOf(path)),
        DISALLOWED_IN_URI,
      ),
    );

  // With no scheme no port is the default, and what one scheme drops the other keeps.
  const parts = split(new IRI(`https:${text}`).uriHref);
  const port = parts.port ?? split(new IRI(`http:${text}`).uriHref).port;
  return { ...parts, scheme: undefined, port };
}

function showDomain(ascii: string, filter: ScriptFilter): string {
  const punycode = ascii.split('.');
  const shown = judgeLabels(unicodeDomain(ascii))
    .map(({ text, fault }, position) =>
      fault || filter(text) !== text || nfcEdits(text).length > 0 ? punycode[position] : text,
    )
    .join('.');
  // The platform has the last word on whether a mix of both forms is the same host.
  return isASCII(shown) || asciiDomain(shown) === ascii ? shown : ascii;
}

function showOpaqueHost(escaped: string, filter: ScriptFilter): string {
  // A label that is only part decoded could not be judged, so each is all or nothing.
  return judgeLabels(decodeSafeToRead(escaped, filter))
    .map(({ text, fault }) => (fault || text.includes('%') ? escapeNonASCII(text) : text))
    .join('.');
}
