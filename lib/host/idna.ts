// The one door to IDNA. By default the tables are those of the platform's `URL`, which cost no
// bytes and agree with the `fetch` that will use the result.

import { codedError } from '../base/errors.js';

/** UTS #46's ToASCII, with the Standard's flags. Gives `undefined` on failure. */
export type ToASCII = (domain: string) => string | undefined;

/** The key on `globalThis` under which `iri-url/idna` leaves its `ToASCII` for all bundles. */
export const IDNA_KEY = Symbol.for('iri-url.idna');

let isURLSound: boolean | undefined;

/** A shim maps nothing, or only letter case, and refuses nothing. */
export function hasSoundURL(): boolean {
  return (isURLSound ??= askURL('\uFF21\xC9') === 'xn--a-bga' && !askURL('\uFFFD'));
}

/** @throws where there is no IDNA, as any answer would be a guess. */
export const idnaToASCII: ToASCII = (domain) => {
  // What the platform would strip, decode or take for the end of the host. Unlike these, `<` and
  // `>` can become valid, by composing with U+0338. Chromium decodes a `%` that mapping makes.
  const neverInADomain = /[\0- #%/:?@[\\\uFE6A\uFF05]/;
  if (neverInADomain.test(domain)) return undefined;
  const toASCII = (globalThis as { [IDNA_KEY]?: ToASCII })[IDNA_KEY] ?? (hasSoundURL() && askURL);
  if (toASCII) return toASCII(domain);
  throw codedError(Error, 'ERR_NO_IDNA', "This engine cannot map the host: import 'iri-url/idna'");
};

function askURL(domain: string): string | undefined {
  try {
    // The added label keeps the platform from reading an IPv4 address.
    // `URL.canParse` would save the `try`, but on Node 20 it starts to refuse Latin-1 hosts once
    // it is optimized.
    return new URL(`ws://${domain}.a/`).hostname.slice(0, -'.a'.length);
  } catch {
    return undefined;
  }
}
