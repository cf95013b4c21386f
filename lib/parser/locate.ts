// The Standard's reading of raw input. A browser repairs slashes, and so can find a host in what
// the generic syntax takes for a path: `https:/a.example`, `\\a.example`. So whatever is shown to
// a person, or decides on trust, asks here.

import { indexOrEnd, type Offsets } from '../syntax/offsets.js';
import { FILE, protocolLength, specialScheme, type SpecialScheme } from '../syntax/schemes.js';
import {
  findAuthorityEnd,
  findHostEnd,
  findHostStart,
  hasTwoSlashesAt,
  skipSlashes,
  startsWithDriveLetter,
} from './boundaries.js';

export interface InputOffsets extends Offsets {
  /** The input's own scheme, in lower case. */
  scheme: string | undefined;
  /** The scheme that it is read under, if that is a special one. */
  special: SpecialScheme | undefined;
  /** Where the authority starts, after however many slashes, if the input has one. */
  authorityStart: number | undefined;
}

/**
 * Where the parser would find the components of text that `cleanInput` has cleaned, valid or not.
 * With no `baseScheme`, a relative reference is read as a link on a web page would be.
 */
export function locateInput(input: string, baseScheme?: string): InputOffsets {
  const protocolEnd = protocolLength(input);
  const scheme = protocolEnd > 0 ? input.slice(0, protocolEnd - 1).toLowerCase() : undefined;
  const special = specialScheme(scheme ?? baseScheme ?? 'https');
  const isRelative = scheme === undefined || scheme === baseScheme;
  const authorityStart = findAuthorityStart(input, protocolEnd, special, isRelative);

  let [hostStart, hostEnd, pathStart] = [protocolEnd, protocolEnd, protocolEnd];
  if (authorityStart !== undefined) {
    pathStart = findAuthorityEnd(input, authorityStart, special);
    hostStart = special === FILE ? authorityStart : findHostStart(input, authorityStart, pathStart);
    hostEnd = findHostEnd(input, hostStart, pathStart);
  }
  const queryEnd = indexOrEnd(input, '#');
  const pathEnd = indexOrEnd(input, '?', 0, queryEnd);
  const offsets = { protocolEnd, hostStart, hostEnd, pathStart, pathEnd, queryEnd };
  return { ...offsets, scheme, special, authorityStart };
}

function findAuthorityStart(
  input: string,
  index: number,
  special: SpecialScheme | undefined,
  isRelative: boolean,
): number | undefined {
  const hasSlashes = hasTwoSlashesAt(input, index, special);
  if (special && special !== FILE) {
    return hasSlashes || !isRelative ? skipSlashes(input, index, special) : undefined;
  }
  const start = index + '//'.length;
  return hasSlashes && !(special && startsWithDriveLetter(input, start)) ? start : undefined;
}
