import { codedError, typeError } from '../checks/errors.js';
import { withinShortLimit } from '../checks/limits.js';
import type { LegacyDecoder } from '../mapping/legacy-decoder.js';
import { hasNonASCIIEscape } from '../percent/decode.js';
import { isASCII } from '../unicode/ascii.js';
import { normalizeText } from '../unicode/normalization.js';
import { accentRemover } from './accents.js';
import { caseFolder } from './case.js';
import { Groups } from './groups.js';
import { segmentText, UTF8 } from './segment.js';

export interface NameIndexOptions {
  /** The legacy encodings to try, in order, each from `legacyDecoder`. Default: none. */
  encodings?: readonly LegacyDecoder[] | undefined;
  /** Whether a name matches in any letter case. Default: false. */
  ignoreCase?: boolean | undefined;
  /** Whether a name matches with any accents, or none. Default: false. */
  ignoreAccents?: boolean | undefined;
  /** The language that decides on case and accents, such as `'tr'`. Default: Unicode's own rules. */
  locale?: string | undefined;
}

/** The steps of a lookup, in the order in which they are tried. */
export type LookupStep = 'exact' | 'canonical' | 'encoding' | 'case' | 'accents';

export type LookupResult<T> =
  | { status: 'found'; name: string; value: T; via: LookupStep }
  | { status: 'ambiguous'; candidates: string[] }
  | { status: 'missing' };

/**
 * Matches a requested path segment to a local name, however it is spelled (draft §4.6).
 *
 * @example
 * const index = new NameIndex();
 * index.add('caf\u00E9', 1);
 * index.lookup('cafe%CC%81'); // { status: 'found', name: 'café', value: 1, via: 'canonical' }
 */
export class NameIndex<T = unknown> {
  readonly #values = new Map<string, T>();
  readonly #encodings: readonly LegacyDecoder[];
  readonly #canonical = new Groups((text) => normalizeText(text, 'NFC'), this.#values);
  /** The steps after the encodings. Each matches all that the one before it does. */
  readonly #loose = new Map<LookupStep, Groups>();
  readonly #loosest: Groups;
  /** Each name under its misreadings, as a new name cannot work out whose misreading it is. */
  readonly #misread: Groups;

  constructor(options?: NameIndexOptions) {
    // English has no rules of its own, and unlike the machine's language is the same everywhere.
    const { encodings = [], ignoreCase, ignoreAccents, locale = 'en' } = options ?? {};
    this.#encodings = checkedEncodings(encodings);
    checkLocale(locale);

    const foldCase = ignoreCase ? caseFolder(locale) : (text: string) => text;
    if (ignoreCase) this.#loose.set('case', new Groups(foldCase, this.#values));
    if (ignoreAccents) {
      const removeAccents = accentRemover(locale);
      this.#loose.set('accents', new Groups((text) => removeAccents(foldCase(text)), this.#values));
    }
    this.#loosest = [...this.#loose.values()].pop() ?? this.#canonical;
    this.#misread = new Groups(this.#loosest.keyOf, this.#values);
  }

  /** The number of names. */
  get size(): number {
    return this.#values.size;
  }

  /**
   * Adds a name, which is never decoded, or gives a new value to one that is there. Returns the
   * other names that it aliases under the index's rules (draft §6), so that a site can refuse it.
   *
   * @example
   * const index = new NameIndex({ ignoreCase: true });
   * index.add('Popular', 1); // []
   * index.add('popular', 2); // ['Popular']
   */
  add(name: string, value: T): string[] {
    const misreadings = this.#misreadingsOf(checkedName(name));
    const aliases = new Set([
      ...this.#loosest.matching([name, ...misreadings]),
      ...(this.#encodings.length > 0 ? this.#misread.matching([name]) : []),
    ]);
    if (!this.#values.has(name)) {
      this.#canonical.add(name);
      for (const groups of this.#loose.values()) groups.add(name);
      for (const text of misreadings) this.#misread.add(name, text);
    }
    this.#values.set(name, value);
    return [...aliases].filter((alias) => alias !== name).sort();
  }

  /** Removes exactly this name, and tells whether it was there. */
  delete(name: string): boolean {
    if (!this.#values.delete(checkedName(name))) return false;
    this.#canonical.delete(name);
    for (const groups of this.#loose.values()) groups.delete(name);
    for (const text of this.#misreadingsOf(name)) this.#misread.delete(name, text);
    return true;
  }

  /**
   * Finds the name for a segment as it was requested, whose escapes are decoded exactly once.
   * The first step that matches any name decides, and it never picks one of several.
   *
   * @example
   * const index = new NameIndex({ ignoreAccents: true });
   * index.add('côte', 1);
   * index.add('coté', 2);
   * index.lookup('cote'); // { status: 'ambiguous', candidates: ['coté', 'côte'] }
   */
  lookup(segment: string | Uint8Array): LookupResult<T> {
    const text = segmentText(segment);
    const readings: string[] = [];

    for (const decoder of hasNonASCIIEscape(text) ? [UTF8, ...this.#encodings] : [UTF8]) {
      const reading = decoder.decode(text);
      if (reading === undefined) continue;
      if (decoder === UTF8 && this.#values.has(reading)) return this.#found(reading, 'exact');
      const names = this.#canonical.matching([reading]);
      if (names.length > 0) return this.#decide(names, decoder === UTF8 ? 'canonical' : 'encoding');
      readings.push(reading);
    }
    for (const [step, groups] of this.#loose) {
      const names = groups.matching(readings);
      if (names.length > 0) return this.#decide(names, step);
    }
    return { status: 'missing' };
  }

  #decide(names: string[], via: LookupStep): LookupResult<T> {
    return names.length > 1
      ? { status: 'ambiguous', candidates: names }
      : this.#found(names[0] as string, via);
  }

  #found(name: string, via: LookupStep): LookupResult<T> {
    return { status: 'found', name, value: this.#values.get(name) as T, via };
  }

  /** All else that the name's bytes in one of the index's encodings spell in another. */
  #misreadingsOf(name: string): Set<string> {
    const readings = new Set<string>();
    if (this.#encodings.length === 0 || isASCII(name)) return readings;

    const decoders = [UTF8, ...this.#encodings];
    for (const form of new Set([name, normalizeText(name, 'NFC'), normalizeText(name, 'NFD')])) {
      for (const writer of decoders) {
        const segment = writer.encode(form);
        if (segment === undefined) continue;
        for (const reader of decoders) {
          if (reader !== writer) readings.add(reader.decode(segment) ?? name);
        }
      }
    }
    readings.delete(name);
    return readings;
  }
}

function checkedName(name: string): string {
  if (typeof name !== 'string')
    throw typeError('ERR_INVALID_ARG_TYPE', `Expected a string as name, not ${typeof name}`);
  return withinShortLimit(name);
}

function checkedEncodings(encodings: readonly LegacyDecoder[]): LegacyDecoder[] {
  const isDecoder = (decoder: LegacyDecoder): boolean =>
    typeof decoder?.decode === 'function' && typeof decoder.encode === 'function';
  if (Array.isArray(encodings) && [...encodings].every(isDecoder)) return [...encodings];
  throw typeError(
    'ERR_INVALID_ARG_TYPE',
    "Expected encodings such as [legacyDecoder('shift_jis')], from 'iri-url/encodings'",
  );
}

function checkLocale(locale: string): void {
  if (typeof locale !== 'string')
    throw typeError('ERR_INVALID_ARG_TYPE', "Expected a locale such as 'tr'");
  try {
    'I'.toLocaleLowerCase(locale);
  } catch (cause) {
    throw codedError(
      RangeError,
      'ERR_INVALID_ARG_VALUE',
      `Invalid locale "${locale}": use a language tag such as 'tr'`,
      { cause },
    );
  }
}
