// What is shown starts from the ASCII form. The parser gives that without the weight of the class.

import { Failure } from '../../base/errors.js';
import { DISALLOWED_IN_URI } from '../../percent/encode-sets.js';
import { percentEncode } from '../../percent/encode.js';
import { split, type Components } from '../../syntax/components.js';
import { cleanInput, locateInput } from '../../url/input.js';
import { parseURL } from '../../url/parser/parse.js';
import { uriHrefOf } from '../../url/serialize.js';
import { unlessIDNAIsMissing } from './host.js';

export interface URIComponents extends Components {
  /** The parser refused the host or the port, so they are as they were written, but escaped. */
  isRefused?: boolean;
}

/** The components in ASCII, as the class reads them. A relative reference stays relative. */
export function uriComponents(given: string): URIComponents {
  const text = cleanInput(given);
  const { scheme, authorityStart } = locateInput(text);
  if (scheme !== undefined) return parsedComponents(given) ?? writtenComponents(text);
  if (authorityStart === undefined) return writtenComponents(text);

  // With no scheme no port is the default, and what one scheme drops the other keeps.
  const components = parsedComponents(`https:${text}`);
  if (!components) return writtenComponents(text);
  const port = components.port ?? parsedComponents(`http:${text}`)?.port;
  return { ...components, scheme: undefined, port };
}

function parsedComponents(text: string): Components | undefined {
  const url = unlessIDNAIsMissing(() => parseURL(text));
  return !url || url instanceof Failure ? undefined : split(uriHrefOf(url));
}

/** For what does not parse: cut where the parser would cut it, and escaped. */
function writtenComponents(text: string): URIComponents {
  const { scheme, special, authorityStart, hostStart, hostEnd, pathStart, pathEnd, queryEnd } =
    locateInput(text);
  const escaped = (written: string): string => percentEncode(written, DISALLOWED_IN_URI);
  const afterDelimiter = (start: number, end: number): string | undefined =>
    start < end ? escaped(text.slice(start + 1, end)) : undefined;
  const path = text.slice(pathStart, pathEnd);
  const isRefused = authorityStart !== undefined;
  return {
    scheme,
    userinfo: undefined,
    host: isRefused ? escaped(text.slice(hostStart, hostEnd)) : undefined,
    port: afterDelimiter(hostEnd, pathStart),
    path: escaped(special ? path.replaceAll('\\', '/') : path),
    query: afterDelimiter(pathEnd, queryEnd),
    fragment: afterDelimiter(queryEnd, text.length),
    isRefused,
  };
}
