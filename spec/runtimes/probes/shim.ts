// What React Native's own URL makes of hosts, and what we do beside it.

import { IDNA_KEY } from '../../../lib/host/idna.js';

const ADDRESS = 'https://BÜCHER.example/?q=é';

export default async ({ entry }) => {
  globalThis.require(entry);
  const isLoaded = IDNA_KEY in globalThis;
  const { IRI } = await import('iri-url');
  const found = {
    isLoaded,
    shimHost: new URL(ADDRESS).hostname,
    host: new IRI(ADDRESS).uriHost,
    query: new IRI(ADDRESS).searchParams.get('q'),
  };
  delete globalThis[IDNA_KEY];
  try {
    return { ...found, withoutIDNA: IRI.canParse(ADDRESS) };
  } catch (error) {
    return { ...found, withoutIDNA: error.code };
  }
};
