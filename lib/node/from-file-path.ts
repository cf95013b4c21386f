import { typeError } from '../base/errors.js';
import { withinMediumLimit } from '../base/limits.js';
import { IRI } from '../index.js';
import { C0_CONTROL_SET, EncodeSet } from '../percent/encode-sets.js';
import { percentEncode } from '../percent/encode.js';
import { absolutePath } from './absolute-path.js';
import { isWindows, type FilePathOptions } from './options.js';

// What `pathToFileURL` escapes and the parser would drop, misread or leave. The parser does the rest.
const FILE_NAME_SET = new EncodeSet(C0_CONTROL_SET.ascii + ' #%?[\\\\\\]|~');

const UNC_PREFIX = /^\\\\(?:\?\\UNC\\)?/;

// What the parser would drop, decode, or take for a delimiter or a drive, and so name another server.
const MISREAD_SERVER = /[\t\n\r#%/?]|^[a-z][:|]$/i;

/**
 * The `file:` IRI of a path, which is first made absolute. Its `uriHref` is the `href` that
 * `pathToFileURL` gives. Unicode is not normalized, as that could name another file.
 *
 * @example
 * fromFilePath('/tmp/n°#1.txt').href; // 'file:///tmp/n°%231.txt'
 * fromFilePath('C:\\東京', { windows: true }).href; // 'file:///C:/東京'
 */
export function fromFilePath(path: string, options?: FilePathOptions): IRI {
  if (typeof path !== 'string') {
    throw typeError('ERR_INVALID_ARG_TYPE', 'Expected a file path as a string');
  }
  withinMediumLimit(path);
  if (!isWindows(options)) return fileIRI('', absolutePath(path, false));

  const absolute = UNC_PREFIX.test(path) ? path : absolutePath(path, true);
  const [host, local] = UNC_PREFIX.test(absolute) ? splitUNC(absolute) : ['', absolute];
  return fileIRI(host, local.replaceAll('\\', '/'));
}

function fileIRI(host: string, path: string): IRI {
  return new IRI(
    `file://${host}${path[0] === '/' ? '' : '/'}${percentEncode(path, FILE_NAME_SET)}`,
  );
}

function splitUNC(path: string): [host: string, local: string] {
  const rest = path.replace(UNC_PREFIX, '');
  const serverEnd = rest.indexOf('\\');
  if (serverEnd <= 0) {
    throw typeError(
      'ERR_INVALID_ARG_VALUE',
      'Invalid UNC path: it needs a server and a share, as in \\\\server\\share',
    );
  }
  const server = rest.slice(0, serverEnd);
  const local = rest.slice(serverEnd);
  // `\\?\C:\a` is the long form of a local path.
  if (server === '?') return ['', local];
  if (MISREAD_SERVER.test(server)) {
    throw typeError('ERR_INVALID_URL', 'Invalid UNC path: the server is not a valid host name');
  }
  return [server, local];
}
