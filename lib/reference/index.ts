export type { Components } from '../syntax/components.js';
export type { Reference } from '../base/arguments.js';
export {
  decodeComponent,
  encodeComponent,
  type ComponentValue,
  type EncodeComponentOptions,
} from './component.js';
export { editQuery, type EditQueryOptions } from './edit-query.js';
export type { Grammar } from './grammars.js';
export { equals, normalize, type NormalizeOptions } from './normalize.js';
export { format, parse, type FormatComponents } from './parse.js';
export { joinPath, splitPath } from './path.js';
export type { QueryChanges } from './query-changes.js';
export { relativize } from './relativize.js';
export { resolve } from './resolve.js';
export { iriTemplate } from './template.js';
export {
  isValid,
  validate,
  type ValidateOptions,
  type ValidationCode,
  type ValidationProblem,
} from './validate.js';
