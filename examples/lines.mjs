import { isUtf8 } from 'node:buffer';

/**
 * The lines of a text file as they arrive, whatever their endings, without a byte order mark.
 * A line that is not valid UTF-8 is `undefined`, as a guess would be another address.
 *
 * @param {AsyncIterable<Buffer>} stream
 * @returns {AsyncGenerator<string | undefined>}
 */
export async function* readLines(stream) {
  let unfinished = '';
  let endedInCR = false;
  for await (const bytes of inUTF8(stream)) {
    // As Latin-1 each byte is a character, so the lines can be found before they are decoded.
    const text = bytes.toString('latin1');
    const lines = (endedInCR ? text.replace(/^\n/, '') : text).split(/\r\n?|\n/);
    endedInCR = text.endsWith('\r');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    yield* lines.map(decode);
  }
  yield decode(unfinished);
}

/** @param {string} line */
function decode(line) {
  const bytes = Buffer.from(line, 'latin1');
  // Files that were joined have a mark at the start of each.
  return isUtf8(bytes) && !line.includes('\0')
    ? bytes.toString().replace(/^\uFEFF/, '')
    : undefined;
}

/**
 * Converts UTF-16, which is known by its byte order mark, and passes all else on.
 * @param {AsyncIterable<Buffer>} stream
 */
async function* inUTF8(stream) {
  let decoder;
  for await (const bytes of stream) {
    decoder ??= new TextDecoder(
      { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)],
      { fatal: true },
    );
    yield decoder.encoding === 'utf-8'
      ? bytes
      : Buffer.from(decoder.decode(bytes, { stream: true }));
  }
}
