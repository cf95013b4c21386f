import { uncheckedTextOf, type Reference } from '../../base/arguments.js';
import { withinMediumLimit } from '../../base/limits.js';
import { hasNonASCIIEscape, percentDecode } from '../../percent/decode.js';
import { split } from '../../syntax/components.js';
import { cleanInput, locateInput } from '../../url/input.js';
import { bytesOf, isUTF8 } from '../bytes.js';
import { codecFor } from '../codec.js';
import { escapableEncodingName, escapableEncodingNames } from '../labels.js';
import { readExactly } from '../transcode.js';
import { composingCodecFor } from '../vietnamese.js';
import { fittingEncodings } from './fitting.js';
import { listLanguages, type Language } from './languages.js';
import { analyze, costIn } from './text-cost.js';

/** In bits, as all costs are. */
const COST = {
  /** A language on a domain that is not of its countries. */
  abroad: 10,
  /** Each step down a language's list of encodings. */
  lesserEncoding: 2,
  /** An encoding that no language lists. */
  unlistedEncoding: 8,
  /** Leaving a component for another encoding to read. */
  secondEncoding: 12,
};

/** So much of a component is judged, from a little before its first escape. */
const SAMPLE = { before: 32, length: 1024 };

let languages: Language[] | undefined;

/**
 * The encodings that fit the escapes of a reference, the most plausible first, for `fromLegacyURI`.
 * UTF-8 is always a candidate. It comes first if any component is valid UTF-8, and stands alone
 * where nothing fits.
 *
 * @param candidates The labels to choose from. Default: the legacy encodings of the web.
 * @throws {RangeError} for an unknown label, or one of `replacement`, UTF-16 or ISO-2022-JP.
 * @example
 * guessEncodings('/h%E4hnchen')[0]; // 'windows-1252'
 * guessEncodings('/%A4%CF%A4%C6%A4%CA', ['shift_jis', 'euc-jp']); // ['euc-jp', 'shift_jis']
 */
export function guessEncodings(
  reference: Reference,
  candidates?: string | readonly string[],
): string[] {
  const text = withinMediumLimit(uncheckedTextOf(reference));
  const labels = labelsByName(candidates);
  const utf8 = labels.get('utf-8') ?? 'utf-8';
  labels.delete('utf-8');

  const { userinfo, path, query, fragment } = split(text);
  const escaped = [userinfo ?? '', path, query ?? '', fragment ?? ''].filter(hasNonASCIIEscape);
  if (escaped.length === 0) return [utf8, ...labels.values()];

  const legacy = escaped.filter((part) => !isUTF8(part));
  const isHidden = (part: string): boolean => readExactly(part, codecFor('utf-8')) === undefined;
  // UTF-8 that cannot be shown is still UTF-8, and any other reading of it is mojibake.
  if (legacy.length === 0 && escaped.some(isHidden)) return [utf8];

  const names = rank(
    [...labels.keys()],
    legacy.length > 0 ? legacy : escaped,
    topLevelDomain(text),
  );
  const guesses = names.map((name) => labels.get(name) as string);
  return legacy.length < escaped.length || guesses.length === 0 ? [utf8, ...guesses] : guesses;
}

/** From the name of each candidate to the first label that it was given by. */
function labelsByName(candidates: string | readonly string[] | undefined): Map<string, string> {
  if (candidates === undefined) {
    const names = (languages ??= listLanguages()).flatMap(({ encodings }) => encodings);
    return new Map(names.map((name) => [name, name]));
  }
  const labels = [candidates].flat();
  const labelOf = (name: string): string =>
    labels.find((label) => escapableEncodingName(label) === name) as string;
  return new Map(escapableEncodingNames(candidates).map((name) => [name, labelOf(name)]));
}

function topLevelDomain(reference: string): string {
  const text = cleanInput(reference);
  const { hostStart, hostEnd } = locateInput(text);
  const host = text.slice(hostStart, text[hostEnd - 1] === '.' ? hostEnd - 1 : hostEnd);
  return percentDecode(host.slice(host.lastIndexOf('.') + 1), 'keep').toLowerCase();
}

/** The cost of one component in each encoding that fits it. */
type Costs = Map<string, number>;

/** The encodings that fit any of the components, in the order in which to try them. */
function rank(names: string[], components: string[], domain: string): string[] {
  const all = components.map((component): Costs => {
    const sample = sampleOf(component);
    const fits = fittingEncodings(names, component);
    return new Map(fits.map((name) => [name, readingCost(sample, name, domain)]));
  });
  // The first that fits a component takes it, so the next is chosen for those that are left.
  const chosen: string[] = [];
  let left = all.filter((costs) => costs.size > 0);
  while (left.length > 0) {
    const best = sortByCost(left)[0] as string;
    chosen.push(best);
    left = left.filter((costs) => !costs.has(best));
  }
  return [...new Set([...chosen, ...sortByCost(all)])];
}

function sortByCost(components: Costs[]): string[] {
  const readable = components.filter((costs) => costs.size > 0);
  const costOf = (name: string, costs: Costs): number =>
    costs.get(name) ?? Math.min(...costs.values()) + COST.secondEncoding;
  const totalOf = (name: string): number =>
    readable.reduce((sum, costs) => sum + costOf(name, costs), 0);
  const names = new Set(readable.flatMap((costs) => [...costs.keys()]));
  return [...names].sort((a, b) => totalOf(a) - totalOf(b));
}

function sampleOf(component: string): Uint8Array {
  const start = Math.max(component.search(/%[89a-f][\da-f]/i) - SAMPLE.before, 0);
  // Raw non-ASCII characters are no bytes.
  return bytesOf(component.slice(start, start + SAMPLE.length).replace(/[^\0-\x7F]+/g, ' '));
}

/** The cost of the bytes in an encoding, in the language that suits them best. */
function readingCost(bytes: Uint8Array, name: string, domain: string): number {
  const analysis = analyze(composingCodecFor(name).decodeLoosely(bytes));
  const all = (languages ??= listLanguages());
  const users = all.filter(({ encodings }) => encodings.includes(name));
  const costs = (users.length > 0 ? users : all).map(
    ({ scripts, rarity, encodings, domains }) =>
      costIn(scripts, analysis) +
      (domains.includes(domain) ? 0 : rarity + COST.abroad) +
      (users.length > 0 ? encodings.indexOf(name) * COST.lesserEncoding : COST.unlistedEncoding),
  );
  return Math.min(...costs);
}
