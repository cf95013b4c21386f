// From the constructor's arguments to eight compiled components.
// https://urlpattern.spec.whatwg.org/#url-pattern-create

import { hrefOrString, isAddress, stringOf } from '../base/arguments.js';
import { wellFormed } from '../base/characters.js';
import { Failure, typeError } from '../base/errors.js';
import { specialSchemeOf } from '../syntax/schemes.js';
import {
  canonicalizeCredential,
  canonicalizeHash,
  canonicalizeHostname,
  canonicalizeHostnamePiece,
  canonicalizeIPv6Hostname,
  canonicalizeOpaquePathname,
  canonicalizePathname,
  canonicalizePort,
  canonicalizeProtocol,
  canonicalizeSearch,
  type Canonicalize,
} from './canonicalize.js';
import { CompiledComponent, compileProtocol, matchesSpecialScheme } from './component.js';
import { invalidPattern, type ByComponent, type ComponentName } from './components.js';
import { ConstructorStringParser } from './constructor-string.js';
import { initOf, isDictionary, patternsOfInit, type Init } from './init.js';
import { patternTooLong, withinPatternLimit } from './limits.js';
import { misplacedBase } from './match.js';
import { DEFAULT_OPTIONS, HOSTNAME_OPTIONS, PATHNAME_OPTIONS, type PartOptions } from './parts.js';
import type { IRIPatternOptions } from './types.js';

/** It is the same in every component, and sharing it keeps a list of routes in the CPU's cache. */
const ANYTHING = compileProtocol('*');

export function createPattern([input, ...rest]: unknown[]): ByComponent<CompiledComponent> {
  // Web IDL's choice of overload, but that it would take a `URL` for the options.
  const hasBase =
    rest.length > 1 || !isDictionary(rest[0]) || (!isDictionary(input) && isAddress(rest[0]));
  const options = rest[hasBase ? 1 : 0];
  if (!isDictionary(options)) throw typeError('ERR_INVALID_ARG_TYPE', 'Expected an options object');
  if (hasBase && isDictionary(input)) throw misplacedBase();

  const base = hasBase ? hrefOrString(rest[0]) : undefined;
  const init = initOf(isDictionary(input) ? input : initOfString(stringOf(input), base));
  if (!init) throw patternTooLong();
  const patterns = patternsOfInit(init);
  if (patterns instanceof Failure)
    throw invalidPattern(`in the base, ${patterns.problem}`, 'baseURL');
  return compileComponents(patterns, Boolean((options as IRIPatternOptions | null)?.ignoreCase));
}

function initOfString(input: string, baseURL: string | undefined): Init {
  const init = new ConstructorStringParser(wellFormed(withinPatternLimit(input))).parse();
  if (baseURL !== undefined) return { ...init, baseURL };
  if (init.protocol !== undefined) return init;
  const problem = 'there is no protocol and no base: for a path on any host, write { pathname }';
  throw invalidPattern(problem, 'protocol');
}

function compileComponents(given: Init, ignoreCase: boolean): ByComponent<CompiledComponent> {
  const patterns = hasDefaultPort(given) ? { ...given, port: '' } : given;
  const compile = (name: ComponentName, canonicalize: Canonicalize, options?: PartOptions) =>
    patterns[name] === undefined
      ? ANYTHING
      : new CompiledComponent(name, patterns[name], canonicalize, options);
  const protocol = compile('protocol', canonicalizeProtocol);
  const textOptions = { ...DEFAULT_OPTIONS, ignoreCase };
  return {
    protocol,
    username: compile('username', canonicalizeCredential),
    password: compile('password', canonicalizeCredential),
    hostname: compile('hostname', hostnameCanonicalizerFor(patterns.hostname), HOSTNAME_OPTIONS),
    port: compile('port', canonicalizePort),
    pathname: matchesSpecialScheme(protocol)
      ? compile('pathname', canonicalizePathname, { ...PATHNAME_OPTIONS, ignoreCase })
      : compile('pathname', canonicalizeOpaquePathname, textOptions),
    search: compile('search', canonicalizeSearch, textOptions),
    hash: compile('hash', canonicalizeHash, textOptions),
  };
}

function hostnameCanonicalizerFor(pattern = ''): Canonicalize {
  const isIPv6 = /^(?:\[.|[{\\]\[)/s.test(pattern);
  if (isIPv6) return canonicalizeIPv6Hostname;
  const mayHaveGroups = /[:*({]/.test(pattern);
  return mayHaveGroups ? canonicalizeHostnamePiece : canonicalizeHostname;
}

function hasDefaultPort({ protocol = '', port = '' }: Init): boolean {
  return /^\d+$/.test(port) && Number(port) === specialSchemeOf(`${protocol}:`)?.defaultPort;
}
