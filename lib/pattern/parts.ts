// https://urlpattern.spec.whatwg.org/#parts

/** As it is written. The empty string is the Standard's "none". */
export type Modifier = '' | '?' | '*' | '+';

export interface Part {
  type: 'fixed-text' | 'regexp' | 'segment-wildcard' | 'full-wildcard';
  /** The fixed text, or the regular expression. */
  value: string;
  modifier: Modifier;
  name: string;
  prefix: string;
  suffix: string;
  /** Where it starts in the pattern. */
  index: number;
}

/** https://urlpattern.spec.whatwg.org/#options */
export interface PartOptions {
  /** What a segment wildcard stops at. */
  delimiter: '' | '.' | '/';
  /** What belongs to the group that it stands before. */
  prefix: '' | '/';
  ignoreCase: boolean;
}

export const DEFAULT_OPTIONS: PartOptions = { delimiter: '', prefix: '', ignoreCase: false };
export const HOSTNAME_OPTIONS: PartOptions = { delimiter: '.', prefix: '', ignoreCase: false };
export const PATHNAME_OPTIONS: PartOptions = { delimiter: '/', prefix: '/', ignoreCase: false };

export const FULL_WILDCARD = '.*';

/** https://urlpattern.spec.whatwg.org/#generate-a-segment-wildcard-regexp */
export function segmentWildcardOf({ delimiter }: PartOptions): string {
  return `[^${delimiter && `\\${delimiter}`}]+?`;
}

export function isOptional({ modifier }: Part): boolean {
  return modifier === '?' || modifier === '*';
}

export function isRepeated({ modifier }: Part): boolean {
  return modifier === '+' || modifier === '*';
}

/** Whether it is fixed text that comes exactly once. */
export function isPlainText({ type, modifier }: Part): boolean {
  return type === 'fixed-text' && modifier === '';
}

export function hasRegExp(parts: Part[]): boolean {
  return parts.some((part) => part.type === 'regexp');
}

/** The part with `change` made to its fixed text, its prefix and its suffix. */
export function mapFixedText(part: Part, change: (text: string) => string): Part {
  const value = part.type === 'fixed-text' ? change(part.value) : part.value;
  return { ...part, value, prefix: change(part.prefix), suffix: change(part.suffix) };
}

/** Whether a group has no prefix and no suffix. */
export function isBare({ prefix, suffix }: Part): boolean {
  return prefix === '' && suffix === '';
}
