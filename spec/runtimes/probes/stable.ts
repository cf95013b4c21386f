// A stable domain is never shown to IDNA. This shows each one, to see that nothing was missed.

import { IRI } from 'iri-url';
import { IDNA_KEY } from '../../../lib/host/idna.js';
import { isStableDomain } from '../../../lib/host/domain.js';

function askURL(domain) {
  try {
    return new URL(`https://${domain}/`).hostname;
  } catch {
    return undefined;
  }
}

const aloneAndBesideASCII = (c) => [c, `a${c}`, `${c}a`, `1${c}-.${c}.example`];

export default () => {
  const toASCII = globalThis[IDNA_KEY] ?? askURL;
  const differing = [];
  let count = 0;
  for (let codePoint = 0x80; codePoint <= 0x10ffff; codePoint++) {
    const character = String.fromCodePoint(codePoint);
    if (!isStableDomain(character)) continue;
    count++;
    for (const domain of aloneAndBesideASCII(character)) {
      const { hostname, uriHostname } = new IRI(`https://${domain}/`);
      const isProved = isStableDomain(domain) && hostname === domain;
      if (!isProved || uriHostname !== toASCII(domain)) differing.push(domain);
    }
  }
  return { count, differing };
};
