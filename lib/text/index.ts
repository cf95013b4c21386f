export type { Reference } from '../checks/arguments.js';
export type { Change, ChangeCode } from './change.js';
export { display, type DisplayOptions } from './display.js';
export type { Finding, FindingCode, Severity } from './finding.js';
export { fromInput, type FromInputResult } from './from-input.js';
export type { FromInputOptions } from './input-options.js';
export { lint } from './lint.js';
export { areConfusable, skeleton } from './skeleton.js';
