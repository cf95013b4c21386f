import { uncheckedTextOf, type Reference } from '../base/arguments.js';
import { codedError, typeError } from '../base/errors.js';
import { replaceEach } from '../base/splicer.js';
import { IRI } from '../index.js';
import { percentDecode, STRAY_PERCENT } from '../percent/decode.js';
import { isWindows, type FilePathOptions } from './options.js';

const HAS_STRAY_PERCENT = new RegExp(STRAY_PERCENT);

/**
 * The path that a `file:` IRI or URL names, as `fileURLToPath` gives it. The query and the
 * fragment are ignored, and Unicode is not normalized.
 *
 * @example
 * toFilePath('file:///tmp/n%C2%B0%231.txt'); // '/tmp/n°#1.txt'
 * toFilePath('file://server/東京', { windows: true }); // '\\\\server\\東京'
 */
export function toFilePath(reference: Reference, options?: FilePathOptions): string {
  const iri = new IRI(uncheckedTextOf(reference));
  if (iri.protocol !== 'file:') {
    throw typeError('ERR_INVALID_URL_SCHEME', 'Invalid file IRI: the scheme must be "file"');
  }
  return isWindows(options) ? toWindowsPath(iri) : toPOSIXPath(iri);
}

function toPOSIXPath({ hostname, pathname }: IRI): string {
  if (hostname !== '') {
    throw typeError(
      'ERR_INVALID_FILE_URL_HOST',
      'Invalid file IRI: a POSIX path has no host, so start with "file:///"',
    );
  }
  return decodeNames(pathname, /%2F/i);
}

function toWindowsPath({ hostname, pathname }: IRI): string {
  const path = replaceEach(decodeNames(pathname, /%2F|%5C/i), /\//g, () => '\\');
  // Windows knows a server by its Unicode name, not by its Punycode.
  if (hostname !== '') return `\\\\${IRI.fromURI(`file://${hostname}`).hostname}${path}`;
  if (!/^\\[a-z]:/i.test(path)) {
    throw typeError(
      'ERR_INVALID_FILE_URL_PATH',
      'Invalid file IRI: a Windows path needs a drive or a server, as in "file:///C:/"',
    );
  }
  return path.slice(1);
}

function decodeNames(pathname: string, escapedSeparator: RegExp): string {
  const [separator] = escapedSeparator.exec(pathname) ?? [];
  if (separator) {
    throw typeError(
      'ERR_INVALID_FILE_URL_PATH',
      `Invalid file IRI: ${separator} is an escaped separator, which no file name can hold`,
    );
  }
  const path = HAS_STRAY_PERCENT.test(pathname) ? undefined : percentDecode(pathname, 'refuse');
  if (path !== undefined) return path;
  throw codedError(
    URIError,
    'ERR_INVALID_FILE_URL_PATH',
    'Invalid file IRI: the path has escapes that are not UTF-8, or a "%" that should be "%25"',
  );
}
