import type { Reference } from '../../base/arguments.js';
import { Failure, invalidIRI, typeError } from '../../base/errors.js';
import { withinShortLimit } from '../../base/limits.js';
import { parseHost } from '../../host/host.js';
import { encodeLabels } from '../../host/punycode.js';
import { parseURL } from '../../url/parser/parse.js';
import { hasCredentials } from '../../url/record.js';
import { boundedTextOf } from '../bounded-text.js';
import { RIGHT_TO_LEFT } from '../characters/direction.js';
import { showDomain } from './host.js';
import { joinParts, type DisplayPart } from './part.js';
import { partsOf } from './parts.js';
import { scriptFilter } from './script-filter.js';
import { shorten } from './shorten.js';
import { uriComponents } from './uri-components.js';

/**
 * Who reads the result of `display`, and where.
 *
 * @example
 * display('/é/東', { scripts: ['Latin'] }); // '/é/%E6%9D%B1'
 * display('https://a.example/articles/1', { maxLength: 22 }); // 'https://a.example/art…'
 */
export interface DisplayOptions {
  /** The scripts that the reader can type, by their Unicode names. Default: all. */
  scripts?: readonly string[] | undefined;
  /** Whether text with right-to-left characters is wrapped in U+2066 and U+2069. Default: false. */
  isolate?: boolean | undefined;
  /**
   * Shortens to so many UTF-16 units, the closing `…` included and the isolates not. The scheme
   * and the host always stay. The result is no longer the address. Default: no limit.
   */
  maxLength?: number | undefined;
}

/**
 * The string to show a person (draft §4.5): decoded where that is safe, and without credentials.
 * For `http` and `https`, `fromInput` turns it back into the same address.
 *
 * @throws {TypeError} where the class would, for a bad option, and past the length limit.
 * @example
 * display('https://xn--grn-ioa.example/caf%C3%A9'); // 'https://grün.example/café'
 * display('https://b\u0430nk.example/'); // 'https://xn--bnk-6cd.example/'
 */
export function display(reference: Reference, options?: DisplayOptions): string {
  const needsParts = options?.scripts !== undefined || options?.maxLength !== undefined;
  const plain = needsParts ? undefined : plainWebAddress(boundedTextOf(reference));
  return plain ?? isolated(joinParts(displayParts(reference, options)), options);
}

/** Most links have nothing to decode, to judge or to hide, and are shown as they parse. */
function plainWebAddress(text: string): string | undefined {
  const url = parseURL(text);
  if (url instanceof Failure || !url.special || hasCredentials(url)) return undefined;
  return /[%\x80-\uFFFF]|xn--/.test(url.href) ? undefined : url.href;
}

/**
 * The string that `display` gives, less its isolates, in parts that a page can style and isolate.
 *
 * @throws {TypeError} where `display` would.
 * @example
 * const parts = displayParts('//a.example/caf%C3%A9');
 * parts.map(({ kind }) => kind).join(' '); // 'delimiter host delimiter segment'
 * parts.map(({ text }) => text).join(' '); // '// a.example / café'
 */
export function displayParts(reference: Reference, options?: DisplayOptions): DisplayPart[] {
  const components = uriComponents(boundedTextOf(reference));
  const parts = partsOf(components, scriptFilter(options?.scripts)).filter(({ text }) => text);
  return shorten(parts, options?.maxLength);
}

/**
 * A bare domain, such as that of a handle or a mail address, as `display` shows a host.
 *
 * @throws {TypeError} for what the class would refuse as a host, and for a bad option.
 * @example
 * displayDomain('xn--grn-ioa.example'); // 'grün.example'
 * displayDomain('b\u0430nk.example'); // 'xn--bnk-6cd.example'
 */
export function displayDomain(domain: string, options?: DisplayOptions): string {
  if (typeof domain !== 'string') throw typeError('ERR_INVALID_ARG_TYPE', 'Expected a string');
  const host = domain ? parseHost(withinShortLimit(domain), true) : new Failure('host-missing');
  if (host instanceof Failure) throw invalidIRI(host, domain);
  return isolated(showDomain(encodeLabels(host), scriptFilter(options?.scripts)), options);
}

function isolated(shown: string, options: DisplayOptions | undefined): string {
  return options?.isolate && RIGHT_TO_LEFT.test(shown) ? `\u2066${shown}\u2069` : shown;
}
