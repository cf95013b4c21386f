// UTF-8 whose escapes were escaped again, once or more.

import { LAST_ASCII } from '../../base/ascii.js';
import { ESCAPE_LENGTH, escapedCodePointAt, escapedLength } from '../../percent/decode.js';
import type { Mend } from './mend.js';

const LONGEST_CHARACTER = 4;
const MAX_LAYERS = 8;

/** Each layer puts a `25` after the `%`. */
const LAYER = '25';

interface Character {
  codePoint: number;
  /** As they were at first. */
  escapes: string;
  /** How often the first of them was escaped again. */
  layers: number;
  end: number;
}

const patterns: RegExp[] = [];

function escapeUnder(maxLayers: number): RegExp {
  return (patterns[maxLayers] ??= new RegExp(`%((?:${LAYER}){1,${maxLayers}})([\\da-f]{2})`, 'iy'));
}

/** The character whose UTF-8 is escaped again at `start`, if one is. */
function reescapedAt(text: string, start: number, maxLayers: number): Character | undefined {
  const pattern = escapeUnder(maxLayers);
  const ends: number[] = [];
  let escapes = '';
  let layers = 0;
  pattern.lastIndex = start;
  for (let match; ends.length < LONGEST_CHARACTER && (match = pattern.exec(text));) {
    if (ends.length === 0) layers = (match[1] as string).length / LAYER.length;
    escapes += `%${match[2]}`;
    ends.push(pattern.lastIndex);
  }
  const codePoint = escapedCodePointAt(escapes, 0);
  if (codePoint === undefined) return undefined;
  const length = escapedLength(codePoint);
  const end = ends[length / ESCAPE_LENGTH - 1] as number;
  return { codePoint, escapes: escapes.slice(0, length), layers, end };
}

/**
 * How often a text was escaped again. Only a non-ASCII character tells, as `%2520` may be the
 * one escape of a name that holds `%20`.
 */
export function extraLayersOf(text: string): number {
  let layers = 0;
  for (let index = text.indexOf('%25'); index >= 0; index = text.indexOf('%25', index + 1)) {
    const character = reescapedAt(text, index, MAX_LAYERS);
    if (character && character.codePoint > LAST_ASCII) layers = Math.max(layers, character.layers);
  }
  return layers;
}

/** Takes off no more than `layers`, so that a percent sign in the text stays one. */
export function doubleEscapeAt(text: string, start: number, layers: number): Mend | undefined {
  if (layers === 0) return undefined;
  const meant: string[] = [];
  let end = start;
  for (let character; (character = reescapedAt(text, end, layers)); end = character.end) {
    meant.push(character.escapes);
  }
  return end === start ? undefined : { code: 'double-escape', end, meant: meant.join('') };
}
