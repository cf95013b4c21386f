export type { Reference } from '../base/arguments.js';
export { areConfusable, skeleton } from './characters/skeleton.js';
export { display, displayDomain, displayLabel, displayParts, type DisplayOptions, } from './display/display.js';
export type { DisplayPart, DisplayPartKind } from './display/part.js';
export type { Change, ChangeCode } from './input/change.js';
export { fromInput, type FromInputResult } from './input/from-input.js';
export type { FromInputOptions } from './input/options.js';
export type { Finding, FindingCode, Severity } from './lint/finding.js';
export { lint } from './lint/lint.js';
