import { typeError } from '../base/errors.js';

/** What `findLinks` looks for, and by which rules. */
export interface FindLinksOptions {
  /**
   * The schemes that a link may have, in any letter case. A bare domain counts as `https`, and a
   * bare mail address as `mailto`. Default: `['http', 'https', 'mailto']`.
   */
  schemes?: readonly string[] | undefined;
  /** Whether the rules are those of UTS #58 alone, with none for words and markup. Default: false. */
  standard?: boolean | undefined;
}

const DEFAULT_PROTOCOLS = ['https:', 'http:', 'mailto:'];

/** @internal The schemes in lower case and with their colons, the longest first. */
export function protocolsOf(schemes: unknown): string[] {
  if (schemes === undefined) return DEFAULT_PROTOCOLS;
  if (!Array.isArray(schemes) || ![...schemes].every(isScheme)) {
    throw typeError('ERR_INVALID_ARG_VALUE', 'Expected "schemes" to be an array of scheme names');
  }
  return schemes
    .map((scheme: string) => scheme.toLowerCase().replace(/:?$/, ':'))
    .sort((a, b) => b.length - a.length);
}

function isScheme(value: unknown): boolean {
  return typeof value === 'string' && /^[a-z][a-z\d+.-]*:?$/i.test(value);
}
