import { codePointAt } from '../../base/units.js';
import { ALLOWED_BOUNDS } from '../generated/identifier-status.js';
import { unpack } from './packed.js';

let allowed: Uint8Array | undefined;

function unpackAllowed(): Uint8Array {
  const bounds = unpack(ALLOWED_BOUNDS);
  const table = new Uint8Array(bounds.at(-1) ?? 0);
  for (let index = 0; index < bounds.length; index += 2)
    table.fill(1, bounds[index], bounds[index + 1]);
  return table;
}

/** Whether a character is in everyday use, by UTS #39 §3.1. */
export function isAllowedInIdentifiers(character: string): boolean {
  return (allowed ??= unpackAllowed())[codePointAt(character, 0)] === 1;
}
