import type { Reference } from '../../base/arguments.js';
import { Failure, typeError } from '../../base/errors.js';
import { withinShortLimit } from '../../base/limits.js';
import { parseHost } from '../../host/host.js';
import { encodeLabels } from '../../host/punycode.js';
import { parseURL } from '../../url/parser/parse.js';
import { hasCredentials } from '../../url/record.js';
import { boundedTextOf } from '../bounded-text.js';
import { RIGHT_TO_LEFT } from '../characters/direction.js';
import { showDomain, unlessIDNAIsMissing } from './host.js';
import { labelParts } from './label.js';
import { joinParts, type DisplayPart } from './part.js';
import { escapedAfterCredentials, readableParts } from './parts.js';
import { scriptFilter, type ScriptFilter } from './script-filter.js';
import { shortenAtEnd, shortenInMiddle } from './shorten.js';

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
 * For `http` and `https`, `fromInput` turns it back into the same address. Text that is no valid
 * address is shown too, with its host escaped.
 *
 * @throws {TypeError} for a bad option, and past the length limit.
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
  const url = unlessIDNAIsMissing(() => parseURL(text));
  if (!url || url instanceof Failure || !url.special || hasCredentials(url)) return undefined;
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
  return shortenAtEnd(shownParts(reference, scriptFilter(options?.scripts)), options?.maxLength);
}

/**
 * The text for a link, which is read and not copied: `display` without `https://`, `www.` and a
 * lone final slash, and with single spaces. `maxLength` cuts the middle of what follows the host.
 *
 * @throws {TypeError} where `display` would.
 * @example
 * displayLabel('https://www.a.example/%C3%9Cber%20uns'); // 'a.example/Über uns'
 * displayLabel('https://a.example/2024/05/report.pdf', { maxLength: 24 }); // 'a.example/2024/0…ort.pdf'
 */
export function displayLabel(reference: Reference, options?: DisplayOptions): string {
  const filter = scriptFilter(options?.scripts);
  const parts = labelParts(shownParts(reference, filter), filter);
  return isolated(shortenInMiddle(parts, options?.maxLength), options);
}

function shownParts(reference: Reference, filter: ScriptFilter): DisplayPart[] {
  return readableParts(boundedTextOf(reference), filter).filter(({ text }) => text);
}

/**
 * A bare domain, such as that of a handle or a mail address, as `display` shows a host.
 *
 * @throws {TypeError} where `display` would.
 * @example
 * displayDomain('xn--grn-ioa.example'); // 'grün.example'
 * displayDomain('b\u0430nk.example'); // 'xn--bnk-6cd.example'
 */
export function displayDomain(domain: string, options?: DisplayOptions): string {
  if (typeof domain !== 'string') throw typeError('ERR_INVALID_ARG_TYPE', 'Expected a string');
  const filter = scriptFilter(options?.scripts);
  const host = unlessIDNAIsMissing(() => parseHost(withinShortLimit(domain), true));
  if (typeof host !== 'string') return escapedAfterCredentials(domain);
  return isolated(showDomain(encodeLabels(host), filter), options);
}

function isolated(shown: string, options: DisplayOptions | undefined): string {
  return options?.isolate && RIGHT_TO_LEFT.test(shown) ? `\u2066${shown}\u2069` : shown;
}
