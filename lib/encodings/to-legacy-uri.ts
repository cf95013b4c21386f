import { textOf, type Reference } from '../base/arguments.js';
import { describeCharacter } from '../base/characters.js';
import { typeError } from '../base/errors.js';
import { uriHost } from '../mapping/domain.js';
import { pinned, splitPathAfterAuthority } from '../mapping/pinning.js';
import { DISALLOWED_IN_URI } from '../percent/encode-sets.js';
import { percentEncode } from '../percent/encode.js';
import { join, split } from '../syntax/components.js';
import { replaceNonASCII } from './characters.js';
import { codecFor } from './codec.js';
import { escapableEncodingName } from './labels.js';

/**
 * As `toURI`, but for a server that expects its escapes in another encoding. The host is
 * written as `toURI` writes it, and escapes that are there already stay.
 *
 * @throws {TypeError} for a character that the encoding lacks.
 * @throws {RangeError} for an unknown label, or one of `replacement`, UTF-16 or ISO-2022-JP.
 * @example
 * toLegacyURI('/s?q=日本', 'euc-jp'); // '/s?q=%C6%FC%CB%DC'
 */
export function toLegacyURI(reference: Reference, encoding: string): string {
  const name = escapableEncodingName(encoding);
  const text = pinned(textOf(reference));
  const { scheme, userinfo, host, port, path, query, fragment } = split(text);
  const [authority, restOfPath] = splitPathAfterAuthority(text, path);
  return join({
    scheme,
    userinfo: userinfo && escapeIn(name, userinfo, 'userinfo'),
    host: host && uriHost(scheme, host),
    port: port && escapeDisallowed(port),
    path: escapeDisallowed(authority) + escapeIn(name, restOfPath, 'path'),
    query: query && escapeIn(name, query, 'query'),
    fragment: fragment && escapeIn(name, fragment, 'fragment'),
  });
}

function escapeDisallowed(text: string): string {
  return percentEncode(text, DISALLOWED_IN_URI);
}

function escapeIn(name: string, component: string, componentName: string): string {
  if (name === 'utf-8') return escapeDisallowed(component);
  const { escapesOf } = codecFor(name);
  const refuse = (character: string): never => {
    throw typeError(
      'ERR_UNENCODABLE_CHARACTER',
      `Cannot write the ${componentName} in ${name}, which lacks ${describeCharacter(character)}: ` +
        'replace that character, or use toURI if the server takes UTF-8',
    );
  };
  return escapeDisallowed(
    replaceNonASCII(component, (character) => escapesOf(character) ?? refuse(character)),
  );
}
