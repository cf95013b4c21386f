import { isASCII } from '../../base/ascii.js';
import { escapedByteAt } from '../../percent/decode.js';
import { escapeBytes } from '../bytes.js';
import { codecFor } from '../codec.js';
import { isSingleByte } from '../labels.js';
import { readExactly } from '../transcode.js';

/** Marks and joiners: whether they are shown depends on what comes before them. */
const NEEDS_CONTEXT = /[\p{M}\p{Cf}]/u;

/**
 * The encodings in which `fromLegacyURI` would read a component. Most are single-byte, and for
 * those it is mostly enough to try each byte once, however long the component.
 */
export function fittingEncodings(names: string[], component: string): string[] {
  const eachByteOnce = isASCII(component) ? escapeBytes(escapedBytesOf(component)) : undefined;
  return names.filter((name) => {
    const codec = codecFor(name);
    const isEnough =
      eachByteOnce !== undefined &&
      isSingleByte(name) &&
      !NEEDS_CONTEXT.test(codec.decode(eachByteOnce) ?? '');
    return readExactly(isEnough ? eachByteOnce : component, codec) !== undefined;
  });
}

function escapedBytesOf(text: string): Set<number> {
  const bytes = new Set<number>();
  for (let index = text.indexOf('%'); index >= 0; index = text.indexOf('%', index + 1)) {
    const byte = escapedByteAt(text, index);
    if (byte !== undefined) bytes.add(byte);
  }
  return bytes;
}
