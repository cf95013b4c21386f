import { getBOMEncoding, TextDecoder } from '@exodus/bytes/encoding.js';
import { typeError } from '../base/errors.js';
import { withinMediumLimit } from '../base/limits.js';
import { normalizeText } from '../base/nfc.js';
import { encodingName, isUnicode, isUTF16 } from './labels.js';

const BLOCK_LENGTH = 4096;

/** As in GB18030. */
const MAX_BYTES_PER_UNIT = 4;

/**
 * The IRI reference that `bytes` spell in an encoding (draft §2.3, part I): in NFC, unless the
 * encoding is UTF-8 or UTF-16. Escapes are left alone. A byte order mark overrides the label,
 * and is dropped.
 *
 * @throws {TypeError} for malformed bytes.
 * @throws {RangeError} for an unknown label, or one of `replacement`.
 * @example
 * fromBytes(Uint8Array.of(0x2f, 0x93, 0xfa, 0x96, 0x7b), 'shift_jis'); // '/日本'
 */
export function fromBytes(bytes: Uint8Array | ArrayBuffer, encoding: string): string {
  const labelled = encodingName(encoding);
  const view = viewOf(bytes);
  const marked = getBOMEncoding(view);
  const name = marked ?? labelled;
  const body = marked ? view.subarray(isUTF16(marked) ? 2 : 3) : view;
  // The limit counts the text. Bytes that are too many for it are refused unread.
  withinMediumLimit({ length: body.length / MAX_BYTES_PER_UNIT });

  const text = withinMediumLimit(decodeOrThrow(body, name));
  return isUnicode(name) ? text : normalizeText(text, 'NFC');
}

function viewOf(bytes: Uint8Array | ArrayBuffer): Uint8Array {
  // Not `instanceof`, which is false for what comes from another realm, as under jest.
  if (ArrayBuffer.isView(bytes))
    return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (bytes?.[Symbol.toStringTag] === 'ArrayBuffer') return new Uint8Array(bytes);
  throw typeError('ERR_INVALID_ARG_TYPE', 'Expected bytes: a Uint8Array or an ArrayBuffer');
}

function decodeOrThrow(bytes: Uint8Array, name: string): string {
  try {
    return new TextDecoder(name, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch (cause) {
    const index = validLength(bytes, name);
    throw typeError(
      'ERR_ENCODING_INVALID_ENCODED_DATA',
      `Invalid IRI: the bytes are not valid ${name}, from index ${index} of the text that they spell`,
      { cause },
    );
  }
}

/** The length of the text before the first malformed bytes. A U+FFFD in it may be a written one. */
function validLength(bytes: Uint8Array, name: string): number {
  let start = 0;
  let length = 0;
  // A decoder does not say where it failed: find the block, and then the byte in it.
  for (const step of [BLOCK_LENGTH, 1]) {
    const decoder = new TextDecoder(name, { fatal: true, ignoreBOM: true });
    const read = (from: number, to: number): number =>
      decoder.decode(bytes.subarray(from, to), { stream: true }).length;
    try {
      length = read(0, start);
      for (; start < bytes.length; start += step) length += read(start, start + step);
    } catch {
      // The fault is in the step at `start`.
    }
  }
  return length;
}
