import type { Reference } from '../../base/arguments.js';
import { wellFormed } from '../../base/characters.js';
import { TABS_AND_NEWLINES, trimControls, trimmedStart } from '../../url/input.js';
import { boundedTextOf } from '../bounded-text.js';
import {
  mixesScripts,
  MODERATELY_RESTRICTIVE,
  nonASCIIWords,
  scriptRuns,
} from '../characters/scripts.js';
import { componentSpans, type ComponentSpans } from '../component-spans.js';
import { applyEdits, EditedText } from '../edited-text.js';
import { bareDomain } from '../hosts/bare.js';
import { bareCredentials, innerAddressStart } from '../hosts/hidden-authority.js';
import { between, byIndex, matchedPieces, textAt, type Span } from '../span.js';
import { lintBidi } from './bidi.js';
import { lintCharacters } from './characters.js';
import { warning, type Finding } from './finding.js';
import { lintBareDomain, lintHost, lintIPv4, recipientDomains } from './host.js';

const CREDENTIALS = 'This is a user name or password, not the host: that comes after the "@".';

/**
 * Lists what makes an address hard to read, type or trust (draft §3.1 and §3.2), in the order of
 * the text. Escapes outside the host are not looked into: escaping is the remedy.
 *
 * @throws {TypeError} past the length limit.
 * @example
 * lint('https://a.example/東京').length; // 0
 * lint('https://a.example/\u202Efdp.exe')[0].code; // 'bidi-control'
 */
export function lint(reference: Reference): Finding[] {
  return findingsIn(boundedTextOf(reference));
}

/** `lint`, for text whose length is already bounded. */
export function findingsIn(text: string, baseScheme?: string): Finding[] {
  const read = asTheParserReads(text);
  const spans = spansOfAddress(read, baseScheme);
  const { scheme, host, path, special } = spans;
  const userinfo = host ? spans.userinfo : bareCredentials(read.text, scheme);
  const domains = recipientDomains(read.text, spans);
  const bare = baseScheme === undefined ? bareDomainIn(read.text, spans) : undefined;
  const hostAndPort = host && special ? read.traceBack(between(host.index, path.index)) : undefined;
  const ofCharacters = lintCharacters(text, userinfo && read.traceBack(userinfo), hostAndPort);
  const ofStructure = [
    userinfo?.length ? [warning('credentials', userinfo, CREDENTIALS)] : [],
    host ? lintHost(read.text, host, special) : [],
    host && special ? lintIPv4(read.text, host) : [],
    bare ? lintBareDomain(read.text, bare) : [],
    domains.flatMap((domain) => lintHost(read.text, domain, true)),
    lintWords(read.text, [host ?? bare ?? [], domains].flat()),
    lintBidi(read.text, spans),
  ].flatMap((findings) => findings.map((finding) => read.traceBack(finding)));
  return withoutRepeats(ofStructure, ofCharacters).concat(ofCharacters).sort(byIndex);
}

/** Where the text wraps an address, as `view-source:` does, `read` is cut down to that address. */
function spansOfAddress(read: EditedText, baseScheme: string | undefined): ComponentSpans {
  const spans = componentSpans(read.text, baseScheme);
  const { scheme, host, path } = spans;
  const innerStart = host ? undefined : innerAddressStart(textAt(read.text, path), scheme);
  if (innerStart === undefined) return spans;
  read.apply([between(0, path.index + innerStart)]);
  return componentSpans(read.text);
}

function bareDomainIn(text: string, { scheme, host, path }: ComponentSpans): Span | undefined {
  const domain = host || scheme === 'mailto' ? undefined : bareDomain(textAt(text, path), scheme);
  return domain && { index: path.index + domain.index, length: domain.length };
}

/** Drops a finding on a host label where one on a character in it says the same. */
function withoutRepeats(ofStructure: Finding[], ofCharacters: Finding[]): Finding[] {
  if (ofStructure.length === 0) return [];
  const lengths = new Map(ofCharacters.map(({ code, index, length }) => [code + index, length]));
  return ofStructure.filter(({ code, index, length }) => {
    // That a whole label passes for another is more than any one look-alike in it says.
    if (code === 'look-alike') return lengths.get(code + index) !== length;
    return !Array.from({ length }, (_, offset) => index + offset).some((at) =>
      lengths.has(code + at),
    );
  });
}

/** Without the controls and spaces at its ends, and the tabs and newlines within. */
function asTheParserReads(text: string): EditedText {
  const read = new EditedText(wellFormed(text));
  const start = trimmedStart(text);
  const end = start + trimControls(text).length;
  const dropped = [
    between(0, start),
    ...matchedPieces(text, TABS_AND_NEWLINES, between(start, end)),
    between(end, text.length),
  ];
  read.apply(dropped.filter((span) => span.length > 0));
  return read;
}

/** The labels of hosts are left to a stricter rule. */
function lintWords(text: string, hosts: Span[]): Finding[] {
  const blanks = hosts.map((host) => ({ ...host, replacement: ' '.repeat(host.length) }));
  return nonASCIIWords(applyEdits(text, blanks))
    .filter((word) => mixesScripts(scriptRuns(word.text), MODERATELY_RESTRICTIVE))
    .map((word) => warning('mixed-script', word, 'This word mixes scripts: write it in one.'));
}
