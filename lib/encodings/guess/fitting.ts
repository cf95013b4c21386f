import { LAST_ASCII } from '../../base/ascii.js';
import { escapedByteAt } from '../../percent/decode.js';
import { escapeBytes } from '../bytes.js';
import { codecFor } from '../codec.js';
import { isSingleByte } from '../labels.js';
import { needsContext, readExactly } from '../transcode.js';
import { composingCodecFor } from '../vietnamese.js';

/**
 * The encodings in which `fromLegacyURI` would read a component. Most are single-byte, and for
 * those it is mostly enough to try each byte and each raw character once, however long the component.
 */
export function fittingEncodings(names: string[], component: string): string[] {
  const { escapes, raw } = inventoryOf(component);
  return names.filter((name) => {
    const isEnough =
      isSingleByte(name) && !needsContext(raw + (codecFor(name).decode(escapes) ?? ''));
    return readExactly(isEnough ? raw + escapes : component, composingCodecFor(name)) !== undefined;
  });
}

/** Each escaped byte of a text, and each raw unit beyond ASCII, once. */
function inventoryOf(text: string): { escapes: string; raw: string } {
  const bytes = new Set<number>();
  const units = new Set<string>();
  for (let index = 0; index < text.length; index++) {
    const byte = escapedByteAt(text, index);
    if (byte !== undefined) bytes.add(byte);
    else if (text.charCodeAt(index) > LAST_ASCII) units.add(text.charAt(index));
  }
  return { escapes: escapeBytes(bytes), raw: [...units].join('') };
}
