// Components that are given one by one, with a base for the rest.
// https://urlpattern.spec.whatwg.org/#canon-processing-for-init

import { hrefOrString } from '../base/arguments.js';
import { wellFormed } from '../base/characters.js';
import { Failure } from '../base/errors.js';
import { isSpecial } from '../syntax/schemes.js';
import { hasOpaquePath } from '../url/record.js';
import { addressOfRecord, parseForPattern, type Address } from './address.js';
import {
  canonicalizeCredential,
  canonicalizeHash,
  canonicalizeHostname,
  canonicalizeOpaquePathname,
  canonicalizePathname,
  canonicalizePort,
  canonicalizeProtocol,
  canonicalizeSearch,
} from './canonicalize.js';
import { COMPONENT_NAMES, type ByComponent, type ComponentName } from './components.js';
import { fitsInputLimit } from './limits.js';
import { escapePatternString } from './pattern-string.js';

export type Init = Partial<Record<ComponentName | 'baseURL', string>>;

type InitType = 'pattern' | 'url';

/** Each list goes from the least specific component to the most. */
const SPECIFICITY: ComponentName[] = ['protocol', 'hostname', 'port', 'pathname', 'search', 'hash'];
const CREDENTIALS: ComponentName[] = ['protocol', 'hostname', 'port', 'username', 'password'];

const CANONICALIZERS: ByComponent<(value: string, protocol: string) => string | Failure> = {
  protocol: canonicalizeProtocol,
  username: canonicalizeCredential,
  password: canonicalizeCredential,
  hostname: canonicalizeHostname,
  port: canonicalizePort,
  pathname: (value, protocol) =>
    protocol === '' || isSpecial(protocol)
      ? canonicalizePathname(value)
      : canonicalizeOpaquePathname(value),
  search: canonicalizeSearch,
  hash: canonicalizeHash,
};

/** Whether Web IDL reads a value as a dictionary, where it could also be a string. */
export function isDictionary(value: unknown): value is object | null | undefined {
  return value === undefined || typeof value === 'object' || typeof value === 'function';
}

/** Reads any object as Web IDL reads a `URLPatternInit`. Gives `undefined` past the input limit. */
export function initOf(dictionary: object | null | undefined): Init | undefined {
  const init: Init = {};
  for (const name of [...COMPONENT_NAMES, 'baseURL'] as const) {
    const value = (dictionary as Record<string, unknown> | null | undefined)?.[name];
    if (value === undefined) continue;
    const text = hrefOrString(value);
    if (!fitsInputLimit(text)) return undefined;
    init[name] = wellFormed(text);
  }
  return init;
}

/** The pattern of each component that is given or inherited. A failure is that of the base. */
export function patternsOfInit(init: Init): Init | Failure {
  const resolved = resolveInit(init, 'pattern');
  return resolved instanceof Failure ? resolved : { ...resolved.inherited, ...resolved.given };
}

/** Gives `undefined` if the base or a component does not parse, and past the input limit. */
export function addressOfInit(init: Init): Address | undefined {
  const resolved = resolveInit(init, 'url');
  if (resolved instanceof Failure) return undefined;
  const address = { protocol: '' } as Address;
  for (const name of COMPONENT_NAMES) {
    const given = resolved.given[name];
    const text = given ? CANONICALIZERS[name](given, address.protocol) : resolved.inherited[name];
    if (text instanceof Failure) return undefined;
    address[name] = text ?? '';
  }
  return fitsInputLimit(Object.values(address).join('')) ? address : undefined;
}

/** What patterns and input have in common in "process a URLPatternInit". */
function resolveInit(init: Init, type: InitType): { inherited: Init; given: Init } | Failure {
  const given = { ...init };
  given.protocol &&= given.protocol.replace(/:$/, '');
  given.search &&= given.search.replace(/^\?/, '');
  given.hash &&= given.hash.replace(/^#/, '');
  const inherited: Init = {};
  if (init.baseURL === undefined) return { inherited, given };

  const baseURL = parseForPattern(init.baseURL);
  if (baseURL instanceof Failure) return baseURL;
  const base = addressOfRecord(baseURL);
  const fromBase = (text: string): string => (type === 'url' ? text : escapePatternString(text));
  for (const names of type === 'url' ? [SPECIFICITY, CREDENTIALS] : [SPECIFICITY]) {
    for (const name of names) {
      if (given[name] !== undefined) break;
      inherited[name] = fromBase(base[name]);
    }
  }

  const { pathname } = given;
  if (pathname !== undefined && !hasOpaquePath(baseURL) && !isAbsolutePathname(pathname, type)) {
    const folder = base.pathname.slice(0, base.pathname.lastIndexOf('/') + 1);
    given.pathname = fromBase(folder) + pathname;
  }
  return { inherited, given };
}

function isAbsolutePathname(pathname: string, type: InitType): boolean {
  return type === 'url' ? pathname.startsWith('/') : /^[\\{]?\//.test(pathname);
}
