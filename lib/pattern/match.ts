// Reads an input once, and matches it against compiled components.
// https://urlpattern.spec.whatwg.org/#url-pattern-match

import { hrefOrString, isAddress, isIRI } from '../base/arguments.js';
import { wellFormed } from '../base/characters.js';
import { Failure, typeError } from '../base/errors.js';
import { addressOfIRI, addressOfRecord, parseForPattern, type Address } from './address.js';
import type { CompiledComponent } from './component.js';
import type { ByComponent } from './components.js';
import { addressOfInit, initOf, isDictionary, type Init } from './init.js';
import { fitsInputLimit } from './limits.js';
import type { IRIPatternResult } from './types.js';

export interface MatchInput {
  address: Address;
  given: string | Init;
  base: string | undefined;
}

/** Gives `undefined` for input that does not parse, or is past the limit. */
export function readMatchInput(input: unknown, baseURL: unknown): MatchInput | undefined {
  const base = baseURL === undefined ? undefined : hrefOrString(baseURL);
  if (base === undefined && isIRI(input)) {
    const given = input.href;
    return fitsInputLimit(given) ? { address: addressOfIRI(input), given, base } : undefined;
  }

  if (isDictionary(input) && !isAddress(input)) {
    if (base !== undefined) throw misplacedBase();
    const given = initOf(input);
    const address = given && addressOfInit(given);
    return given && address && { address, given, base };
  }

  const text = hrefOrString(input);
  const url = parseForPattern(text, base);
  if (url instanceof Failure) return undefined;
  // An `href` is well-formed, and most input is one.
  const given = text === url.href ? text : wellFormed(text);
  return { address: addressOfRecord(url), given, base };
}

export function misplacedBase(): TypeError {
  return typeError(
    'ERR_INVALID_ARG_VALUE',
    'With components, give the base among them, as baseURL',
  );
}

// These two name each component, as access by a computed name is slow. The pathname comes first,
// as routes differ most in it.

export function testComponents(pattern: ByComponent<CompiledComponent>, address: Address): boolean {
  return (
    pattern.pathname.test(address.pathname) &&
    pattern.hostname.test(address.hostname) &&
    pattern.protocol.test(address.protocol) &&
    pattern.port.test(address.port) &&
    pattern.username.test(address.username) &&
    pattern.password.test(address.password) &&
    pattern.search.test(address.search) &&
    pattern.hash.test(address.hash)
  );
}

export function execComponents(
  pattern: ByComponent<CompiledComponent>,
  { address, given, base }: MatchInput,
): IRIPatternResult | null {
  const pathname = pattern.pathname.exec(address.pathname);
  if (!pathname) return null;
  const hostname = pattern.hostname.exec(address.hostname);
  if (!hostname) return null;
  const protocol = pattern.protocol.exec(address.protocol);
  const port = pattern.port.exec(address.port);
  const username = pattern.username.exec(address.username);
  const password = pattern.password.exec(address.password);
  const search = pattern.search.exec(address.search);
  const hash = pattern.hash.exec(address.hash);
  if (!protocol || !port || !username || !password || !search || !hash) return null;

  const inputs = base === undefined ? [given] : [given, wellFormed(base)];
  return { inputs, protocol, username, password, hostname, port, pathname, search, hash };
}
