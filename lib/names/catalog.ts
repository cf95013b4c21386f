import { isASCII } from '../base/ascii.js';
import { codedError, typeError } from '../base/errors.js';
import { MAX_MEDIUM_LENGTH, MAX_SHORT_LENGTH } from '../base/limits.js';
import { normalizeText } from '../base/nfc.js';
import { hasNonASCIIEscape } from '../percent/decode.js';
import { accentRemover } from './accents.js';
import { caseFolder } from './case.js';
import { Groups } from './groups.js';
import type { LegacyDecoder } from './legacy-decoder.js';
import { UTF8 } from './segment.js';
import type { LookupResult, LookupStep, NameIndexOptions } from './types.js';

const TOO_MANY_READINGS =
  "Invalid name: its readings in the index's encodings pass the limit of 2 Mi (2,097,152) units. " +
  'Use a shorter name, or fewer encodings';

/** The names of a `NameIndex`, filed for each step of a lookup. */
export class Catalog<T> {
  readonly values = new Map<string, T>();
  private readonly encodings: readonly LegacyDecoder[];
  private readonly canonical = new Groups((text) => normalizeText(text, 'NFC'), this.values);
  /** The steps after the encodings. Each matches all that the one before it does. */
  private readonly loose = new Map<LookupStep, Groups>();
  private readonly loosest: Groups;
  /** Each name under its misreadings, as a new name cannot work out whose misreading it is. */
  private readonly misread: Groups;

  constructor(options?: NameIndexOptions) {
    // English has no rules of its own, and unlike the machine's language is the same everywhere.
    const { encodings = [], ignoreCase, ignoreAccents, locale = 'en' } = options ?? {};
    this.encodings = checkedEncodings(encodings);
    checkLocale(locale);

    const foldCase = ignoreCase ? caseFolder(locale) : (text: string) => text;
    if (ignoreCase) this.loose.set('case', new Groups(foldCase, this.values));
    if (ignoreAccents) {
      const removeAccents = accentRemover(locale);
      this.loose.set('accents', new Groups((text) => removeAccents(foldCase(text)), this.values));
    }
    this.loosest = [...this.loose.values()].pop() ?? this.canonical;
    this.misread = new Groups(this.loosest.keyOf, this.values);
  }

  add(name: string, value: T): string[] {
    const misreadings = this.misreadingsOf(name);
    const aliases = new Set([
      ...this.loosest.matching([name, ...misreadings]),
      ...(this.encodings.length > 0 ? this.misread.matching([name]) : []),
    ]);
    if (!this.values.has(name)) {
      this.canonical.add(name);
      for (const groups of this.loose.values()) groups.add(name);
      for (const text of misreadings) this.misread.add(name, text);
    }
    this.values.set(name, value);
    return [...aliases].filter((alias) => alias !== name).sort();
  }

  delete(name: string): boolean {
    if (!this.values.delete(name)) return false;
    this.canonical.delete(name);
    for (const groups of this.loose.values()) groups.delete(name);
    for (const text of this.misreadingsOf(name)) this.misread.delete(name, text);
    return true;
  }

  lookup(text: string): LookupResult<T> {
    const readings: string[] = [];

    for (const decoder of hasNonASCIIEscape(text) ? [UTF8, ...this.encodings] : [UTF8]) {
      const reading = decoder.decode(text);
      if (reading === undefined) continue;
      if (decoder === UTF8 && this.values.has(reading)) return this.found(reading, 'exact');
      const names = this.canonical.matching([reading]);
      if (names.length > 0) return this.decide(names, decoder === UTF8 ? 'canonical' : 'encoding');
      readings.push(reading);
    }
    for (const [step, groups] of this.loose) {
      const names = groups.matching(readings);
      if (names.length > 0) return this.decide(names, step);
    }
    return { status: 'missing' };
  }

  private decide(names: string[], via: LookupStep): LookupResult<T> {
    return names.length > 1
      ? { status: 'ambiguous', candidates: names }
      : this.found(names[0] as string, via);
  }

  private found(name: string, via: LookupStep): LookupResult<T> {
    return { status: 'found', name, value: this.values.get(name) as T, via };
  }

  /** All else that the name's bytes in one of the index's encodings spell in another. */
  private misreadingsOf(name: string): Set<string> {
    const readings = new Set<string>();
    if (this.encodings.length === 0 || isASCII(name)) return readings;

    let length = 0;
    for (const reading of crossReadingsOf(name, [UTF8, ...this.encodings])) {
      length += reading.length;
      if (length > MAX_MEDIUM_LENGTH) throw typeError('ERR_INPUT_TOO_LONG', TOO_MANY_READINGS);
      readings.add(reading);
    }
    readings.delete(name);
    return readings;
  }
}

/** Each spelling of `name` as each other decoder reads it, or `name` where that cannot. */
function* crossReadingsOf(name: string, decoders: LegacyDecoder[]): Generator<string, void> {
  for (const form of new Set([name, normalizeText(name, 'NFC'), normalizeText(name, 'NFD')])) {
    // No request is long enough to spell it.
    if (form.length > MAX_SHORT_LENGTH) continue;
    for (const writer of decoders) {
      for (const segment of writer.spellings?.(form) ?? [writer.encode(form)]) {
        if (segment === undefined) continue;
        for (const reader of decoders) {
          if (reader !== writer) yield reader.decode(segment) ?? name;
        }
      }
    }
  }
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
  const refuse = (options?: { cause: unknown }): never => {
    const message = `Invalid locale "${locale}": use a language tag such as 'tr'`;
    throw codedError(RangeError, 'ERR_INVALID_ARG_VALUE', message, options);
  };
  try {
    'I'.toLocaleLowerCase(locale);
  } catch (cause) {
    refuse({ cause });
  }
  // An engine with no `Intl` takes any text for a tag.
  if (!/^[a-z]{2,8}(?:-[a-z\d]{1,8})*$/i.test(locale)) refuse();
}
