import { typeError } from '../checks/errors.js';
import { isSchemeName } from '../syntax/schemes.js';

/** What `findLinks` looks for, and by which rules. */
export interface FindLinksOptions {
  /**
   * The schemes that a link may have, in any letter case. A bare domain counts as `https`, and a
   * bare mail address as `mailto`. Default: `['http', 'https', 'mailto']`.
   */
  schemes?: readonly string[] | undefined;
  /** Whether the rules are those of UTS #58 alone. Default: false. */
  standard?: boolean | undefined;
}

const DEFAULT_PROTOCOLS = ['https:', 'http:', 'mailto:'];

/** @internal The schemes in lower case and with their colons, the longest first. */
export function protocolsOf(schemes: unknown): string[] {
  if (schemes === undefined) return DEFAULT_PROTOCOLS;
  if (!Array.isArray(schemes)) throw badSchemes();
  return Array.from(schemes, (scheme: unknown) => {
    const name = typeof scheme === 'string' && scheme.replace(/:$/, '');
    if (!name || !isSchemeName(name)) throw badSchemes();
    return `${name.toLowerCase()}:`;
  }).sort((a, b) => b.length - a.length);
}

function badSchemes(): TypeError {
  return typeError(
    'ERR_INVALID_ARG_VALUE',
    'The option "schemes" must be an array of scheme names',
  );
}
