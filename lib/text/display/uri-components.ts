// What is shown starts from the ASCII form. The parser gives that without the weight of the class.

import { Failure, invalidIRI } from '../../base/errors.js';
import { DISALLOWED_IN_URI } from '../../percent/encode-sets.js';
import { percentEncode } from '../../percent/encode.js';
import { split, type Components } from '../../syntax/components.js';
import { cleanInput, locateInput } from '../../url/input.js';
import { parseURL } from '../../url/parser/parse.js';
import { uriHrefOf } from '../../url/serialize.js';

export function parseComponents(text: string): Components | Failure {
  const url = parseURL(text);
  return url instanceof Failure ? url : split(uriHrefOf(url));
}

function parseOrThrow(text: string): Components {
  const components = parseComponents(text);
  if (components instanceof Failure) throw invalidIRI(components, text);
  return components;
}

/** The components in ASCII, as the class reads them. A relative reference stays relative. */
export function uriComponents(given: string): Components {
  const text = cleanInput(given);
  const { scheme, authorityStart, pathEnd } = locateInput(text);
  if (scheme !== undefined) return parseOrThrow(given);
  if (authorityStart === undefined) {
    const path = text.slice(0, pathEnd).replaceAll('\\', '/');
    return split(percentEncode(path + text.slice(pathEnd), DISALLOWED_IN_URI));
  }

  // With no scheme no port is the default, and what one scheme drops the other keeps.
  const components = parseOrThrow(`https:${text}`);
  const port = components.port ?? parseOrThrow(`http:${text}`).port;
  return { ...components, scheme: undefined, port };
}
