import { textOf, type Reference } from '../base/arguments.js';
import { typeError } from '../base/errors.js';
import { withinLimit } from '../base/limits.js';
import { join, split, type Components } from '../syntax/components.js';
import { startsWithScheme } from '../syntax/schemes.js';

/** What `format` takes: any of the parts that `parse` gives. The port may be a number. */
export interface FormatComponents extends Partial<Omit<Components, 'port' | 'path'>> {
  port?: string | number | undefined;
  path?: string | undefined;
}

// Ignored, these would give a wrong address in silence to whoever is used to `url.format`.
const NAMES_OF_URL = ['href', 'protocol', 'hostname', 'pathname', 'search', 'hash'];

/**
 * Splits a reference by the generic syntax. Nothing is checked, decoded or repaired.
 *
 * @example
 * parse('//例え.jp/a?').query; // ''
 * parse('//例え.jp/a').query; // undefined
 */
export function parse(reference: Reference): Components {
  return split(textOf(reference));
}

/**
 * The inverse of `parse`. A path that would be read as a host or a scheme gets a dot segment
 * before it, as in RFC 3986.
 *
 * @throws {TypeError} where the result would parse into other parts.
 * @example
 * format({ scheme: 'https', host: '例え.jp', path: '/本' }); // 'https://例え.jp/本'
 * format({ path: 'a:b' }); // './a:b'
 */
export function format(components: FormatComponents): string {
  if (typeof components !== 'object' || components === null)
    refuseToFormat('expected an object of parts');
  const stranger = NAMES_OF_URL.find((name) => name in components);
  if (stranger)
    refuseToFormat(`"${stranger}" belongs to a URL: give the parts as parse names them`);
  const { port } = components;
  const parts: Components = {
    scheme: checked('scheme', components.scheme, /:/),
    userinfo: checked('userinfo', components.userinfo, /[/?#]/),
    host: checked('host', components.host, /[/?#@]/),
    port: checked('port', typeof port === 'number' ? portText(port) : port, /[/?#@]/),
    path: checked('path', components.path, /[?#]/) ?? '',
    query: checked('query', components.query, /#/),
    fragment: checked('fragment', components.fragment),
  };
  if (parts.scheme !== undefined && !startsWithScheme(`${parts.scheme}:`)) {
    refuseToFormat('the scheme must be a letter followed by letters, digits, "+", "-" or "."');
  }
  checkAuthority(parts);
  return withinLimit(join(parts));
}

function refuseToFormat(problem: string): never {
  throw typeError('ERR_INVALID_COMPONENT', `Cannot format the reference: ${problem}`);
}

function portText(port: number): string {
  return Number.isSafeInteger(port) && port >= 0
    ? `${port}`
    : refuseToFormat('the port must be a whole number');
}

function checked(name: string, part: unknown, delimiters?: RegExp): string | undefined {
  if (part === undefined) return undefined;
  if (typeof part !== 'string') refuseToFormat(`the ${name} must be a string or undefined`);
  const delimiter = delimiters?.exec(part)?.[0];
  return delimiter
    ? refuseToFormat(`the ${name} has a "${delimiter}", which is a delimiter there`)
    : part;
}

function checkAuthority({ userinfo, host, port, path }: Components): void {
  if (host === undefined) {
    if (userinfo !== undefined || port !== undefined)
      refuseToFormat('a userinfo or a port needs a host');
  } else if (path !== '' && path[0] !== '/') {
    refuseToFormat('a path after a host must start with "/"');
  } else if (split(port === undefined ? `//${host}` : `//${host}:${port}`).host !== host) {
    refuseToFormat(
      'the host runs into the port: give the port apart, and put an IPv6 address in brackets',
    );
  }
}
