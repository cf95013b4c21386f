// From parts to what a getter gives.
// https://urlpattern.spec.whatwg.org/#converting-part-lists-to-pattern-strings

import { isASCII, isDigit } from '../base/ascii.js';
import { FULL_WILDCARD, isBare, segmentWildcardOf, type Part, type PartOptions } from './parts.js';
import { continuesGroupName } from './tokenizer.js';

export function escapePatternString(text: string): string {
  return text.replace(/[+*?:{}()\\]/g, '\\$&');
}

export function generatePatternString(parts: Part[], options: PartOptions): string {
  const written = parts.map((part, index) => {
    if (part.type !== 'fixed-text')
      return writeGroup(part, parts[index - 1], parts[index + 1], options);
    const text = escapePatternString(part.value);
    return part.modifier ? `{${text}}${part.modifier}` : text;
  });
  return written.join('');
}

function writeGroup(
  part: Part,
  previous: Part | undefined,
  next: Part | undefined,
  options: PartOptions,
): string {
  const hasOwnText = part.suffix !== '' || (part.prefix !== '' && part.prefix !== options.prefix);
  const wouldTakePrefix =
    part.prefix === '' &&
    options.prefix !== '' &&
    previous?.type === 'fixed-text' &&
    previous.value.endsWith(options.prefix);
  const wouldRunOn = next !== undefined && runsInto(part, next);
  const needsGrouping = hasOwnText || wouldTakePrefix || wouldRunOn;

  const wouldBeModifier =
    !needsGrouping && !part.prefix && previous?.modifier === '' && previous.type !== 'fixed-text';
  const prefix = escapePatternString(part.prefix);
  const body =
    (hasCustomName(part) ? `:${part.name}` : '') +
    writeExpression(part, wouldBeModifier, options) +
    (endsInName(part) && continuesGroupName(part.suffix) ? '\\' : '') +
    escapePatternString(part.suffix);
  if (!needsGrouping) return prefix + body + part.modifier;

  // The Standard has an escape after the name here, and no braces, so they go round the name alone.
  const isForReadableText = wouldRunOn && !hasOwnText && !isASCII(next.value.charAt(0));
  return isForReadableText ? `${prefix}{${body}}` : `{${prefix}${body}}${part.modifier}`;
}

function writeExpression(part: Part, wouldBeModifier: boolean, options: PartOptions): string {
  if (part.type === 'regexp') return `(${part.value})`;
  if (part.type === 'segment-wildcard')
    return hasCustomName(part) ? '' : `(${segmentWildcardOf(options)})`;
  return hasCustomName(part) || wouldBeModifier ? `(${FULL_WILDCARD})` : '*';
}

function hasCustomName({ name }: Part): boolean {
  return !isDigit(name.charCodeAt(0));
}

function endsInName(part: Part): boolean {
  return part.type === 'segment-wildcard' && hasCustomName(part);
}

/** Whether the next part would be read as more of this one's name, or as its expression. */
function runsInto(part: Part, next: Part): boolean {
  if (!endsInName(part) || part.modifier || !isBare(next)) return false;
  return next.type === 'fixed-text' ? continuesGroupName(next.value) : !hasCustomName(next);
}
