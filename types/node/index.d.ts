export type { Reference } from '../checks/arguments.js';
export { fromFilePath } from './from-file-path.js';
export type { FilePathOptions } from './options.js';
export { toFilePath } from './to-file-path.js';
