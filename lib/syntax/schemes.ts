import { COLON, FULL_STOP, HYPHEN, isDigit, isLetter, PLUS_SIGN } from '../base/ascii.js';
import { lengthOf, unitAt } from '../base/units.js';

/** https://url.spec.whatwg.org/#special-scheme */
export interface SpecialScheme {
  /** In lower case, with its colon. */
  readonly protocol: string;
  readonly defaultPort: number | undefined;
}

export const HTTP: SpecialScheme = { protocol: 'http:', defaultPort: 80 };
export const HTTPS: SpecialScheme = { protocol: 'https:', defaultPort: 443 };
export const FILE: SpecialScheme = { protocol: 'file:', defaultPort: undefined };

export const SPECIAL_SCHEMES: readonly SpecialScheme[] = [
  HTTPS,
  HTTP,
  FILE,
  { protocol: 'wss:', defaultPort: 443 },
  { protocol: 'ws:', defaultPort: 80 },
  { protocol: 'ftp:', defaultPort: 21 },
];

/** The special scheme with this name, in any letter case, if there is one. */
export function specialScheme(name: string | undefined): SpecialScheme | undefined {
  return name === undefined ? undefined : specialSchemeOf(`${name.toLowerCase()}:`);
}

/** The same, for a name in lower case with its colon. */
export function specialSchemeOf(protocol: string): SpecialScheme | undefined {
  return SPECIAL_SCHEMES.find((scheme) => scheme.protocol === protocol);
}

export function isSpecial(name: string | undefined): boolean {
  return specialScheme(name) !== undefined;
}

/** The length of the scheme that `text` starts with, its colon included. It may be empty. */
export function protocolLength(text: string): number {
  for (let index = 0; index < lengthOf(text); index++) {
    const code = unitAt(text, index);
    if (isLetter(code)) continue;
    if (index === 0) break;
    if (code === COLON) return index + 1;
    if (!isDigit(code) && code !== PLUS_SIGN && code !== HYPHEN && code !== FULL_STOP) break;
  }
  return 0;
}

export function startsWithScheme(text: string): boolean {
  return protocolLength(text) > 0;
}

export function isSchemeName(name: string): boolean {
  return protocolLength(`${name}:`) === name.length + 1;
}
