export type { Reference } from '../base/arguments.js';
export { fromFilePath } from './from-file-path.js';
export type { FilePathOptions } from './options.js';
export { toFilePath } from './to-file-path.js';
