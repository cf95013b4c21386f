// From parts to a regular expression, and how far the engine can be trusted with it.
// https://urlpattern.spec.whatwg.org/#converting-part-lists-to-regular-expressions

import {
  FULL_WILDCARD,
  isBare,
  isOptional,
  isPlainText,
  isRepeated,
  segmentWildcardOf,
  type Part,
  type PartOptions,
} from './parts.js';

/** The whole text, and then each group. */
export type Captures = (string | undefined)[];

/**
 * The Standard's flag is `v`. Hermes lacks it, and QuickJS refuses under it a plain `-` or `/`.
 * There `u` serves for what `v` refuses. It differs only inside a class.
 */
const HAS_SOUND_V_FLAG = syntaxErrorOf('-/', 'v') === undefined;

/** About how many steps the engine may take over one match. */
const MAX_BACKTRACKING = 2 ** 20;

/** QuickJS takes at most 254 groups. */
const MAX_ENGINE_PARTS = 250;

export function unicodeFlagFor(source: string): 'u' | 'v' {
  return HAS_SOUND_V_FLAG || !syntaxErrorOf(source, 'v') ? 'v' : 'u';
}

export function syntaxErrorOf(source: string, flag = unicodeFlagFor(source)): Error | undefined {
  try {
    new RegExp(source, flag);
    return undefined;
  } catch (error) {
    return error as Error;
  }
}

export function generateRegExpSource(parts: Part[], options: PartOptions): string {
  return `^${parts.map((part) => sourceOfPart(part, options)).join('')}$`;
}

function sourceOfPart(part: Part, options: PartOptions): string {
  const { modifier } = part;
  if (part.type === 'fixed-text') {
    const text = escapeRegExpString(part.value);
    return modifier ? `(?:${text})${modifier}` : text;
  }

  const value = expressionOf(part, options);
  if (isBare(part)) return isRepeated(part) ? `((?:${value})${modifier})` : `(${value})${modifier}`;
  const prefix = escapeRegExpString(part.prefix);
  const suffix = escapeRegExpString(part.suffix);
  if (!isRepeated(part)) return `(?:${prefix}(${value})${suffix})${modifier}`;
  const list = `(?:${value})(?:${suffix}${prefix}(?:${value}))*`;
  return `(?:${prefix}(${list})${suffix})${isOptional(part) ? '?' : ''}`;
}

function expressionOf({ type, value }: Part, options: PartOptions): string {
  if (type === 'regexp') return value;
  if (type === 'full-wildcard') return FULL_WILDCARD;
  // Node 20 misreads `[^]` under the `v` flag. A dot is the same, under `s`.
  return options.delimiter ? segmentWildcardOf(options) : '.+?';
}

function escapeRegExpString(text: string): string {
  return text.replace(/[.+*?^${}()[\]|/\\]/g, '\\$&');
}

/**
 * The length of text below which backtracking is sure to be short, for parts with no regular
 * expression of their own. Each part that can end in many places multiplies the tries by that
 * length, and each try crosses the text once.
 */
export function safeLengthOf(parts: Part[], { delimiter }: PartOptions): number {
  if (parts.length > MAX_ENGINE_PARTS) return 0;
  if (parts.some((part) => repeatsInManyWays(part, delimiter))) return 0;
  const loose = parts.filter((part, index) => !endsInOnePlace(part, parts[index + 1], delimiter));
  return Math.floor(MAX_BACKTRACKING ** (1 / (loose.length + 1)));
}

/** Only delimiters between them settle where one repeat of a wildcard ends and the next starts. */
function repeatsInManyWays(part: Part, delimiter: string): boolean {
  if (part.type === 'fixed-text' || !isRepeated(part)) return false;
  const isDelimited = delimiter !== '' && (part.suffix + part.prefix).includes(delimiter);
  return part.type === 'full-wildcard' || !isDelimited;
}

function endsInOnePlace(part: Part, next: Part | undefined, delimiter: string): boolean {
  if (isPlainText(part)) return true;
  if (part.type !== 'segment-wildcard' || part.modifier || part.suffix) return false;
  if (!next) return true;
  const textAfter = next.type === 'fixed-text' ? next.value : next.prefix;
  return !isOptional(next) && textAfter[0] === delimiter;
}
