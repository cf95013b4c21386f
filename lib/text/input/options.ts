import type { Reference } from '../../base/arguments.js';
import { IRI } from '../../index.js';
import { isSchemeName } from '../../syntax/schemes.js';

/**
 * How `fromInput` reads text. Scheme names may have any case, and a colon.
 *
 * @example
 * fromInput('mailto:a@b.example', { schemes: ['mailto'] }).iri.protocol; // 'mailto:'
 */
export interface FromInputOptions {
  /** What text without a scheme is resolved against. */
  base?: Reference | undefined;
  /** The scheme that is added where there is neither scheme nor base. Default: `'https'`. */
  defaultScheme?: string | undefined;
  /** The schemes that are taken. Default: `['http', 'https']`. */
  schemes?: readonly string[] | undefined;
  /** Whether NFC is applied, as far as `exact` allows. Default: true. */
  nfc?: boolean | undefined;
  /**
   * Whether a pasted link must still lead where it did: after the host, nothing is normalized, and
   * hidden characters within are escaped, not removed. Default: true.
   */
  exact?: boolean | undefined;
}

export interface Settings {
  base: IRI | undefined;
  defaultScheme: string;
  schemes: string[];
  nfc: boolean;
  exact: boolean;
}

/** The bare name, in lower case. */
function schemeName(scheme: string): string {
  return scheme.toLowerCase().replace(/:$/, '');
}

function namesAScheme(value: unknown): boolean {
  return typeof value === 'string' && isSchemeName(schemeName(value));
}

/** Fills in the defaults. Gives a sentence in place of settings if an option is bad. */
export function settingsOf(options: FromInputOptions | undefined): Settings | string {
  const { base, defaultScheme = 'https', schemes = ['http', 'https'], nfc, exact } = options ?? {};
  const baseText: unknown = typeof base === 'string' ? base : base?.href;
  const parsedBase = typeof baseText === 'string' ? IRI.parse(baseText) : null;
  if (base !== undefined && !parsedBase) return 'The option "base" must be an absolute address.';
  if (!namesAScheme(defaultScheme))
    return 'The option "defaultScheme" must be the name of a scheme, such as "https".';
  if (!Array.isArray(schemes) || !schemes.every(namesAScheme))
    return 'The option "schemes" must be an array of scheme names, such as ["https"].';
  return {
    base: parsedBase ?? undefined,
    defaultScheme: schemeName(defaultScheme),
    schemes: schemes.map(schemeName),
    nfc: nfc !== false,
    exact: exact !== false,
  };
}
